#pragma once

#include "rooted/subtree_problem.hpp"

#include <vector>

namespace trunkline {

/// By branch of the root, a bound on the facilities that lie within it and lack the root. The
/// customers of the other branches pay at least what they pay at the root. One sort, and O(m) for
/// each size of branch unless the problem is convex.
[[nodiscard]] std::vector<double> branchBounds(const SubtreeProblem& problem);

} // namespace trunkline
