#pragma once

#include "trunkline/trace.hpp"

#include <cstdint>
#include <utility>

namespace trunkline {

/// Keeps a trace within its limits.
class TraceRecorder {
public:
  /// Calls makeStep only if there is room. Steps that a replay cannot do without come at most a few
  /// to a solve, or one to a node; `isEssential` gives them a second allowance.
  template <class MakeStep>
  void record(MakeStep makeStep, bool isEssential) {
    const int shares = isEssential ? 1 : 2;
    if (std::ssize(trace_.steps) >= Trace::kMostSteps / shares ||
        numbers_ >= Trace::kMostNumbers / shares) {
      trace_.isTruncated = true;
      return;
    }
    numbers_ += numbersIn(trace_.steps.emplace_back(makeStep()));
  }

  [[nodiscard]] Trace finish() && { return std::move(trace_); }

private:
  static std::int64_t numbersIn(const Step& step);

  Trace trace_;
  std::int64_t numbers_ = 0;
};

} // namespace trunkline
