#pragma once

#include "curve/outline.hpp"
#include "support/numeric.hpp"
#include "trunkline/curve.hpp"
#include "trunkline/solve.hpp"

#include <chrono>
#include <vector>

namespace trunkline {

/// Solves one problem at different budgets and prices, within one time limit, and reports progress.
class Sampler {
public:
  /// Both must outlive this object.
  Sampler(const Problem& problem, const CurveOptions& options);

  struct Sample {
    CurvePoint point;
    double gap = 0; ///< How far from optimal it may be; 0 if it is proven.
  };

  /// Each takes at most these seconds, and no more than are left.
  [[nodiscard]] Sample atBudget(double budget, double seconds = kInfinity);
  [[nodiscard]] Sample atPrice(double alpha, double seconds = kInfinity);
  /// A quick sample for a discrete model. It may exceed the budget, and its gap may then be
  /// negative.
  [[nodiscard]] Sample roughlyAtBudget(double budget);

  [[nodiscard]] const Outline& outline() const { return outline_; }
  [[nodiscard]] bool keepsFacilities() const { return options_->keepsFacilities; }
  [[nodiscard]] double timeLimit() const { return options_->timeLimit; }
  [[nodiscard]] double secondsSpent() const;

  /// Whether the curve through these points, of which the first has length 0, is to be refined
  /// further. Reports show them until the next call, so they must not change before a solve ends.
  /// `spare` more points must have room too.
  [[nodiscard]] bool wantsMore(const std::vector<CurvePoint>& points, double error, int spare = 0);
  [[nodiscard]] bool isStopped() const { return isStopped_; }

  /// Ends the curve so far. Reports show this one until another has a smaller error.
  void showUntilBeaten(const Curve& curve);

private:
  [[nodiscard]] Sample solveUnder(const Model& model, double seconds);
  [[nodiscard]] Result solveWithin(const Model& model, double seconds);
  [[nodiscard]] Sample sampleOf(Facility facility, double length, double cost, double gap) const;
  /// Reports progress if that is due. Once true, it stays true.
  bool shouldStop();

  const Problem* problem_;
  const CurveOptions* options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Outline outline_;
  const std::vector<CurvePoint>* points_ = nullptr; ///< Of the curve so far.
  double previewError_ = kInfinity;                 ///< While a preview is shown.
  CurveProgress progress_;                          ///< Its time is that of the last report.
  bool isStopped_ = false;
};

} // namespace trunkline
