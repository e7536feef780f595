#pragma once

// A variable of the proximal method (relaxation/cut_program.hpp).

#include <algorithm>
#include <cmath>
#include <utility>

namespace trunkline::cycles {

/// Without a branch, which the processor could not foresee.
[[nodiscard]] inline double positivePart(double value) { return 0.5 * (value + std::abs(value)); }

/// The value is the positive part of `drift` = (its last value) − yield·(its reduced cost).
struct Variable {
  double drift = 0;
  double yield = 0; ///< 0 for an arc that is closed or forced.

  /// Makes its value, up to `most`, the last one.
  void recentre(double& last, double most) {
    const double before = std::exchange(last, std::min(positivePart(drift), most));
    drift += last - before;
  }
};

} // namespace trunkline::cycles
