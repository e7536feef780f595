#pragma once

// The definitions, computed the slow and obvious way. They share no code with the core.

#include "trunkline/facility.hpp"
#include "trunkline/problem.hpp"

#include <vector>

namespace trunkline::testing {

using Matrix = std::vector<std::vector<double>>;

/// Floyd–Warshall. O(n³).
Matrix allPairs(const Network& network);

/// By node, whether it lies on the `from` side of the edge.
std::vector<bool> fromSide(const Tree& tree, int edge);

double naiveOrderedMedian(const std::vector<double>& lambda, std::vector<double> costs);

struct NaiveEvaluation {
  std::vector<double> distances;
  std::vector<double> costs;
  double length = 0;
  double diameter = 0;
  double transportCost = 0;
  double value = 0;
};

/// The diameter is right only on a tree.
NaiveEvaluation naiveEvaluate(const Problem& problem, const Facility& facility);

/// With the result of allPairs, for many facilities on one tree.
NaiveEvaluation naiveEvaluate(const Problem& problem, const Facility& facility, const Matrix& d);

} // namespace trunkline::testing
