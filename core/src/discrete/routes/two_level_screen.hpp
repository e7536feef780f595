#pragma once

// Decides most edges beforehand when λ is close to having two values, as 3, 2, 1, 0, … is. Those
// are the objectives on which the minimum-norm point is slowest.
//
// Averaging λ over its first k ranks, and over the rest, gives an objective that is never larger.
// Its thresholds are bisected as in tactical_threshold.hpp, for as long as that closes a good part
// of the gap. Each interval that could still beat the best facility decides the edges on which its
// two ends agree, and leaves a small lattice to the exact method.

#include "discrete/branching/roots.hpp"

namespace trunkline {

/// The method behind this screen, or as it is if λ does not lend itself to that. Both take any
/// lattice, and any root of the first problem's tree.
[[nodiscard]] RootedMethod screenedByTwoLevels(Agenda& agenda, const SubtreeProblem& first,
                                               RootedMethod method);

} // namespace trunkline
