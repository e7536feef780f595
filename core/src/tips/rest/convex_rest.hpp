#pragma once

// What is left of a continuous problem once the ends and the standing are decided: a convex one in
// the few lengths that are still open. Cutting planes solve it (Kelley 1960), each taken halfway
// from the best plan so far while that cuts (Ben-Ameur and Neto 2007). The bound is computed afresh
// from their multipliers, so it is true whatever the simplex method did.

#include "tips/objective/target.hpp"
#include "tips/rest/standing.hpp"
#include "tips/shape/cheapest.hpp"

#include <vector>

namespace trunkline::tips {

/// Builds only the listed stretches, which must be in order, hold each one's parent, and have few
/// enough ends together. The bound is on all facilities of the opening that have the standing. The
/// mixture is one connected plan that fits the budget; it is the best unless the bound passes the
/// cutoff. `start` must fit the budget too.
[[nodiscard]] Relaxed solveConvexRest(const Opening& opening, const Standing& standing,
                                      const std::vector<int>& stretches, Plan start,
                                      const Target& target);

} // namespace trunkline::tips
