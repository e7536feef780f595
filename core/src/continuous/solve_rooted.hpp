#pragma once

#include "rooted/rooted_problem.hpp"
#include "search/search.hpp"

namespace trunkline {

/// Solves by the method that suits λ, reporting progress to the search. Needs λ₁ > 0 and a customer
/// away from the root.
[[nodiscard]] RootedSolution solveRooted(const RootedProblem& problem, Search& search);

/// Hands the search the cleanest form of the solution that its bound still proves optimal.
void offerCleanest(const RootedProblem& problem, const RootedSolution& solution, Search& search);

} // namespace trunkline
