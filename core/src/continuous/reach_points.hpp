#pragma once

#include "rooted/rooted_problem.hpp"

#include <span>
#include <vector>

namespace trunkline {

/// For each customer, the place at a given distance up its path to the root, grouped by edge.
/// O(n + m log h) on a tree of height h; O(n + m) when the points stay on the edges they were on.
class ReachPoints {
public:
  /// The problem must outlive this object.
  explicit ReachPoints(const RootedProblem& problem);

  /// A customer whose reach passes the root gets no point. One with a negative reach gets a point
  /// on its own edge, at an offset beyond that edge's length.
  void place(std::span<const double> reach);

  /// How far the customer's point lies below the top of its edge.
  [[nodiscard]] double offset(int customer) const { return offset_[customer]; }

  [[nodiscard]] bool isAnyOn(int v) const { return first_[v] >= 0; }

  /// Calls visit(customer) for each point on edge v.
  template <class Visit>
  void forEachOn(int v, Visit visit) const {
    for (int customer = first_[v]; customer >= 0; customer = next_[customer]) visit(customer);
  }

private:
  const RootedProblem* problem_;
  std::vector<int> level_; ///< By vertex, the number of edges above it.
  std::vector<int> path_;  ///< By level, the ancestors of the vertex in hand.
  std::vector<int> first_; ///< By vertex.
  std::vector<int> next_, edge_;
  std::vector<double> offset_;
};

} // namespace trunkline
