#pragma once

// A function of a count, given by its slopes, as a concave part and a rest. Any concave part gives
// a true bound (relaxation/bands.hpp), which loses what the rest has above its convex envelope.

#include <span>
#include <vector>

namespace trunkline::cycles {

struct Corner {
  int count = 0;
  double height = 0;

  [[nodiscard]] double slopeTo(const Corner& next) const {
    return (next.height - height) / (next.count - count);
  }
};

/// The corners of the greatest convex function under these heights, whose counts begin at `first`.
/// O(m).
[[nodiscard]] std::vector<Corner> convexEnvelopeOf(std::span<const double> heights, int first);

/// The height at the count 0 of the highest line of this slope that no corner lies under.
[[nodiscard]] double interceptUnder(std::span<const Corner> corners, double slope);

/// Non-increasing slopes that agree with these at the pivot, and leave a rest that only grows on
/// both sides of it. O(m).
[[nodiscard]] std::vector<double> concaveThrough(std::span<const double> slopes, int pivot);

/// The slopes of a concave part that loses little at counts within about `spread` of the usual one.
/// There must be a slope. O(m).
[[nodiscard]] std::vector<double> concavePartOf(std::span<const double> slopes, int usual,
                                                double spread);

} // namespace trunkline::cycles
