#pragma once

// Minimum spanning trees (Kruskal 1956).

#include "trunkline/facility.hpp"
#include "trunkline/network.hpp"

#include <optional>
#include <span>
#include <vector>

namespace trunkline {

/// From the shortest up, and in index order among equals. This order makes spanning trees unique.
[[nodiscard]] std::vector<int> edgesByLength(const Network& network);

/// The shortest tree on just these distinct nodes, with its nodes and segments in index order;
/// nothing if they are not connected. `order` is from edgesByLength. Nearly linear in the network's
/// size.
[[nodiscard]] std::optional<Facility>
spanningTree(const Network& network, std::span<const int> order, std::span<const int> nodes);

/// The shortest facility that holds every node.
[[nodiscard]] Facility spanningTree(const Network& network);

} // namespace trunkline
