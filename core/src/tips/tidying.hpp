#pragma once

#include "trunkline/problem.hpp"

namespace trunkline::tips {

/// A continuous facility less the length that lowers no cost that λ counts, and with its ends on
/// nodes or short decimals where they are within noise of them. Each of the two is kept only if the
/// facility still fits and keeps its value. The problem must have no extensions. O(n log n).
[[nodiscard]] Facility tidied(const Problem& problem, Facility facility);

} // namespace trunkline::tips
