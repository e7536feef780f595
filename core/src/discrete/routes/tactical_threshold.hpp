#pragma once

// The rooted discrete tactical problem for at most two λ values.
//
// For a fixed threshold it is a tree knapsack (threshold_cost.hpp), and the median is just that.
// Over an interval of thresholds, pivoting in the middle gives a lower bound that is linear in t,
// so two knapsacks, one for each end, bound the whole interval. The bound errs only where a
// customer's cost lies inside the interval, so the interval is split at such a cost. On a large
// tree, an interval also decides the edges on which the prices at its two ends agree.

#include "discrete/branching/lattice.hpp"
#include "discrete/branching/subtree_offers.hpp"
#include "model/ordered_median.hpp"

namespace trunkline {

/// `levels` must describe the problem's λ. Nothing but the root may be required. A tree is large
/// from `manyEdges` ≥ 1 open edges on.
void solveTacticalByThreshold(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice,
                              TwoLevels levels, int manyEdges = 3000);

} // namespace trunkline
