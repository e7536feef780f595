#pragma once

// The discrete tactical problem on a star, for any convex λ.
//
// When the edges' ratios are nearly equal, each one that is built makes the others worth more, so a
// price on length buys all or nothing and bounds poorly. Fixing the number of edges mends that. So
// that number is bisected, and each value that survives is settled by the dynamic program of
// star.hpp.

#include "discrete/branching/lattice.hpp"
#include "discrete/branching/subtree_offers.hpp"

#include <functional>

namespace trunkline {

/// Accounts for the lattice, whose subtrees cost at least `bound`, if it is a star of a size that
/// suits. Returns whether it is. Should the search outgrow memory, it calls `fallBack` to take
/// over.
bool solveIfStar(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice, double bound,
                 std::function<void()> fallBack);

} // namespace trunkline
