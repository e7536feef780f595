#pragma once

// The strategic problem with at most two λ values, by the dynamic program of Puerto and Tamir
// (2005), sections 5.3 and 5.4.
//
// 1. Find the optimal point. Some optimum holds it (Theorem 5.2), or in the discrete model an end
//    of its edge (Theorem 5.1). Both are stated for the k-centrum and hold for every convex λ; see
//    docs/reference/methods.md. A model that has a root skips this step.
// 2. Hang the tree from each such root and make it binary. In the continuous model, also make the
//    points of PEQ vertices (Theorem 5.4).
// 3. Fill the tables G and G⁺ for each value r that the k-th largest cost can take.
//
// O(k·n³) when discrete and O(k·n⁷) when continuous. The guesses are tried from the least r up. A
// facility costs at least k·λ₁·r, which ends the search, and is the bound if time runs out first.

#include "search/search.hpp"

namespace trunkline {

/// The size limits, at which the slowest instances take a few seconds.
inline constexpr int kMostDiscreteDpNodes = 300;
inline constexpr int kMostContinuousDpNodes = 14;

/// Throws Error if the method does not apply, or the problem is past its size limit.
void checkPaperDpApplies(const Problem& problem);

/// The problem must pass that check.
void solveByPaperDp(Search& search);

} // namespace trunkline
