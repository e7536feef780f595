#include "model/shortest_paths.hpp"

#include "support/frontier.hpp"
#include "support/numeric.hpp"

namespace trunkline {

ShortestPaths shortestPathsTo(const Network& network, const Facility& facility) {
  ShortestPaths paths{std::vector(network.nodeCount(), kInfinity),
                      std::vector(network.nodeCount(), -1)};
  Frontier frontier;
  const auto reach = [&](int node, double distance, int way) {
    if (distance >= paths.distances[node]) return;
    paths.distances[node] = distance;
    paths.ways[node] = way;
    frontier.push(distance, node);
  };
  for (const int node : facility.nodes) reach(node, 0, -1);
  for (const auto& [index, start, end] : facility.segments) {
    const Edge& edge = network.edge(index);
    reach(edge.from, start, start > 0 ? index : -1);
    reach(edge.to, edge.length - end, end < edge.length ? index : -1);
  }
  while (!frontier.isEmpty()) {
    const auto [distance, node] = frontier.pop();
    if (distance > paths.distances[node]) continue;
    for (const auto& [next, edge] : network.neighbours(node)) {
      reach(next, distance + network.edge(edge).length, edge);
    }
  }
  return paths;
}

} // namespace trunkline
