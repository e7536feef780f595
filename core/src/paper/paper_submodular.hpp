#pragma once

// The discrete strategic problem as Puerto and Tamir (2005) solve it in sections 4.3 and 4.4.
//
// The subtrees that hold a node form a lattice, on which ordered median + α·length + β·diameter is
// submodular, whatever the cost functions, groups and existing facilities. So each node's lattice
// is minimised through an oracle for that value alone, and the best of the n answers is the
// optimum.
//
// The paper's O(n⁶ log n) assumes a strongly polynomial minimiser. This uses the minimum-norm point
// (submodular_minimum.hpp), which has no such bound but is far faster in practice.

#include "search/search.hpp"

namespace trunkline {

/// Throws Error if the method does not apply, or the problem is past its size limit.
void checkPaperSubmodularApplies(const Problem& problem);

/// The problem must pass that check.
void solveByPaperSubmodular(Search& search);

} // namespace trunkline
