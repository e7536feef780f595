#pragma once

#include "trunkline/network.hpp"

#include <vector>

namespace trunkline {

/// A node's entry in a depth-first walk. Its subtree is the entries from here up to `end`.
struct Visit {
  int node = 0;
  int edge = -1;   ///< To its parent.
  int parent = -1; ///< That one's entry.
  int end = 0;
  double length = 0; ///< Of the edge.
};

/// An immutable tree on the nodes 0 … nodeCount − 1.
class Tree : public Network {
public:
  /// Throws Error unless the edges form one tree with finite lengths ≥ 0. O(n α(n)).
  Tree(int nodeCount, std::vector<Edge> edges);

  /// From node 0. Walking a large tree is mostly waiting for memory, so it is done only once.
  [[nodiscard]] const std::vector<Visit>& walk() const { return walk_; }

private:
  std::vector<Visit> walk_;
};

} // namespace trunkline
