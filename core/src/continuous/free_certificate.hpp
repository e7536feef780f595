#pragma once

// Turns the proof of a rooted optimum into one of the free optimum.
//
// Some optimal facility holds the optimal point (Rozanov and Tamir 2020; for the k-centrum, Puerto
// and Tamir 2005, Theorems 5.2 and 5.3), so one rooted solve finds it. Its prices prove the free
// problem too, unless one branch holds most of the demand and the rest is less than α: then they
// suggest that moving the root that way would pay. The rooted optimum is convex in the root's
// position, so solving again from further along that branch gives prices that point back, and the
// mix of the two that points neither way is a free certificate. One or two more solves are usual.

#include "rooted/rooted_problem.hpp"
#include "search/search.hpp"

namespace trunkline {

/// Offers the search certificates until one proves the solution, which must be
/// optimal among the facilities that hold an optimal point.
void certifyFreeOptimum(const RootedProblem& problem, const RootedSolution& solution,
                        Search& search);

} // namespace trunkline
