#pragma once

// The exact search on a network with cycles. It is connected facility location, and NP-hard.
//
// A subproblem is a region of facilities (the shape) and ranges for the ranks of the costs (the
// objective). Its relaxation is improved round by round while the bound keeps rising, and the
// reduced costs then decide nodes and close arcs (as in Leitner, Ljubić, Luipersbeck and Sinnl
// 2018). What is left is split on the shape or on a rank, whichever explains more of the gap.

#include "cycles/incumbent.hpp"
#include "cycles/relaxation/region.hpp"

namespace trunkline::cycles {

/// Annealing finds most optima before any bound is computed, which would hide a wrong bound from
/// the tests.
enum class Annealing { On, Off };

/// Runs the agenda on all facilities of the region. The incumbent must have a facility, of a value
/// above 0.
void branchAndCut(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent,
                  const Region& region, Annealing annealing = Annealing::On);

} // namespace trunkline::cycles
