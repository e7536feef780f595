#include "continuous/splitting.hpp"

#include "continuous/penalties.hpp"
#include "continuous/tree_step.hpp"
#include "model/ordered_median.hpp"
#include "model/rank_step.hpp"
#include "model/repair.hpp"
#include "rooted/rooted_lp.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

namespace trunkline {
namespace {

constexpr int kIterationsBetweenChecks = 5;
constexpr int kMostSimplexRows = 4000;

// These were tuned on random trees of every shape, with ordinary and widely spread weights.
constexpr double kDecayForRestart = 0.1; ///< Of the residual, since the last restart.
constexpr double kLongestEpoch = 0.1;    ///< As a share of all iterations so far.
constexpr double kShortestEpoch = 0.02;  ///< Likewise, when only the penalty is amiss.
constexpr double kWorstImbalance = 20;   ///< Beyond it the penalty is amiss.

// Equal penalties are cheaper while the order still changes much, and steadier as a last resort.
constexpr int kFirstWithOwnPenalties = 20;
constexpr int kLastWithOwnPenalties = 1000;

/// Decides when to stop, from the gaps seen so far.
class Patience {
public:
  explicit Patience(double aim) : aim_(aim) {}

  bool isOver(std::int64_t iteration, double gap) {
    if (gap > kOptimalityGap / 2) lastUnproven_ = iteration;
    if (gap < gapToBeat_) {
      gapToBeat_ = gap / 2;
      lastProgress_ = iteration;
    }
    // Digits beyond the proof are welcome, but not worth more work than the proof was.
    const bool isGoodEnough = gap <= aim_ || iteration > 2 * lastUnproven_ + 50;
    const bool isStuck = iteration > 10 * lastProgress_ + 200'000;
    return isGoodEnough || isStuck;
  }

private:
  double aim_;
  double gapToBeat_ = kInfinity;
  std::int64_t lastUnproven_ = 0;
  std::int64_t lastProgress_ = 0;
};

/// With nothing built, and each customer's μ the λ of its rank.
Estimate firstEstimate(const RootedProblem& problem) {
  Estimate estimate{problem.costs(std::vector<double>(problem.tree().size())), {}};
  OrderedMedian(problem.lambda()).value(estimate.costs, estimate.mu);
  return estimate;
}

class Splitting {
public:
  explicit Splitting(const RootedProblem& problem)
      : problem_(problem), objective_(problem.lambda()), rankStep_(problem.lambda()),
        treeStep_(problem), count_(sizeOf(problem.customers())), targets_(count_), point_(count_),
        latest_(firstEstimate(problem)),
        penalties_(latest_), best_{std::vector<double>(problem.tree().size()), {latest_.mu}},
        value_(objective_.value(latest_.costs)) {
    anchorHere();
  }

  RootedSolution run(double gap, const KeepGoing& keepGoing) && {
    Patience patience(gap);
    const std::int64_t simplexTurn = turnOfSimplex();
    double firstResidual = 0;
    int age = 0;
    for (std::int64_t iteration = 1;; ++iteration) {
      const double residual = iterate(++age);
      if (age == 1) firstResidual = residual;
      if (iteration == simplexTurn) trySimplex(keepGoing);
      if (iteration % kIterationsBetweenChecks == 0) {
        considerFacility(built_, costs_);
        considerPrices(rankStep_.mu());
        if (patience.isOver(iteration, (value_ - bound_ - roundingNoise()) / value_)) break;
      }
      if (!keepGoing([this] { return best_; })) break;
      const double epoch = age / static_cast<double>(iteration);
      if (age > 1 && (residual <= kDecayForRestart * firstResidual || epoch >= kLongestEpoch ||
                      (age % 10 == 0 && epoch >= kShortestEpoch && isLopsided()))) {
        adaptPenalties(iteration, residual);
        anchorHere();
        age = 0;
      }
    }
    return std::move(best_);
  }

private:
  /// Returns how far the point was from being fixed.
  double iterate(int age) {
    rankStep_.project(point_, penalties_.all());
    const std::vector<double>& mu = rankStep_.mu();
    for (int i = 0; i < count_; ++i) targets_[i] = point_[i] - 2 * mu[i] / penalties_[i];
    built_ = treeStep_.build(targets_, penalties_.all());
    costs_ = problem_.costs(built_);

    const double pull = 1.0 / (age + 1);
    double residual = 0;
    for (int i = 0; i < count_; ++i) {
      const double overshoot = std::max(0.0, costs_[i] - targets_[i]);
      latest_.costs[i] = targets_[i] + overshoot;
      latest_.mu[i] = penalties_[i] * overshoot;
      const double reflected = latest_.costs[i] + overshoot;
      residual += penalties_[i] * (reflected - point_[i]) * (reflected - point_[i]);
      point_[i] = reflected + pull * (anchorPoint_[i] - reflected);
    }
    return std::sqrt(residual);
  }

