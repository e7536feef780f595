#pragma once

// Between whole facilities and fractional ones, which give each arc a value.

#include "cycles/relaxation/region.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

/// By arc, 1 for those of the facility, directed away from the region's root or any node of its
/// own.
[[nodiscard]] std::vector<float> arcsOf(const Region& region, const Facility& facility);

/// By node, the value of its arcs in, given those by arc.
[[nodiscard]] std::vector<double> presenceOf(const Arcs& arcs, std::span<const double> built);

/// A tree near a fractional facility. It grows from the root, or else from the most
/// present node, along the most built edge that fits the budget and the limit on ends, to nodes
/// that are mostly present. O(e log e).
[[nodiscard]] Sketch rounded(const Region& region, std::span<const double> built, double budget);

} // namespace trunkline::cycles
