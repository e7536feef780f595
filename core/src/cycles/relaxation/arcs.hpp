#pragma once

// A facility as an arborescence: each of its nodes is entered by one arc. That is one direction of
// an edge, or, at the root, the node's start arc, which comes from nowhere and has no length.

#include "cycles/network_problem.hpp"
#include "support/disjoint_sets.hpp"

#include <optional>
#include <vector>

namespace trunkline::cycles {

struct Arc {
  int tail = -1; ///< −1 for a start arc, as are `twin` and `edge`.
  int head = 0;
  int twin = -1; ///< The other direction.
  int edge = -1;
  double length = 0;
};

/// The arcs into a node have consecutive numbers: its start arc, then the others by length.
class Arcs {
public:
  explicit Arcs(const NetworkProblem& problem) : starts_{0}, maxEnds_(problem.maxEnds()) {
    const Network& network = problem.network();
    for (int node = 0; node < network.nodeCount(); ++node) {
      starts_.push_back(starts_.back() + 1 + sizeOf(network.neighbours(node)));
    }
    arcs_.resize(starts_.back());
    std::vector<int> last(starts_);
    for (int node = 0; node < network.nodeCount(); ++node) arcs_[starts_[node]].head = node;
    DisjointSets places(network.nodeCount());
    for (const int index : problem.edgesByLength()) {
      const auto [from, to, length] = network.edge(index);
      const int forward = ++last[to];
      const int backward = ++last[from];
      arcs_[forward] = {from, to, backward, index, length};
      arcs_[backward] = {to, from, forward, index, length};
      byLength_.push_back(forward);
      if (length == 0) places.unite(from, to);
    }
    for (int node = 0; node < network.nodeCount(); ++node) places_.push_back(places.find(node));
  }

  [[nodiscard]] int size() const { return sizeOf(arcs_); }
  [[nodiscard]] int nodeCount() const { return sizeOf(starts_) - 1; }
  [[nodiscard]] const Arc& operator[](int arc) const { return arcs_[arc]; }

  /// The arcs into the node are start(node) … end(node) − 1.
  [[nodiscard]] int start(int node) const { return starts_[node]; }
  [[nodiscard]] int end(int node) const { return starts_[node + 1]; }

  /// One arc of each edge, in the problem's order by length.
  [[nodiscard]] const std::vector<int>& byLength() const { return byLength_; }

  /// One node that stands for all those at no distance from this one.
  [[nodiscard]] int placeOf(int node) const { return places_[node]; }
  /// The problem's.
  [[nodiscard]] std::optional<int> maxEnds() const { return maxEnds_; }

private:
  std::vector<int> starts_;
  std::vector<Arc> arcs_;
  std::vector<int> byLength_;
  std::vector<int> places_;
  std::optional<int> maxEnds_;
};

} // namespace trunkline::cycles
