#pragma once

// The rooted discrete tactical problem for any convex λ and every extension, by branching on edges.
//
// At each node the submodular relaxation, started from its parent's order, gives a linear lower
// bound on the cost. The tree knapsack on that bound yields both a facility and a bound that
// already accounts for whole edges, and its prices decide the edges of high regret. What is left to
// branch on is only the way in which edges help each other through the ranks. Leaving an edge out
// also leaves out all that it could replace (symmetry.hpp). Exponential at worst, as the problem is
// NP-hard.

#include "discrete/branching/lattice.hpp"
#include "discrete/branching/subtree_offers.hpp"

namespace trunkline {

void branchOnEdges(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice);

} // namespace trunkline
