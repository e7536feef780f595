#pragma once

// A tree inside a network that grows, shrinks and swaps edges, and can take its last steps back.
// Each node points towards a top, which moves to wherever it is needed. A swap costs the tree's
// height, and any other step a node's degree.

#include "cycles/network_problem.hpp"

#include <vector>

namespace trunkline::cycles {

class LinkedTree {
public:
  /// The facility must be a tree of whole edges that lists its nodes. The network must outlive this
  /// object.
  LinkedTree(const Network& network, const Facility& facility);

  /// In no order.
  [[nodiscard]] const std::vector<int>& nodes() const { return nodes_; }
  [[nodiscard]] bool holds(int node) const { return places_[node] >= 0; }
  [[nodiscard]] bool isBuilt(int edge) const {
    return edgesUp_[network_->edge(edge).from] == edge || edgesUp_[network_->edge(edge).to] == edge;
  }
  [[nodiscard]] int degree(int node) const { return degrees_[node]; }
  [[nodiscard]] int leafCount() const { return leafCount_; }
  [[nodiscard]] double length() const { return length_; }

  [[nodiscard]] Sketch sketch() const;

  /// Adds a node by an edge to the tree.
  void attach(int node, int edge);
  /// Removes a node of degree 1, and returns its neighbour.
  int detach(int leaf);
  /// Builds an edge between two of its nodes, in place of one on the cycle that this closes.
  void swap(int edgeIn, int edgeOut);

  /// The edges between two of its nodes, from `b` to `a`. They live until the next call.
  const std::vector<int>& pathBetween(int a, int b);

  /// The nodes that it has gained and lost since the last `keep` or `undo`.
  void listChanges(std::vector<int>& added, std::vector<int>& removed) const;
  void keep() { steps_.clear(); }
  void undo();

private:
  struct Step {
    int node; ///< −1 for a swap.
    int edgeIn, edgeOut;
  };

  void insert(int node);
  void erase(int node);
  void link(int node, int edge);
  void cut(int edge);
  void changeDegree(int node, int change);
  void makeTop(int node);

  const Network* network_;
  std::vector<int> nodes_;
  std::vector<int> places_;  ///< By node, in `nodes_`; or −1.
  std::vector<int> edgesUp_; ///< By node; −1 at the top and outside.
  std::vector<int> degrees_;
  int leafCount_ = 0;
  double length_ = 0;
  std::vector<Step> steps_;
  std::vector<int> path_;
};

} // namespace trunkline::cycles
