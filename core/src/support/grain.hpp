#pragma once

#include <span>

namespace trunkline {

/// The greatest number of which all values ≥ 0 are whole multiples, up to rounding: 0.25 for 0.5
/// and 0.75. It is 0 if there is none above a billionth of the largest. By Euclid's algorithm, in
/// O(n).
[[nodiscard]] double grainOf(std::span<const double> values);

/// The greatest multiple of the grain that is at most the limit, plus a margin for rounding. The
/// limit itself where that is lower, or the grain is 0.
[[nodiscard]] double roundedDown(double limit, double grain);

} // namespace trunkline
