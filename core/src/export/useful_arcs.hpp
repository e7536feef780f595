#pragma once

// The part of a network with cycles that some optimal facility stays within. Left out are:
// - all but the shortest of parallel edges;
// - dead ends where nobody lives, as each customer is at least as near to where they branch off;
// - what the budget cannot pay for, counting the way from the root if there is one.

#include "trunkline/problem.hpp"

#include <vector>

namespace trunkline {

struct UsefulArcs {
  std::vector<int> nodes; ///< In index order; never empty.
  /// Each may be built from `from` to `to`, leading away from the root. No two have the same ends
  /// in the same order, and an arc's reverse, if that is useful too, is next to it.
  std::vector<Edge> arcs;
};

/// O(e log e), plus the sizes of the groups.
[[nodiscard]] UsefulArcs usefulArcsOf(const Problem& problem);

} // namespace trunkline
