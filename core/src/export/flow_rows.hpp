#pragma once

// The part of the exported model that says what the customers pay on a network with cycles. Each is
// served at a node to which a flow of its own gets from the start, along built arcs. One flow for
// all would be smaller, but its relaxation is far weaker.
//
// The cost of each node to each customer is a constant, so any cost function is exact.

#include "export/arborescence_rows.hpp"

namespace trunkline {

/// Adds each customer's cost, and their ordered median: O(n + e) rows and terms for each customer.
void addFlowCost(NamedProgram& program, const Problem& problem, const Arborescence& facility,
                 const std::vector<std::string>& labels);

} // namespace trunkline
