#pragma once

#include <functional>

namespace trunkline::tips {

/// What a bound is to reach, and when to give up.
struct Target {
  double cutoff = 0;
  /// Called once for each iteration.
  const std::function<bool()>& shouldStop;

  /// Whether a bound that can rise no higher than `hope` is worth improving.
  [[nodiscard]] bool isWorthMore(double bound, double hope) const {
    constexpr double kLeastShareOfGap = 0.2;
    return bound < cutoff && hope - bound > kLeastShareOfGap * (cutoff - bound) && !shouldStop();
  }

  /// How finely the price of length is worth finding, given a bound so far.
  [[nodiscard]] double precisionAbove(double bound) const {
    constexpr double kShareOfGap = 1e-3;
    return kShareOfGap * (cutoff - bound);
  }
};

} // namespace trunkline::tips
