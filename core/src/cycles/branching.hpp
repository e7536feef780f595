#pragma once

// The ways to split a subproblem. Together the children hold all of its facilities.

#include "cycles/node_choice.hpp"
#include "cycles/relaxation/rank_split.hpp"
#include "cycles/subproblem.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

struct Child {
  Branch branch;
  Subproblem part;
  NodeDecision decision = {};
};

[[nodiscard]] std::vector<Child> splitOnRank(Subproblem part, const RankSplit& split);

/// On a node; or, since with a limit on ends the nodes do not decide the edges, on an edge. `built`
/// is the fractional facility by arc, and `bound` its bound. Where all is decided, the one child is
/// the subproblem itself.
[[nodiscard]] std::vector<Child> splitOnShape(Subproblem part, const NodeChoice& choice,
                                              std::span<const double> built, double bound);

} // namespace trunkline::cycles
