#pragma once

// The continuous problem by linear programming (Puerto and Tamir 2005).
//
// A facility holds a node or lies within an edge, so the optimum is the best of n rooted LPs and
// n − 1 subedges (sections 3, 4.1 and 4.2), and the least of their bounds proves it. For the
// k-centrum, some optimal facility holds the optimal point (Theorems 5.2 and 5.3), which leaves one
// LP of size O(n) (section 5.2).

#include "search/search.hpp"

namespace trunkline {

/// Throws Error if the method does not apply, or the problem is past its size limit.
void checkPaperLpApplies(const Problem& problem);

/// The problem must pass that check.
void solveByPaperLp(Search& search);

} // namespace trunkline
