#include "curve/bracket.hpp"

#include "curve/ceiling_doubts.hpp"
#include "curve/doubts.hpp"
#include "curve/envelope.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

/// Enough for a coarse shape. The first slices are short enough for these to fit the time limit.
constexpr int kFirstSolves = 20;
/// About what the search needs for a good facility.
constexpr double kSecondsPerEdge = 2e-4;
/// On a tree the first facility is good, and so the coarse shape can come sooner.
constexpr double kFirstSecondsPerTreeEdge = 2e-5;
constexpr double kLeastSeconds = 0.02;
constexpr double kLargestShareOfTime = 0.25;
/// Detail below this share of the error is not worth a solve.
constexpr double kFinestDetail = 1.0 / 32;

class Bracket {
public:
  Bracket(const Problem& problem, Sampler& sampler)
      : sampler_(&sampler), shape_(sampler.outline().shape()),
        edgeCount_(problem.network().edgeCount()),
        slice_(sliceAt(problem.hasCycles() ? kSecondsPerEdge : kFirstSecondsPerTreeEdge)) {
    if (shape_ == CurveShape::Polyline) ceiling_.emplace(problem);
  }

  Curve trace() && {
    if (shape_ == CurveShape::Chain) {
      points_.push_back(sampler_->atBudget(0, slice_).point);
    } else {
      solveAt({Axis::Budget, 0, slice_});
    }
    solveAt(shape_ == CurveShape::Staircase
                ? Attempt{Axis::Budget, sampler_->outline().amplestBudget(), slice_}
                : Attempt{Axis::Price, 0, slice_});
    for (int solves = 2;; ++solves) {
      if (solves == kFirstSolves) slice_ = sliceAt(kSecondsPerEdge);
      const std::vector<Doubt> doubts = findDoubts();
      double error = 0;
      for (const Doubt& doubt : doubts) error = std::max(error, doubt.height);
      // Each solve can give a polyline two corners, which may show only later.
      const int spare = ceiling_ ? 2 * solves - 1 - sizeOf(points_) : 0;
      if (sampler_->wantsMore(points_, error, spare) &&
          refine(doubts, error, solves < kFirstSolves)) {
        continue;
      }
      if (ceiling_ && sampler_->keepsFacilities()) points_ = ceiling_->corners(true);
      return sampler_->outline().through(std::move(points_), error);
    }
  }

private:
  struct Attempt {
    Axis axis = Axis::Budget;
    double at = 0;
    double seconds = 0;
  };

  [[nodiscard]] double sliceAt(double secondsPerEdge) const {
    return std::min(sampler_->timeLimit() / kFirstSolves,
                    std::max(kLeastSeconds, secondsPerEdge * edgeCount_));
  }

  [[nodiscard]] const Probes& probesOn(Axis axis) const {
    return axis == Axis::Budget ? budgets_ : prices_;
  }

  [[nodiscard]] bool isExplored(const Doubt& doubt) const {
    return probesOn(doubt.axis).contains(doubt.exploreAt);
  }

  [[nodiscard]] std::vector<Doubt> findDoubts() const {
    if (ceiling_) return doubtsOnCeiling(*ceiling_, budgets_, prices_);
    if (shape_ == CurveShape::Chain) return doubtsOnChords(points_, prices_);
    return doubtsOnSteps(points_, budgets_, sampler_->outline().amplestBudget());
  }

  /// False if no solve could help.
  bool refine(const std::vector<Doubt>& doubts, double error, bool isEarly) {
    const std::optional<Attempt> exploring = toExplore(doubts, isEarly ? 0 : kFinestDetail * error);
    const std::optional<Attempt> settling = toSettle(doubts);
    const double start = sampler_->secondsSpent();
    if (exploring && (isEarly || !settling || 2 * secondsSettling_ > start)) {
      solveAt(*exploring);
    } else if (settling) {
      solveAt(*settling);
      secondsSettling_ += sampler_->secondsSpent() - start;
    }
    return exploring || settling;
  }

  [[nodiscard]] std::optional<Attempt> toExplore(const std::vector<Doubt>& doubts,
                                                 double leastPromise) const {
    std::optional<Attempt> best;
    for (const Doubt& doubt : doubts) {
      if (doubt.promise <= leastPromise || isExplored(doubt)) continue;
      leastPromise = doubt.promise;
      best = {doubt.axis, doubt.exploreAt, slice_};
    }
    return best;
  }

  [[nodiscard]] std::optional<Attempt> toSettle(const std::vector<Doubt>& doubts) const {
    std::optional<Attempt> best;
    double tallest = 0;
    for (const Doubt& doubt : doubts) {
      if (doubt.height <= tallest) continue;
      const bool lacksPoint = 2 * doubt.promise > doubt.height && !isExplored(doubt);
      const std::optional<Attempt> attempt = lacksPoint
                                                 ? Attempt{doubt.axis, doubt.exploreAt, slice_}
                                                 : longerAttempt(doubt.axis, doubt.settleAt);
      if (!attempt) continue;
      tallest = doubt.height;
      best = attempt;
    }
    return best;
  }

  /// With twice the time that was too short here, or else at the next probe.
  [[nodiscard]] std::optional<Attempt> longerAttempt(Axis axis, double at) const {
    const auto next = probesOn(axis).lower_bound(at);
    if (next == probesOn(axis).end()) return Attempt{axis, at, slice_};
    const Probe& probe = next->second;
    const double seconds = std::min(2 * probe.seconds, kLargestShareOfTime * sampler_->timeLimit());
    if (next->first == at && (probe.isFinal || seconds <= probe.seconds)) return std::nullopt;
    return Attempt{axis, at, probe.isFinal ? probe.seconds : seconds};
  }

  void solveAt(Attempt attempt) {
    const auto [axis, at, seconds] = attempt;
    const bool isBudget = axis == Axis::Budget;
    const double start = sampler_->secondsSpent();
    auto [point, gap] = isBudget ? sampler_->atBudget(at, seconds) : sampler_->atPrice(at, seconds);
    Probe& probe = (isBudget ? budgets_ : prices_)[at];
    probe.bound = std::max(probe.bound, point.cost + (isBudget ? 0 : at * point.length) - gap);
    probe.seconds = seconds;
    probe.isFinal = gap == 0 || sampler_->secondsSpent() - start < seconds;
    if (ceiling_) {
      ceiling_->add(std::move(point));
      points_ = ceiling_->corners();
      return;
    }
    points_.push_back(std::move(point));
    points_ = isBudget ? stepsOf(std::move(points_)) : cornersOf(std::move(points_));
  }

  Sampler* sampler_;
  CurveShape shape_;
  int edgeCount_;
  double slice_; ///< The seconds of a solve that explores.
  double secondsSettling_ = 0;
  std::vector<CurvePoint> points_; ///< The best known curve.
  std::optional<Ceiling> ceiling_; ///< What gives a polyline its points.
  Probes budgets_, prices_;
};

} // namespace

Curve traceBracket(const Problem& problem, Sampler& sampler) {
  return Bracket(problem, sampler).trace();
}

} // namespace trunkline
