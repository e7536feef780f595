#include "curve/bracket.hpp"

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
constexpr double kLeastSeconds = 0.02;
constexpr double kLargestShareOfTime = 0.25;
/// Detail below this share of the error is not worth a solve.
constexpr double kFinestDetail = 1.0 / 32;

class Bracket {
public:
  Bracket(const Problem& problem, Sampler& sampler, double totalLength)
      : sampler_(&sampler), isStaircase_(problem.isTactical()), totalLength_(totalLength),
        slice_(std::min(sampler.timeLimit() / kFirstSolves,
                        std::max(kLeastSeconds, kSecondsPerEdge * problem.network().edgeCount()))) {
  }

  Curve trace() && {
    if (isStaircase_) {
      solveAt({0, slice_});
    } else {
      points_.push_back(sampler_->atBudget(0, slice_).point);
    }
    solveAt({isStaircase_ ? totalLength_ : 0, slice_});
    for (int solves = 2;; ++solves) {
      const std::vector<Doubt> doubts = isStaircase_ ? doubtsOnSteps(points_, probes_, totalLength_)
                                                     : doubtsOnChords(points_, probes_);
      double error = 0;
      for (const Doubt& doubt : doubts) error = std::max(error, doubt.height);
      if (!sampler_->wantsMore(sizeOf(points_), error, points_.front().cost) ||
          !refine(doubts, error, solves < kFirstSolves)) {
        return {isStaircase_ ? CurveShape::Staircase : CurveShape::Chain, std::move(points_),
                error};
      }
    }
  }

private:
  struct Attempt {
    double at = 0; ///< A budget or a price.
    double seconds = 0;
  };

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
      if (doubt.promise <= leastPromise || probes_.contains(doubt.exploreAt)) continue;
      leastPromise = doubt.promise;
      best = {doubt.exploreAt, slice_};
    }
    return best;
  }

  [[nodiscard]] std::optional<Attempt> toSettle(const std::vector<Doubt>& doubts) const {
    std::optional<Attempt> best;
    double tallest = 0;
    for (const Doubt& doubt : doubts) {
      if (doubt.height <= tallest) continue;
      const bool lacksPoint =
          2 * doubt.promise > doubt.height && !probes_.contains(doubt.exploreAt);
      const std::optional<Attempt> attempt =
          lacksPoint ? Attempt{doubt.exploreAt, slice_} : longerAttempt(doubt.settleAt);
      if (!attempt) continue;
      tallest = doubt.height;
      best = attempt;
    }
    return best;
  }

  /// With twice the time that was too short here, or else at the next probe.
  [[nodiscard]] std::optional<Attempt> longerAttempt(double at) const {
    const auto next = probes_.lower_bound(at);
    if (next == probes_.end()) return Attempt{at, slice_};
    const Probe& probe = next->second;
    const double seconds = std::min(2 * probe.seconds, kLargestShareOfTime * sampler_->timeLimit());
    if (next->first == at && (probe.isFinal || seconds <= probe.seconds)) return std::nullopt;
    return Attempt{at, probe.isFinal ? probe.seconds : seconds};
  }

  void solveAt(Attempt attempt) {
    const auto [at, seconds] = attempt;
    const double start = sampler_->secondsSpent();
    auto [point, gap] =
        isStaircase_ ? sampler_->atBudget(at, seconds) : sampler_->atPrice(at, seconds);
    Probe& probe = probes_[at];
    probe.bound = std::max(probe.bound, point.cost + (isStaircase_ ? 0 : at * point.length) - gap);
    probe.seconds = seconds;
    probe.isFinal = gap == 0 || sampler_->secondsSpent() - start < seconds;
    points_.push_back(std::move(point));
    points_ = isStaircase_ ? stepsOf(std::move(points_)) : cornersOf(std::move(points_));
  }

  Sampler* sampler_;
  bool isStaircase_;
  double totalLength_;
  double slice_; ///< The seconds of a solve that explores.
  double secondsSettling_ = 0;
  std::vector<CurvePoint> points_; ///< The best known curve.
  Probes probes_;
};

} // namespace

Curve traceBracket(const Problem& problem, Sampler& sampler, double totalLength) {
  return Bracket(problem, sampler, totalLength).trace();
}

} // namespace trunkline
