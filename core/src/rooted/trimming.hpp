#pragma once

#include "rooted/subtree_problem.hpp"

namespace trunkline {

/// The subtree as a facility, less the branches whose removal changes no cost that λ counts. It
/// keeps the model's root. O(n + m log m).
[[nodiscard]] Facility trimmedFacility(const SubtreeProblem& problem, const Subtree& built);

} // namespace trunkline
