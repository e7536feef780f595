#pragma once

#include "tips/shape/opening.hpp"

#include <vector>

namespace trunkline::tips {

/// The stretch, and those that a facility could take in its place with no change to its value or
/// its ends. Only stretches with nothing open below them are compared. O(m).
[[nodiscard]] std::vector<int> twinsOf(const Opening& opening, int stretch);

} // namespace trunkline::tips
