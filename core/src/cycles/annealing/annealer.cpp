#include "cycles/annealing/annealer.hpp"

#include "cycles/annealing/running_cost.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trunkline::cycles {
namespace {

constexpr double kLastTemperature = 0.015;
/// How fast the price follows the length, for each move and node of the tree.
constexpr double kSteeringRate = 0.03;

/// Work is counted in searched nodes, and a move costs about this many besides.
constexpr int kWorkPerMove = 3;
/// The temperature falls, and the clock is read, between stages.
constexpr std::int64_t kLongestStage = 2000;
constexpr int kLeastStages = 50;

} // namespace

Annealer::Annealer(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent)
    : agenda_(agenda), problem_(problem), incumbent_(incumbent),
      price_(problem.isBudgeted()
                 ? 0.3 * incumbent.value() / (problem.budget() + problem.usualLength())
                 : problem.model().alpha),
      firstPrice_(price_) {}

Facility Annealer::randomStart() {
  const int customer = dice_.below(problem_.customerCount());
  return {{problem_.model().root.value_or(dice_.pick(problem_.homesOf(customer)))}, {}};
}

struct Annealer::Walk {
  LinkedTree tree;
  LiveDistances distances;
  RunningCost cost;
  Moves moves;
  std::vector<int> added = {}, removed = {};
  Sketch best = {}; ///< Until it is offered.
  double bestValue = kInfinity;

  Walk(const NetworkProblem& problem, const Facility& start, Dice& dice, bool isSoft)
      : tree(problem.network(), start), distances(problem, start.nodes),
        cost(problem, distances, isSoft), moves(problem, tree, distances, dice) {}
};

void Annealer::run(const Facility& start, double heat, std::int64_t work, double aim) {
  aim_ = std::min(aim, problem_.budget());
  if (aim_ == kInfinity) price_ = problem_.model().alpha;
  if (problem_.maxEnds()) leastHeatPrice_ = incumbent_.valuePerLength();
  Walk walk(problem_, start, dice_, aim_ < kInfinity);
  const auto offerBest = [&] {
    if (!walk.best.nodes.empty()) incumbent_.offer(std::exchange(walk.best, Sketch{}));
  };

  const std::int64_t stage = std::min(kLongestStage, work / kLeastStages + 1);
  const std::int64_t betweenOffers = std::max(50'000, 5 * problem_.network().edgeCount());
  std::int64_t moves = 0;
  const auto done = [&] { return kWorkPerMove * moves + walk.distances.work(); };
  for (std::int64_t nextOffer = betweenOffers; done() < work && !agenda_.shouldStop();) {
    const double progress = static_cast<double>(done()) / static_cast<double>(work);
    const double temperature = heat * std::pow(kLastTemperature / heat, progress);
    walk.cost.harden(progress);
    for (const std::int64_t end = done() + stage; done() < end; ++moves) step(walk, temperature);
    if (done() < nextOffer) continue;
    nextOffer = done() + betweenOffers;
    offerBest();
  }
  offerBest();
}

void Annealer::step(Walk& walk, double temperature) {
  LinkedTree& tree = walk.tree;
  steerPrice(tree);
  const double before = tree.length();
  if (!walk.moves.makeOne()) return;
  tree.listChanges(walk.added, walk.removed);
  const Changes changes = walk.distances.change(walk.added, walk.removed);

  const auto [cost, softRise] = walk.cost.after(changes);
  const double value = cost + problem_.model().alpha * tree.length();
  if (value < walk.bestValue && tree.length() <= problem_.budget()) {
    walk.bestValue = value;
    walk.best = tree.sketch();
  }
  const double worsening =
      softRise + priceAt((before + tree.length()) / 2) * (tree.length() - before);
  if (worsening > 0 && worsening > -std::max(price_, leastHeatPrice_) * problem_.usualLength() *
                                       temperature * std::log(dice_.share())) {
    tree.undo();
    walk.distances.undo();
  } else {
    tree.keep();
    walk.distances.keep();
    walk.cost.keep(cost, sizeOf(changes));
  }
}

double Annealer::priceAt(double length) const {
  if (aim_ == kInfinity) return price_;
  const double unit = problem_.usualLength();
  const double leeway = std::sqrt(unit * (aim_ + unit));
  const double strain = (length - aim_) / leeway;
  return price_ * (strain > 0 ? 1 + strain : 1 / (1 - strain));
}

void Annealer::steerPrice(const LinkedTree& tree) {
  constexpr double kWidestSwing = 1e12;
  if (aim_ == kInfinity) return;
  const double excess = (tree.length() - aim_) / problem_.usualLength();
  const double rate = kSteeringRate / (10 + sizeOf(tree.nodes()));
  price_ = std::clamp(price_ * (1 + rate * std::clamp(excess, -1.0, 1.0)),
                      firstPrice_ / kWidestSwing, firstPrice_ * kWidestSwing);
}

} // namespace trunkline::cycles
