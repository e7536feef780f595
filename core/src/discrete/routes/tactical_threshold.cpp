#include "discrete/routes/tactical_threshold.hpp"

#include "discrete/bounds/threshold_cost.hpp"
#include "discrete/bounds/tree_knapsack.hpp"
#include "discrete/routes/tactical_branching.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

constexpr std::int64_t kFirstEffort = 1 << 13;
constexpr std::int64_t kEffortGrowth = 8;
constexpr std::int64_t kMostEffort = 1 << 22;
constexpr double kShareWorthNarrowing = 0.5;

struct Interval {
  double low, high;
  std::int64_t effort;

  [[nodiscard]] double middle() const { return low + (high - low) / 2; }
};

class ThresholdKnapsacks : public std::enable_shared_from_this<ThresholdKnapsacks> {
public:
  ThresholdKnapsacks(Agenda& agenda, SharedProblem problem, const Lattice& lattice,
                     TwoLevels levels, int manyEdges)
      : agenda_(agenda), problem_(std::move(problem)), lattice_(lattice),
        cost_(*problem_, lattice, levels), levels_(levels), manyEdges_(manyEdges),
        room_(roomAfter(*problem_, lattice.smallest())) {
    for (const OpenEdge& edge : cost_.edges()) longest_ = std::max(longest_, edge.length);
  }

  void start() {
    explore({thresholdOf(problem_->costs(lattice_.largest()), levels_),
             thresholdOf(problem_->costs(lattice_.smallest()), levels_), kFirstEffort});
  }

private:
  void add(double bound, Interval interval) {
    agenda_.add(bound, {Branch::Kind::Thresholds, 0, interval.low, interval.high},
                [self = shared_from_this(), interval] { self->explore(interval); });
  }

  void explore(Interval interval) {
    if (hasGivenUp_) return;
    const std::array<LinearCost, 2> costs = cost_.atEnds(interval.low, interval.high);
    std::vector<Pricing> pricings;
    for (int end = 0; end < (interval.low < interval.high ? 2 : 1); ++end) {
      agenda_.countIteration();
      pricings.push_back(priceBudget(cost_.edges(), costs[end], room_));
    }
    const int weaker = pricings.back().bound(room_) < pricings.front().bound(room_) ? 1 : 0;
    const double relaxed = pricings[weaker].bound(room_);
    if (relaxed >= agenda_.cutoff() || agenda_.shouldStop()) return;
    if (sizeOf(cost_.edges()) >= manyEdges_ && halveQuickly(interval, pricings, weaker)) return;

    KnapsackSolution weakest = solveAt(costs.front(), pricings.front(), interval.effort);
    if (interval.low < interval.high && !agenda_.shouldStop()) {
      KnapsackSolution other = solveAt(costs.back(), pricings.back(), interval.effort);
      if (other.bound < weakest.bound) weakest = std::move(other);
    }
    const double bound = weakest.bound;
    if (bound >= agenda_.cutoff()) return;

    // The gap is in part the pivot's fault, and in part that of a knapsack that was cut short.
    const std::optional<double> split = costInside(interval, weakest.selection);
    const double knapsackGap = weakest.cost - bound;
    if (split && agenda_.cutoff() - weakest.cost >= knapsackGap) {
      add(bound, {interval.low, *split, interval.effort});
      add(bound, {*split, interval.high, interval.effort});
    } else if (knapsackGap <= 0) {
      agenda_.abandon(bound); // Short of the cutoff by rounding alone.
    } else if (interval.effort < kMostEffort) {
      agenda_.loosenCutoff();
      add(bound, {interval.low, interval.high, interval.effort * kEffortGrowth});
    } else {
      // The knapsack would outgrow memory. Branching needs little, and covers every threshold.
      hasGivenUp_ = true;
      branchOnEdges(agenda_, problem_, lattice_);
    }
  }

  /// On a large tree, whole edges cost little beside a wide interval, so no knapsack is needed to
  /// see that it must be halved; and a narrow one decides most edges. Returns whether either holds.
  bool halveQuickly(Interval interval, std::span<const Pricing> pricings, int weaker) {
    const Pricing& pricing = pricings[weaker];
    const double bound = pricing.bound(room_);
    const double knapsackGap = pricing.alpha * longest_;
    const Selection fitting =
        pricing.length <= room_ ? pricing.selection : fillGreedily(cost_.edges(), pricing, room_);
    offerSubtree(agenda_, problem_, lattice_.subtreeOf(fitting));
    if (bound >= agenda_.cutoff()) return true;

    Lattice rest = lattice_;
    const int decided = decideAlike(rest, cost_.edges(), pricings, room_, agenda_.cutoff());
    if (decided > kShareWorthNarrowing * sizeOf(cost_.edges())) {
      if (roomAfter(*problem_, rest.smallest()) < 0) return true;
      std::make_shared<ThresholdKnapsacks>(agenda_, problem_, rest, levels_, manyEdges_)
          ->add(bound, interval);
      return true;
    }
    if (agenda_.cutoff() - bound <= knapsackGap) return false;
    const std::optional<double> split = costInside(interval, fitting);
    if (!split) return false;
    add(bound, {interval.low, *split, interval.effort});
    add(bound, {*split, interval.high, interval.effort});
    return true;
  }

  KnapsackSolution solveAt(const LinearCost& cost, const Pricing& pricing, std::int64_t effort) {
    if (pricing.bound(room_) >= agenda_.cutoff()) return {{}, kInfinity, pricing.bound(room_)};
    KnapsackSolution solution =
        solveTreeKnapsack(cost_.edges(), cost, pricing, room_, agenda_.cutoff(), effort);
    offerSubtree(agenda_, problem_, lattice_.subtreeOf(solution.selection));
    return solution;
  }

  /// Of the selection's costs strictly inside the interval, the one nearest to its middle.
  [[nodiscard]] std::optional<double> costInside(const Interval& interval,
                                                 const Selection& selection) const {
    std::optional<double> nearest;
    const auto offCentre = [&](double cost) { return std::abs(cost - interval.middle()); };
    for (const double cost : problem_->costs(lattice_.subtreeOf(selection))) {
      if (cost <= interval.low || cost >= interval.high) continue;
      if (!nearest || offCentre(cost) < offCentre(*nearest)) nearest = cost;
    }
    return nearest;
  }

  Agenda& agenda_;
  SharedProblem problem_;
  Lattice lattice_;
  ThresholdCost cost_;
  TwoLevels levels_;
  int manyEdges_;
  double room_;
  double longest_ = 0; ///< Of the open edges.
  bool hasGivenUp_ = false;
};

} // namespace

void solveTacticalByThreshold(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice,
                              TwoLevels levels, int manyEdges) {
  std::make_shared<ThresholdKnapsacks>(agenda, problem, lattice, levels, manyEdges)->start();
}

} // namespace trunkline
