#pragma once

// The rooted discrete strategic problem for any convex λ and every extension: submodular
// minimisation over a lattice of subtrees (Puerto and Tamir 2005, section 4.3), by the minimum-norm
// point.
//
// Each step gives a subtree and a linear lower bound (relaxation.hpp). An edge whose regret exceeds
// the gap between them is decided for good, and once many are, the method starts again on the
// smaller lattice. Should rounding stop it short of a proof, it splits the lattice on one edge.

#include "discrete/bounds/relaxation.hpp"
#include "discrete/branching/subtree_offers.hpp"

namespace trunkline {

void minimiseSubmodular(Agenda& agenda, const SharedProblem& problem, Lattice lattice,
                        Priorities priorities);

} // namespace trunkline
