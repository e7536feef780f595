#pragma once

#include "discrete/branching/lattice.hpp"

#include <optional>
#include <vector>

namespace trunkline {

/// By open edge, its gain for its length once the edges that have a higher ratio than one above
/// them have shared with it; nothing if there are none. Gains only move up, so no selection's
/// linear cost rises, and the best selection at any price costs what it did. This is isotonic
/// regression on a tree, weighted by length. O(n log n).
[[nodiscard]] std::optional<std::vector<double>> pooledRatios(const OpenEdges& edges,
                                                              std::vector<double> gains);

} // namespace trunkline
