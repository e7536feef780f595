#pragma once

#include "paper/lp_candidate.hpp"
#include "search/search.hpp"

namespace trunkline {

/// The best facility that holds a point: the LP of rooted_lp.hpp, then the repair of Puerto and
/// Tamir (2005), Proposition 3.1. Records an LpStep. If the search is stopped, the candidate is
/// feasible and its bound valid, but they may be far apart.
[[nodiscard]] LpCandidate bestHolding(Point root, Search& search);

} // namespace trunkline
