#include "model/spanning_tree.hpp"

#include "support/disjoint_sets.hpp"
#include "support/numeric.hpp"
#include "support/ranking.hpp"

#include <numeric>

namespace trunkline {

std::vector<int> edgesByLength(const Network& network) {
  std::vector<Ranked> ranked;
  for (const Edge& edge : network.edges()) ranked.push_back({-edge.length, sizeOf(ranked)});
  sortRanked(ranked);
  std::vector<int> order(ranked.size());
  for (int place = 0; place < sizeOf(order); ++place) order[place] = ranked[place].index;
  return order;
}

std::optional<Facility> spanningTree(const Network& network, std::span<const int> order,
                                     std::span<const int> nodes) {
  std::vector<bool> holds(network.nodeCount());
  for (const int node : nodes) holds[node] = true;
  std::vector<bool> isBuilt(network.edgeCount());
  DisjointSets parts(network.nodeCount());
  for (const int index : order) {
    const Edge& edge = network.edge(index);
    isBuilt[index] = holds[edge.from] && holds[edge.to] && parts.unite(edge.from, edge.to);
  }

  Facility tree;
  for (int node = 0; node < sizeOf(holds); ++node) {
    if (holds[node]) tree.nodes.push_back(node);
  }
  for (int index = 0; index < sizeOf(isBuilt); ++index) {
    if (isBuilt[index]) tree.segments.push_back({index, 0, network.edge(index).length});
  }
  if (tree.segments.size() + 1 != tree.nodes.size()) return std::nullopt;
  return tree;
}

Facility spanningTree(const Network& network) {
  std::vector<int> nodes(network.nodeCount());
  std::iota(nodes.begin(), nodes.end(), 0);
  // A network is connected, so there is one.
  return spanningTree(network, edgesByLength(network), nodes).value_or(Facility{});
}

} // namespace trunkline
