#pragma once

// The rooted problem for at most two λ values, k times a and then b.
//
// The sum of the k largest costs is the least value of k·t + Σ (yᵢ − t)⁺ over t (Ogryczak and Tamir
// 2003). For a fixed threshold t the customers no longer interact: building a point z gains
//
//     b·(the weight below z) + (a − b)·(the weight below z of those with wᵢ·d(i, z) > t),
//
// which only grows towards the root. So z is built exactly when that demand exceeds α, and a budget
// is a fractional knapsack. The optimum is convex and piecewise linear in t.
//
// Ties go to the largest t and then to the first edges in preorder, which gives the shortest
// strategic optimum, and tactical optima that grow with the budget.
//
// O(n log n) for each threshold; about ten thresholds are tried.

#include "model/ordered_median.hpp"
#include "rooted/rooted_problem.hpp"

namespace trunkline {

/// `levels` must describe the problem's λ. Unless stopped, it is exact up to rounding, or on a very
/// large tree within the optimality gap.
[[nodiscard]] RootedSolution searchThreshold(const RootedProblem& problem, TwoLevels levels,
                                             const KeepGoing& keepGoing);

} // namespace trunkline
