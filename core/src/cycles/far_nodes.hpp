#pragma once

// A short facility cannot be both far out and good. One that holds the node v and has length l
// leaves each customer at least its distance to v, less l. Where that bound rules v out with room
// to spare, it rules out the nodes around v too.

#include "cycles/incumbent.hpp"
#include "cycles/relaxation/region.hpp"

namespace trunkline::cycles {

/// Forbids such nodes, from those furthest from the incumbent inwards, for as long as that
/// succeeds. One search for shortest paths a try.
void forbidFarNodes(Region& region, const NetworkProblem& problem, Incumbent& incumbent,
                    Agenda& agenda);

} // namespace trunkline::cycles
