#pragma once

// The discrete problem on a network with cycles. What the customers pay depends only on the
// facility's nodes, so its best edges are a minimum spanning tree of them, unless that has too
// many ends.

#include "support/numeric.hpp"
#include "trunkline/problem.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace trunkline::cycles {

/// A tree of whole edges, in no order.
struct Sketch {
  std::vector<int> nodes, edges;
};

/// Customers of weight 0 are left out, and the others keep their order.
class NetworkProblem {
public:
  /// The problem must outlive this object. O(e log e + m), plus the sizes of the groups.
  explicit NetworkProblem(const Problem& problem);

  [[nodiscard]] const Problem& base() const { return *problem_; }
  [[nodiscard]] const Network& network() const { return *network_; }
  [[nodiscard]] const Model& model() const { return problem_->model(); }
  [[nodiscard]] int customerCount() const { return sizeOf(customers_); }
  [[nodiscard]] std::span<const double> lambda() const {
    return std::span(problem_->lambda()).first(customers_.size());
  }

  [[nodiscard]] bool lambdaRises() const { return lambdaRises_; }
  /// The first rank, from 1, whose λ is not 0. There must be one.
  [[nodiscard]] int firstCountedRank() const;

  /// Nothing if no tree of the network can have too many.
  [[nodiscard]] std::optional<int> maxEnds() const { return maxEnds_; }
  [[nodiscard]] bool hasFewEnds(const Facility& tree) const;

  /// Whether length has no price. A strategic model with α = 0 has the whole network as its budget.
  [[nodiscard]] bool isBudgeted() const { return model().alpha == 0; }
  /// No facility that fits is longer. Infinite if length has a price.
  [[nodiscard]] double budget() const { return budget_; }
  /// Every facility's value is a multiple of this; 0 if nothing is known.
  [[nodiscard]] double grain() const { return grain_; }
  /// The mean of the positive lengths in a minimum spanning tree; 1 if there are none.
  [[nodiscard]] double usualLength() const { return usualLength_; }

  [[nodiscard]] const std::vector<int>& homesOf(int i) const { return customers_[i].homes; }
  [[nodiscard]] const std::vector<int>& customersAt(int node) const { return customersAt_[node]; }

  /// What customer i pays when the new facility is this far away.
  [[nodiscard]] double cost(int i, double distance) const {
    return problem_->cost(customers_[i].index, std::min(distance, customers_[i].toExisting));
  }
  /// The customer's own distance, from those by node.
  [[nodiscard]] double distanceOf(int i, std::span<const double> distances) const {
    double nearest = kInfinity;
    for (const int home : customers_[i].homes) nearest = std::min(nearest, distances[home]);
    return nearest;
  }
  /// By customer, from the distances by node.
  [[nodiscard]] std::vector<double> costs(std::span<const double> distances) const;

  /// From the shortest up, and in index order among equals. This order makes spanning trees unique.
  [[nodiscard]] const std::vector<int>& edgesByLength() const { return edgesByLength_; }

  /// The shortest tree on just these distinct nodes (Kruskal 1956), with its nodes and segments in
  /// index order; nothing if they are not connected. Nearly linear in the network's size.
  [[nodiscard]] std::optional<Facility> spanningTree(std::span<const int> nodes) const;
  /// The shortest tree on the sketch's nodes if that has few enough ends, or else the sketch's own.
  [[nodiscard]] Facility treeOf(const Sketch& sketch) const;

private:
  struct Customer {
    int index = 0; ///< In the problem.
    std::vector<int> homes;
    double toExisting = kInfinity;
  };

  void placeCustomers();
  void measureEdges();

  const Problem* problem_;
  const Network* network_;
  std::vector<Customer> customers_;
  std::vector<std::vector<int>> customersAt_;
  std::vector<int> edgesByLength_;
  std::optional<int> maxEnds_;
  bool lambdaRises_ = false;
  double budget_ = kInfinity;
  double grain_ = 0;
  double usualLength_ = 1;
};

} // namespace trunkline::cycles
