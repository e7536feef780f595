#pragma once

#include "support/numeric.hpp"
#include "trunkline/curve.hpp"

#include <chrono>
#include <optional>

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

  [[nodiscard]] double timeLimit() const { return options_->timeLimit; }
  [[nodiscard]] double secondsSpent() const;

  /// Whether a curve of this many points, and with this error, is to be refined further.
  [[nodiscard]] bool wantsMore(int pointCount, double error, double firstCost);

private:
  [[nodiscard]] Sample solveUnder(const Model& model, double seconds);
  /// Reports progress if that is due. Once true, it stays true.
  bool shouldStop();

  const Problem* problem_;
  const CurveOptions* options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  CurveProgress progress_; ///< Its time is that of the last report.
  bool isStopped_ = false;
};

} // namespace trunkline
