#pragma once

// The rooted problem for any convex λ, by operator splitting.
//
// The objective is the sum of two convex functions of the customers' costs y: their ordered median,
// and the price of a facility that keeps them to y. Each has an exact proximal step (rank_step.hpp,
// tree_step.hpp). The Peaceman–Rachford iteration reflects through one and then the other;
// Halpern's anchoring with restarts makes it converge (Lu and Yang 2024; Chen, Sun, Yuan, Zhang and
// Zhao 2024). At each restart the penalties, one for each customer, are adapted (penalties.hpp).
// That is a heuristic, and no answer rests on it.
//
// Every iterate yields a feasible facility and a valid μ, so the method stops on a proven gap. An
// iteration costs one sort and a few passes over the tree; a few dozen to a hundred are usual.

#include "rooted/rooted_problem.hpp"

namespace trunkline {

/// Needs λ₁ > 0 and a customer away from the root. Runs until the relative gap is below `gap`, or
/// as small as rounding lets it get, or until it is stopped.
[[nodiscard]] RootedSolution solveBySplitting(const RootedProblem& problem, double gap,
                                              const KeepGoing& keepGoing);

} // namespace trunkline
