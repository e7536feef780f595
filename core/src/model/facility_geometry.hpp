#pragma once

// Measurements of a facility that do not depend on who is served. Each is O(n).

#include "model/rooted_tree.hpp"
#include "trunkline/facility.hpp"
#include "trunkline/tree.hpp"

#include <string>
#include <vector>

namespace trunkline {

/// Throws Error unless every node and segment is on the network. `name` starts the message.
void checkOnNetwork(const Network& network, const Facility& facility, const std::string& name);

/// Throws Error unless the facility, which must be on the network, is one non-empty piece
/// without a cycle.
void checkIsTree(const Network& network, const Facility& facility);

[[nodiscard]] double lengthOf(const Facility& facility);

/// Up to rounding, both of the sum and of the ends: a short segment far along its edge cannot have
/// just any length.
[[nodiscard]] bool fitsBudget(const Facility& facility, double budget);

/// Its leaves, once the pieces of length 0 are contracted. No two segments may overlap.
[[nodiscard]] int endsOf(const Network& network, const Facility& facility);

/// For a connected facility. `rooted` may hang from any node.
[[nodiscard]] double diameterOf(const RootedTree& rooted, const Facility& facility);

/// The same on any network, for a facility that passes checkIsTree.
[[nodiscard]] double diameterOf(const Network& network, const Facility& facility);

/// By node; infinite if the facility is empty. It need not be connected. `rooted` may hang from any
/// node.
[[nodiscard]] std::vector<double> distancesTo(const RootedTree& rooted, const Facility& facility);

} // namespace trunkline
