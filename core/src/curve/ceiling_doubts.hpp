#pragma once

// How far a continuous optimum that need not be convex can lie below its ceiling.
//
// It never rises with the budget, so a bound at one budget holds for all smaller ones. A bound B at
// the price α gives the line B − α·length below it everywhere. Prices settle the stretches that lie
// on its convex hull exactly. On the others, the error only halves when the solves double.

#include "curve/ceiling.hpp"
#include "curve/doubts.hpp"

#include <vector>

namespace trunkline {

/// With a probe at the price 0. O(p log p) for p samples and probes.
[[nodiscard]] std::vector<Doubt> doubtsOnCeiling(const Ceiling& ceiling, const Probes& budgets,
                                                 const Probes& prices);

} // namespace trunkline
