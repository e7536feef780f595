#pragma once

#include <span>
#include <utility>
#include <vector>

namespace trunkline {

/// An undirected edge. `from` is only the end from which positions on it are measured.
struct Edge {
  int from = 0;
  int to = 0;
  double length = 0;

  [[nodiscard]] int otherEnd(int node) const { return node == from ? to : from; }
};

/// An edge as seen from one of its ends.
struct Neighbour {
  int node = 0;
  int edge = 0;
};

/// An immutable connected network on the nodes 0 … nodeCount − 1. It may have cycles and parallel
/// edges.
class Network {
public:
  /// Throws Error unless the edges join all nodes, none joins a node to itself, and the lengths are
  /// finite and ≥ 0. Nearly linear in its size.
  Network(int nodeCount, std::vector<Edge> edges) : Network(nodeCount, std::move(edges), true) {}

  [[nodiscard]] int nodeCount() const { return static_cast<int>(firstNeighbour_.size()) - 1; }
  [[nodiscard]] int edgeCount() const { return static_cast<int>(edges_.size()); }
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  [[nodiscard]] const Edge& edge(int index) const { return edges_[index]; }
  [[nodiscard]] double totalLength() const { return totalLength_; }
  [[nodiscard]] bool hasCycles() const { return edgeCount() >= nodeCount(); }

  /// In the order of the edges' indices.
  [[nodiscard]] std::span<const Neighbour> neighbours(int node) const {
    return {neighbours_.data() + firstNeighbour_[node],
            static_cast<std::size_t>(firstNeighbour_[node + 1] - firstNeighbour_[node])};
  }

protected:
  Network(int nodeCount, std::vector<Edge> edges, bool allowsCycles);

private:
  std::vector<Edge> edges_;
  std::vector<int> firstNeighbour_;
  std::vector<Neighbour> neighbours_;
  double totalLength_ = 0;
};

} // namespace trunkline