  void considerFacility(const std::vector<double>& built, std::span<const double> costs) {
    Sum length;
    for (const double part : built) length += part;
    const double value = objective_.value(costs) + problem_.alpha() * length.value();
    if (value < value_ && !(problem_.isTactical() && exceeds(length.value(), problem_.budget()))) {
      value_ = value;
      best_.built = built;
    }
  }

  void considerPrices(const std::vector<double>& mu) {
    const std::vector<double> demand = problem_.demandBelow(mu);
    const double alpha = problem_.bestAlpha(demand);
    const double bound = problem_.bound(demand, alpha);
    if (bound > bound_) {
      bound_ = bound;
      best_.prices = {mu, alpha};
    }
  }

  /// The iteration crawls where weights of very different sizes nearly tie. The simplex method does
  /// not mind, and is given its turn once the iteration has taken about as long as that would.
  [[nodiscard]] std::int64_t turnOfSimplex() const {
    const std::int64_t rows =
        std::ssize(dropsOf(problem_.lambda())) * count_ + problem_.tree().size();
    return rows > kMostSimplexRows ? 0 : 1000 + rows * rows / problem_.tree().size();
  }

  void trySimplex(const KeepGoing& keepGoing) {
    for (const LpAccuracy accuracy : {LpAccuracy::Fine, LpAccuracy::Finest, LpAccuracy::Usual}) {
      if (value_ - bound_ <= kOptimalityGap / 2 * value_) return;
      const RootedLp lp(problem_, dropsOf(problem_.lambda()), value_);
      const LpSolution solution = runLpSolve(
          lp.program(), [&] { return !keepGoing([this] { return best_; }); }, accuracy);
      if (solution.status != LpStatus::Optimal || solution.duals.empty()) continue;
      const std::vector<double> built = repairConnectivity(problem_.tree(), lp.built(solution));
      considerFacility(built, problem_.costs(built));
      considerPrices(lp.prices(solution).mu);
    }
  }

  /// The part of the gap that rounding of the budget accounts for, and that padding can close.
  [[nodiscard]] double roundingNoise() const {
    return problem_.isTactical() ? 128 * kEpsilon * best_.prices.alpha * problem_.budget() : 0;
  }

  [[nodiscard]] bool isLopsided() const {
    const double ratio = penalties_.imbalance(anchor_, latest_);
    return std::max(ratio, 1 / ratio) > kWorstImbalance;
  }

  void adaptPenalties(std::int64_t iteration, double residual) {
    const double noise = (1000 + 10.0 * count_) * kEpsilon; // All customers may share one pool.
    if (residual <= noise * penalties_.norm(point_)) {
      penalties_.retreat(latest_, value_);
    } else if (kFirstWithOwnPenalties <= iteration && iteration <= kLastWithOwnPenalties) {
      penalties_.balanceEach(anchor_, latest_);
    } else {
      penalties_.balanceAll(anchor_, latest_);
    }
  }

  void anchorHere() {
    anchor_ = latest_;
    for (int i = 0; i < count_; ++i) point_[i] = anchor_.costs[i] + anchor_.mu[i] / penalties_[i];
    anchorPoint_ = point_;
  }

  const RootedProblem& problem_;
  OrderedMedian objective_;
  RankStep rankStep_;
  TreeStep treeStep_;
  int count_;
  std::vector<double> targets_, point_, anchorPoint_, built_, costs_;
  Estimate latest_, anchor_;
  Penalties penalties_;
  RootedSolution best_;
  double value_;
  double bound_ = 0;
};

} // namespace

RootedSolution solveBySplitting(const RootedProblem& problem, double gap,
                                const KeepGoing& keepGoing) {
  return Splitting(problem).run(gap, keepGoing);
}

} // namespace trunkline
