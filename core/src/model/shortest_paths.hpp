#pragma once

// Shortest paths along all edges of a network (Dijkstra 1959), in O(e log n) for e edges.

#include "trunkline/facility.hpp"
#include "trunkline/network.hpp"

#include <vector>

namespace trunkline {

struct ShortestPaths {
  std::vector<double> distances; ///< By node; infinite if the facility is empty.
  std::vector<int> ways;         ///< By node, the edge by which it sets out; −1 if it is there.
};

/// To the nearest point of a facility that is on the network. It need not be connected.
[[nodiscard]] ShortestPaths shortestPathsTo(const Network& network, const Facility& facility);

} // namespace trunkline
