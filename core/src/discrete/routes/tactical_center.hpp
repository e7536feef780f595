#pragma once

// The rooted discrete tactical center. Keeping every cost to t needs a path towards each customer,
// and nothing else, so the least t within the budget is found by bisection. Each of its 40 or so
// steps is O(n + m log h) on a tree of height h.

#include "discrete/branching/lattice.hpp"
#include "discrete/branching/subtree_offers.hpp"

namespace trunkline {

/// Only λ₁ may be positive, and nothing but the root may be required.
void solveTacticalCenter(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice);

} // namespace trunkline
