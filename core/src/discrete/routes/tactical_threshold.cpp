#include "discrete/routes/tactical_threshold.hpp"

#include "discrete/bounds/threshold_cost.hpp"
#include "discrete/bounds/tree_knapsack.hpp"
#include "discrete/routes/tactical_branching.hpp"

#include <cmath>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

constexpr std::int64_t kFirstEffort = 1 << 13;
constexpr std::int64_t kEffortGrowth = 8;
constexpr std::int64_t kMostEffort = 1 << 22;

struct Interval {
  double low, high;
  std::int64_t effort;

  [[nodiscard]] double middle() const { return low + (high - low) / 2; }
};

class ThresholdKnapsacks : public std::enable_shared_from_this<ThresholdKnapsacks> {
public:
  ThresholdKnapsacks(Agenda& agenda, SharedProblem problem, const Lattice& lattice,
                     TwoLevels levels)
      : agenda_(agenda), problem_(std::move(problem)), lattice_(lattice),
        cost_(*problem_, lattice, levels), levels_(levels),
        room_(roomAfter(*problem_, lattice.smallest())) {}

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
    KnapsackSolution weakest = solveAt(interval.low, interval);
    if (interval.low < interval.high && !agenda_.shouldStop()) {
      KnapsackSolution other = solveAt(interval.high, interval);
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

  KnapsackSolution solveAt(double threshold, const Interval& interval) {
    agenda_.countIteration();
    const LinearCost cost = cost_.at(threshold, interval.middle());
    const Pricing pricing = priceBudget(cost_.edges(), cost, room_);
    if (pricing.bound(room_) >= agenda_.cutoff()) return {{}, kInfinity, pricing.bound(room_)};
    KnapsackSolution solution =
        solveTreeKnapsack(cost_.edges(), cost, pricing, room_, agenda_.cutoff(), interval.effort);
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
  double room_;
  bool hasGivenUp_ = false;
};

} // namespace

void solveTacticalByThreshold(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice,
                              TwoLevels levels) {
  std::make_shared<ThresholdKnapsacks>(agenda, problem, lattice, levels)->start();
}

} // namespace trunkline
