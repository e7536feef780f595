#pragma once

#include "trunkline/facility.hpp"
#include "trunkline/problem.hpp"

#include <vector>

namespace trunkline {

/// What a facility costs, and who pays.
struct Evaluation {
  double value = 0; ///< transportCost, plus α·length + β·diameter in the strategic model.
  double transportCost = 0; ///< The ordered median of `costs`.
  double length = 0;
  double diameter = 0;
  double meanDistance = 0;       ///< Weighted by the customers' weights; 0 if they are all 0.
  double worstDistance = 0;      ///< Among customers of positive weight.
  std::vector<double> distances; ///< By customer, to the nearer of the new and existing facilities.
  std::vector<double> costs;     ///< By customer.
  std::vector<int> order;        ///< The customers from the dearest down; ties in index order.
  /// By node, the edge by which its shortest path sets out, or −1 on a facility. Empty on a tree,
  /// where there is only one way.
  std::vector<int> ways = {};
  /// The facility's leaves, once its pieces of length 0 are contracted; 0 for a point.
  int ends = 0;
};

/// Throws Error unless the facility is a connected, non-empty part of the network, without a cycle.
/// The model's conditions are not enforced. O(n + m log m) on a tree, plus the sizes
/// of the groups; cycles add a search for shortest paths.
[[nodiscard]] Evaluation evaluate(const Problem& problem, const Facility& facility);

} // namespace trunkline
