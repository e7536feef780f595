#pragma once

// The exact search on a network with cycles. It is connected facility location, and NP-hard.
//
// A subproblem is a region of facilities (the shape) and ranges for the ranks of the costs (the
// objective). Its relaxation is improved round by round while the bound keeps rising, and the
// reduced costs then decide nodes and close arcs (as in Leitner, Ljubić, Luipersbeck and Sinnl
// 2018). What is left is split on a node or on a rank, whichever explains more of the gap.

#include "cycles/annealing/schedule.hpp"
#include "cycles/relaxation/region.hpp"

namespace trunkline::cycles {

/// Runs the agenda on all facilities of the region, none of which costs less than `bound`. The
/// incumbent must have a facility, of a value above 0.
void branchAndCut(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent,
                  Schedule& annealing, Region region, double bound);

} // namespace trunkline::cycles
