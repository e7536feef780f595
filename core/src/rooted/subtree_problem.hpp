#pragma once

// The discrete problem in which the facility holds a given node, with every extension of Puerto and
// Tamir (2005), sections 4.3 and 4.4.
//
// Seen from the root, a customer has a home: its node, or the highest node of its group. It is
// served from the lowest built vertex above its home, and its cost can only fall as that vertex
// comes nearer. The discrete methods need to know nothing else about groups, cost functions or
// existing facilities.

#include "model/ordered_median.hpp"
#include "model/rooted_tree.hpp"
#include "trunkline/problem.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace trunkline {

/// By vertex, whether it is built. It holds the root, and the parent of each vertex that it holds.
using Subtree = std::vector<bool>;

/// Customers of weight 0 are left out. The others are numbered by their homes, in preorder.
class SubtreeProblem {
public:
  /// The problem must outlive this object. O(n + m), plus the sizes of the groups.
  SubtreeProblem(const Problem& problem, int rootNode);

  struct Customer {
    int home = 0;
    int index = 0; ///< In the problem.
    double weight = 0;
    double toExisting = 0; ///< The distance to the nearest existing facility.
  };

  [[nodiscard]] const Problem& base() const { return *problem_; }
  [[nodiscard]] const Model& model() const { return problem_->model(); }
  [[nodiscard]] const RootedTree& tree() const { return tree_; }
  [[nodiscard]] const std::vector<Customer>& customers() const { return customers_; }
  /// Those with their homes at or below v are firstAt(v) … firstAt(tree.end(v)) − 1.
  [[nodiscard]] int firstAt(int v) const { return firstAt_[v]; }
  [[nodiscard]] std::span<const double> lambda() const {
    return std::span(problem_->lambda()).first(customers_.size());
  }
  /// Whether every cost is weight × distance to the new facility.
  [[nodiscard]] bool isLinear() const { return isLinear_; }

  /// What customer i pays when it is served from v, its home or a vertex above.
  [[nodiscard]] double cost(int i, int v) const {
    const Customer& customer = customers_[i];
    const Depth& home = depths_[customer.home];
    const double distance =
        std::max(0.0, (home.high - depths_[v].high) + (home.low - depths_[v].low));
    if (isLinear_) return customer.weight * distance;
    return problem_->cost(customer.index, std::min(distance, customer.toExisting));
  }

  [[nodiscard]] std::vector<double> costs(const Subtree& built) const;
  [[nodiscard]] double transportCost(const Subtree& built) const;
  [[nodiscard]] double length(const Subtree& built) const;
  [[nodiscard]] double diameter(const Subtree& built) const;
  [[nodiscard]] Facility facility(const Subtree& built) const;

  /// Vertices on one way down the tree.
  struct Path {
    std::vector<int> vertices;
    std::vector<double> depths;
  };

  /// Keeps the first `kept` vertices of the path, and goes on to v.
  void turn(Path& path, int kept, int v) const {
    path.vertices.resize(kept);
    path.depths.resize(kept);
    path.vertices.push_back(v);
    path.depths.push_back(depths_[v].high);
  }

  /// From how many of the path's first `count` ≥ 1 vertices, none of them below its home, customer
  /// i pays more than the limit. O(log count).
  [[nodiscard]] int countTooFar(int i, double limit, const Path& path, int count) const;

  /// By customer, the highest vertex from which it pays at most its limit; its home if there is
  /// none. O(n + m log h) on a tree of height h.
  [[nodiscard]] std::vector<int> highestWithin(std::span<const double> limits) const;

  /// The smallest subtree that holds these vertices.
  [[nodiscard]] Subtree spanning(std::span<const int> vertices) const;

private:
  /// In two parts, so that a short distance far from the root keeps its digits.
  struct Depth {
    double high = 0;
    double low = 0;
  };

  void placeCustomers();

  const Problem* problem_;
  RootedTree tree_;
  bool isLinear_;
  std::vector<Depth> depths_;
  std::vector<Customer> customers_;
  std::vector<int> firstAt_;
};

} // namespace trunkline
