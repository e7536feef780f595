#include "cycles/annealing/linked_tree.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::cycles {

LinkedTree::LinkedTree(const Network& network, const Facility& facility)
    : network_(&network), places_(network.nodeCount(), -1), edgesUp_(network.nodeCount(), -1),
      degrees_(network.nodeCount()) {
  std::vector<bool> isWanted(network.edgeCount());
  for (const Segment& segment : facility.segments) isWanted[segment.edge] = true;
  insert(facility.nodes.front());
  for (int next = 0; next < sizeOf(nodes_); ++next) {
    for (const auto& [node, edge] : network.neighbours(nodes_[next])) {
      if (isWanted[edge] && !holds(node)) attach(node, edge);
    }
  }
  keep();
}

Sketch LinkedTree::sketch() const {
  Sketch sketch{nodes_, {}};
  sketch.edges.reserve(nodes_.size());
  for (const int node : nodes_) {
    if (edgesUp_[node] >= 0) sketch.edges.push_back(edgesUp_[node]);
  }
  return sketch;
}

void LinkedTree::attach(int node, int edge) {
  insert(node);
  link(node, edge);
  steps_.push_back({node, edge, -1});
}

int LinkedTree::detach(int leaf) {
  int edge = edgesUp_[leaf];
  for (auto next = network_->neighbours(leaf).begin(); edge < 0; ++next) {
    if (edgesUp_[next->node] == next->edge) edge = next->edge;
  }
  cut(edge);
  erase(leaf);
  steps_.push_back({leaf, -1, edge});
  return network_->edge(edge).otherEnd(leaf);
}

void LinkedTree::swap(int edgeIn, int edgeOut) {
  cut(edgeOut);
  link(network_->edge(edgeIn).from, edgeIn);
  steps_.push_back({-1, edgeIn, edgeOut});
}

const std::vector<int>& LinkedTree::pathBetween(int a, int b) {
  makeTop(a);
  path_.clear();
  for (; b != a; b = network_->edge(path_.back()).otherEnd(b)) path_.push_back(edgesUp_[b]);
  return path_;
}

void LinkedTree::listChanges(std::vector<int>& added, std::vector<int>& removed) const {
  added.clear();
  removed.clear();
  for (const auto& [node, edgeIn, edgeOut] : steps_) {
    if (node < 0) continue;
    if (std::erase(edgeIn >= 0 ? removed : added, node) == 0) {
      (edgeIn >= 0 ? added : removed).push_back(node);
    }
  }
}

void LinkedTree::undo() {
  for (; !steps_.empty(); steps_.pop_back()) {
    const auto [node, edgeIn, edgeOut] = steps_.back();
    if (edgeIn >= 0) cut(edgeIn);
    if (node >= 0) edgeIn >= 0 ? erase(node) : insert(node);
    if (edgeOut >= 0) link(node >= 0 ? node : network_->edge(edgeOut).from, edgeOut);
  }
}

void LinkedTree::insert(int node) {
  places_[node] = sizeOf(nodes_);
  nodes_.push_back(node);
}

void LinkedTree::erase(int node) {
  places_[nodes_.back()] = places_[node];
  nodes_[std::exchange(places_[node], -1)] = nodes_.back();
  nodes_.pop_back();
}

/// Hangs the node's piece from the other end of the edge, which lies in another piece.
void LinkedTree::link(int node, int edge) {
  const Edge& ends = network_->edge(edge);
  makeTop(node);
  edgesUp_[node] = edge;
  changeDegree(ends.from, 1);
  changeDegree(ends.to, 1);
  length_ += ends.length;
}

void LinkedTree::cut(int edge) {
  const Edge& ends = network_->edge(edge);
  edgesUp_[edgesUp_[ends.from] == edge ? ends.from : ends.to] = -1;
  changeDegree(ends.from, -1);
  changeDegree(ends.to, -1);
  length_ -= ends.length;
}

void LinkedTree::changeDegree(int node, int change) {
  leafCount_ -= degrees_[node] == 1 ? 1 : 0;
  degrees_[node] += change;
  leafCount_ += degrees_[node] == 1 ? 1 : 0;
}

void LinkedTree::makeTop(int node) {
  for (int edge = std::exchange(edgesUp_[node], -1); edge >= 0;) {
    node = network_->edge(edge).otherEnd(node);
    edge = std::exchange(edgesUp_[node], edge);
  }
}

} // namespace trunkline::cycles
