#pragma once

// The rooted discrete strategic problem for at most two λ values, without β.
//
// For a fixed threshold t the cost is linear (threshold_cost.hpp), and one pricing finds the best
// subtree S(t). Every gain falls as t rises, so these subtrees are nested and at most n of them are
// candidates. The optimum h(t) is not convex, but between two thresholds its slope lies between the
// slopes that their two subtrees give. That bounds h there to second order, so bisection discards
// most candidates unseen: some dozens of pricings are usual, and thousands where h is nearly level.
// Each one sees only the edges and customers that its interval leaves in doubt.

#include "discrete/branching/lattice.hpp"
#include "discrete/branching/subtree_offers.hpp"
#include "model/ordered_median.hpp"

namespace trunkline {

/// `levels` must describe the problem's λ. Nothing but the root may be required.
void solveStrategicByThreshold(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice,
                               TwoLevels levels);

} // namespace trunkline
