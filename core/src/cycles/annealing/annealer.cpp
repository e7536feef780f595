#include "cycles/annealing/annealer.hpp"

#include "cycles/annealing/rank_tangent.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline::cycles {
namespace {

/// Work is counted in searched nodes, and a move costs about this many besides.
constexpr int kWorkPerMove = 3;
constexpr int kWorkBetweenLooks = 2000;

/// The ordered median of the current costs, never understated.
class RunningCost {
public:
  RunningCost(const NetworkProblem& problem, const LiveDistances& distances)
      : costs_(distances.costs()), tangent_(problem.lambda()), value_(tangent_.fit(costs_)) {}

  [[nodiscard]] double value() const { return value_; }

  [[nodiscard]] double riseBy(std::span<const LiveDistances::NewCost> changes) const {
    double rise = 0;
    for (const auto& [i, cost] : changes) rise += tangent_.at(cost) - tangent_.at(costs_[i]);
    return rise;
  }

  /// After the costs have changed. Fitting is O(m), so it waits until that many could have.
  void add(double rise, int changeCount) {
    constexpr int kCustomersPerChange = 32;
    value_ += rise;
    changesSinceFit_ += changeCount;
    if (changesSinceFit_ * kCustomersPerChange < sizeOf(costs_)) return;
    changesSinceFit_ = 0;
    value_ = tangent_.fit(costs_);
  }

private:
  const std::vector<double>& costs_;
  RankTangent tangent_;
  double value_;
  int changesSinceFit_ = 0;
};

} // namespace

Annealer::Annealer(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent)
    : agenda_(agenda), problem_(problem), incumbent_(incumbent),
      price_(problem.base().isTactical()
                 ? 0.3 * incumbent.value() / (problem.budget() + problem.usualLength())
                 : problem.model().alpha),
      firstPrice_(price_) {}

Facility Annealer::randomStart() {
  const int customer = dice_.below(problem_.customerCount());
  return {{problem_.model().root.value_or(dice_.pick(problem_.homesOf(customer)))}, {}};
}

void Annealer::run(const Facility& start, double heat, std::int64_t work) {
  const Network& network = problem_.network();
  LinkedTree tree(network, start);
  LiveDistances distances(problem_, start.nodes);
  RunningCost cost(problem_, distances);
  Moves moves(problem_, tree, distances, dice_);

  std::vector<int> added;
  std::vector<int> removed;
  std::vector<int> best;
  double bestValue = kInfinity;
  const auto offerBest = [&] {
    if (!best.empty()) incumbent_.offer(best);
    best.clear();
  };
  const std::int64_t workBetweenOffers = std::max(50'000, 10 * network.edgeCount());
  std::int64_t nextLook = 0;
  std::int64_t nextOffer = workBetweenOffers;
  double temperature = 0;
  for (std::int64_t moved = 0, done = 0; done < work;
       done = kWorkPerMove * ++moved + distances.work()) {
    if (done >= nextLook) {
      nextLook = done + std::min<std::int64_t>(kWorkBetweenLooks, work / 50);
      const double progress = static_cast<double>(done) / static_cast<double>(work);
      temperature = heat * std::pow(0.015 / heat, progress) * problem_.usualLength();
      if (done >= nextOffer) {
        nextOffer = done + workBetweenOffers;
        offerBest();
      }
      if (agenda_.shouldStop()) break;
    }
    steerPrice(tree);
    const double before = tree.length();
    if (!moves.makeOne()) continue;
    tree.listChanges(added, removed);
    const auto changes = distances.change(added, removed);
    const double rise = cost.riseBy(changes);
    const double worsening =
        rise + priceAt((before + tree.length()) / 2) * (tree.length() - before);
    const double value = cost.value() + rise + problem_.model().alpha * tree.length();
    if (value < bestValue && tree.length() <= problem_.budget()) {
      bestValue = value;
      best = tree.nodes();
    }
    if (worsening > 0 && worsening > -price_ * temperature * std::log(dice_.share())) {
      tree.undo();
      distances.undo();
      continue;
    }
    tree.keep();
    distances.keep();
    cost.add(rise, sizeOf(changes));
  }
  offerBest();
}

double Annealer::priceAt(double length) const {
  if (!problem_.base().isTactical()) return price_;
  const double unit = problem_.usualLength();
  const double leeway = 1.0 * std::sqrt(unit * (problem_.budget() + unit));
  const double strain = (length - problem_.budget()) / leeway;
  return price_ * (strain > 0 ? 1 + strain : 1 / (1 - strain));
}

void Annealer::steerPrice(const LinkedTree& tree) {
  constexpr double kWidestSwing = 1e12;
  if (!problem_.base().isTactical()) return;
  const double excess = (tree.length() - problem_.budget()) / problem_.usualLength();
  const double rate = 0.03 / (10 + sizeOf(tree.nodes()));
  price_ = std::clamp(price_ * (1 + rate * std::clamp(excess, -1.0, 1.0)),
                      firstPrice_ / kWidestSwing, firstPrice_ * kWidestSwing);
}

} // namespace trunkline::cycles
