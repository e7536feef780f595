#pragma once

#include "cycles/relaxation/region.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

/// By node, the value of its arcs in, given those by arc.
[[nodiscard]] std::vector<double> presenceOf(const Arcs& arcs, std::span<const double> built);

/// The nodes of a tree near a fractional facility. It grows from the root, or else from the most
/// present node, along the most built edge that fits the budget, while that is at least `least`.
/// O(e log e).
[[nodiscard]] std::vector<int> roundedNodes(const Region& region, std::span<const double> built,
                                            double least, double budget);

} // namespace trunkline::cycles
