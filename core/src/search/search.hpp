#pragma once

#include "model/rooted_tree.hpp"
#include "search/route.hpp"
#include "search/trace_recorder.hpp"
#include "trunkline/solve.hpp"

#include <chrono>
#include <optional>

namespace trunkline {

/// The state of one solve, shared by every method: the best facility, the best bound and the clock.
/// It evaluates each facility and checks each certificate itself, and it alone says "optimal".
class Search {
public:
  /// Both must outlive this object.
  Search(const Problem& problem, const Options& options);

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  Statistics& statistics() { return best_.statistics; }
  void takeRoute(Route route) { best_.method = nameOf(route); }

  /// Keeps the facility if it fits the budget and the limit on ends, and is cheaper by more than
  /// rounding, so that the first of several optima stays. It must hold the root, and be discrete if
  /// the model is.
  void offer(Facility facility);

  /// As offer, but also replaces a cheaper facility as long as this one is proven optimal too.
  /// Returns whether it is.
  bool prefer(Facility facility);

  /// Keeps the certificate if it is valid and proves more.
  void offer(Certificate certificate);

  /// Ends with the proven optimum of a problem that allows more facilities, which fits this one.
  void adopt(Result result);

  /// For a bound that the caller has proven by other means.
  void raiseBound(double bound);

  /// Infinite until a facility is kept.
  [[nodiscard]] double value() const { return best_.evaluation.value; }
  [[nodiscard]] double bound() const { return best_.lowerBound; }
  [[nodiscard]] bool isProven() const { return isProven(value()); }

  [[nodiscard]] double secondsLeft() const { return options_->timeLimit - secondsSpent(); }

  /// Whether the next shouldStop will report, so that it is worth offering work in progress.
  [[nodiscard]] bool isReportDue() const;

  /// Reports progress if that is due. Once true, it stays true.
  bool shouldStop();
  /// What shouldStop last said.
  [[nodiscard]] bool isStopped() const { return isStopped_; }

  [[nodiscard]] const std::optional<Certificate>& certificate() const { return best_.certificate; }

  [[nodiscard]] bool isTracing() const { return recorder_.has_value(); }

  /// Adds makeStep() to the trace, if one is kept and has room; otherwise it is not called.
  template <class MakeStep>
  void record(MakeStep makeStep) {
    if (recorder_) recorder_->record(makeStep, false);
  }

  /// The same, for the steps that conclude a replay, which a long run must not crowd out.
  template <class MakeStep>
  void recordEssential(MakeStep makeStep) {
    if (recorder_) recorder_->record(makeStep, true);
  }

  void recordPoint(Point point);

  /// A facility must have been kept.
  [[nodiscard]] Result finish() &&;

private:
  bool consider(Facility facility, bool isPreferred);
  [[nodiscard]] bool isProven(double candidate) const;
  [[nodiscard]] double secondsSpent() const;
  [[nodiscard]] Result completed(Result result) const;

  const Problem* problem_;
  const Options* options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double nextReport_;
  bool isStopped_ = false;
  Result best_;
  std::optional<TraceRecorder> recorder_;
};

} // namespace trunkline
