#pragma once

// Reduces a free problem to rooted ones.
//
// A facility holds a given node, or lies within one of the parts that are left when the node is
// taken out. Splitting each part at its centroid covers all facilities in log n levels. A part is
// dropped when even building all of it for nothing would not pay, which is soon the case away from
// the middle.
//
// Without extensions the strategic problem needs two roots at most: some optimum holds an end of
// the edge with the optimal point. Puerto and Tamir (2005) prove this for the k-centrum in
// Theorem 5.1; docs/reference/methods.md proves it for every convex λ.

#include "discrete/branching/lattice.hpp"
#include "discrete/branching/subtree_offers.hpp"

#include <functional>

namespace trunkline {

/// Accounts for the subtrees of a lattice. Some methods need one in which only the root is
/// required.
using RootedMethod = std::function<void(const SharedProblem&, const Lattice&)>;

/// Adds tasks for all facilities, beginning with those that hold the problem's root.
void coverAllRoots(Agenda& agenda, const SharedProblem& first, const RootedMethod& method);

/// Adds a task for the facilities that hold `node` but not `excluded`, one of its neighbours.
void coverOneRoot(Agenda& agenda, const Problem& problem, int node, int excluded,
                  const RootedMethod& method);

/// A node at which no branch holds more than half of the nodes.
[[nodiscard]] int centroidOf(const Tree& tree);

} // namespace trunkline
