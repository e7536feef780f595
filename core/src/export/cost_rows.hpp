#pragma once

// The part of the exported model that says what the customers pay on a tree.

#include "export/facility_rows.hpp"

namespace trunkline {

/// Whether there are groups, cost functions or existing facilities. Each customer's cost then takes
/// O(n) terms, and not O(1).
[[nodiscard]] bool needsCostsByEdge(const Problem& problem);

/// Adds each customer's cost, and their ordered median: O(m) rows for each rise and drop in λ.
void addTransportCost(NamedProgram& program, const Problem& problem, const RootedTree& tree,
                      const std::vector<std::string>& labels, const std::vector<EdgeParts>& parts);

} // namespace trunkline
