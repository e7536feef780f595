#pragma once

// Where a set of facilities lies, as a rooted tree from whose edges each takes a part at the top.
//
// Around a node, that is the tree itself, with its edges of length 0 contracted. Inside one edge it
// is two copies of the edge, which hang from the root towards its two ends: the facility is where
// the parts that are taken from them overlap.

#include "discrete/branching/subtree_offers.hpp"

#include <memory>
#include <span>
#include <vector>

namespace trunkline::tips {

/// Its vertices are in preorder, and its customers are those of the SubtreeProblem.
class Site {
public:
  /// The facilities that hold the problem's root. O(n + m).
  explicit Site(SharedProblem problem);

  /// Those within the edge to this child of the root. The problem must have no extensions.
  Site(SharedProblem problem, int child);

  [[nodiscard]] const SubtreeProblem& problem() const { return *problem_; }
  [[nodiscard]] bool isInsideEdge() const { return overlap_ > 0; }
  /// By how much the parts that are taken exceed the facility's length.
  [[nodiscard]] double overlap() const { return overlap_; }

  [[nodiscard]] int size() const { return sizeOf(vertices_); }
  [[nodiscard]] int parent(int v) const { return vertices_[v].parent; }
  [[nodiscard]] double length(int v) const { return vertices_[v].length; }
  /// The SubtreeProblem's vertex.
  [[nodiscard]] int origin(int v) const { return vertices_[v].origin; }

  [[nodiscard]] int customerCount() const { return sizeOf(homes_); }
  [[nodiscard]] int home(int i) const { return homes_[i]; }
  [[nodiscard]] double weight(int i) const { return problem_->customers()[i].weight; }
  /// What customer i pays when it is served from v, its home or a vertex above.
  [[nodiscard]] double cost(int i, int v) const {
    if (v > 0 || !isInsideEdge()) return problem_->cost(i, origin(v));
    return problem_->cost(i, origin(homes_[i])) + weight(i) * overlap_;
  }

  /// From the length built on each edge, which must be connected to the root.
  [[nodiscard]] Facility facility(std::span<const double> built) const;

private:
  struct Vertex {
    int parent, origin;
    double length;
  };

  SharedProblem problem_;
  std::vector<Vertex> vertices_{{-1, 0, 0}};
  std::vector<int> homes_;
  double overlap_ = 0;
};

using SharedSite = std::shared_ptr<const Site>;

} // namespace trunkline::tips
