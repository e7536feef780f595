#include "trunkline/network.hpp"

#include "support/checks.hpp"
#include "support/disjoint_sets.hpp"
#include "support/numeric.hpp"

#include <numeric>
#include <utility>

namespace trunkline {
namespace {

void checkEdges(int nodeCount, const std::vector<Edge>& edges, bool allowsCycles) {
  if (nodeCount < 1) {
    rejectInput(std::string(allowsCycles ? "a network" : "a tree") + " needs at least one node");
  }
  DisjointSets parts(nodeCount);
  for (int index = 0; index < sizeOf(edges); ++index) {
    const Edge& edge = edges[index];
    for (const int end : {edge.from, edge.to}) {
      if (end < 0 || end >= nodeCount) {
        rejectInput(numbered("edge", index) + " ends at the unknown " + numbered("node", end));
      }
    }
    if (!isAmount(edge.length)) rejectAmount("the length of " + numbered("edge", index));
    if (parts.unite(edge.from, edge.to)) continue;
    if (!allowsCycles) {
      rejectInput(numbered("edge", index) + " closes a cycle; a Network may have them, a Tree not");
    }
    if (edge.from == edge.to) {
      rejectInput(numbered("edge", index) + " joins a node to itself; remove it");
    }
  }
  for (int node = 1; node < nodeCount; ++node) {
    if (parts.find(node) != parts.find(0)) {
      rejectInput(numbered("node", node) + " is not connected to node 0");
    }
  }
}

} // namespace

Network::Network(int nodeCount, std::vector<Edge> edges, bool allowsCycles)
    : edges_(std::move(edges)) {
  checkEdges(nodeCount, edges_, allowsCycles);

  Sum total;
  firstNeighbour_.assign(nodeCount + 1, 0);
  for (const Edge& edge : edges_) {
    ++firstNeighbour_[edge.from];
    ++firstNeighbour_[edge.to];
    total += edge.length;
  }
  totalLength_ = total.value();
  if (!isAmount(totalLength_)) rejectInput("the edges' total length is too large to compute with");

  std::partial_sum(firstNeighbour_.begin(), firstNeighbour_.end(), firstNeighbour_.begin());
  neighbours_.resize(2 * edges_.size());
  for (int index = edgeCount() - 1; index >= 0; --index) {
    const Edge& edge = edges_[index];
    neighbours_[--firstNeighbour_[edge.from]] = {edge.to, index};
    neighbours_[--firstNeighbour_[edge.to]] = {edge.from, index};
  }
}

} // namespace trunkline
