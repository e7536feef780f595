#pragma once

// The best single point of the tree: the free problem at budget 0.
//
// The objective is convex along every path. At a node, weigh each customer by the λ of its rank: if
// no branch holds more than half of that demand the node is optimal, and otherwise the optimum lies
// that way. Asking at centroids leaves one edge after log n questions, and a tangent search
// finishes on it. O(n log² n) in practice, and O(n log n) for at most two λ values; compare
// Kalcsics, Nickel, Puerto and Tamir (2002).

#include "model/rooted_tree.hpp"
#include "trunkline/certificate.hpp"
#include "trunkline/problem.hpp"

namespace trunkline {

struct PointSolution {
  Point point;
  Certificate certificate; ///< Its α is the least at which building nothing is optimal under its μ.
};

/// Needs a customer of positive weight and no extensions; ignores the model.
[[nodiscard]] PointSolution solvePointProblem(const Problem& problem);

} // namespace trunkline
