#include "support/naive.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

namespace trunkline::testing {
namespace {

constexpr double kFar = std::numeric_limits<double>::infinity();

/// A point, as its distances from the ends of its edge. A node is an edge from itself to itself.
struct Place {
  Edge edge;
  double offset = 0;
};

Place placeOf(int node) { return {{node, node, 0}, 0}; }

/// The nodes and the segments' ends: every nearest or furthest point is one of these.
std::vector<Place> corners(const Network& network, const Facility& facility) {
  std::vector<Place> places;
  for (const int node : facility.nodes) places.push_back(placeOf(node));
  for (const auto& [edge, start, end] : facility.segments) {
    places.push_back({network.edge(edge), start});
    places.push_back({network.edge(edge), end});
  }
  return places;
}

double between(const Matrix& d, const Place& a, const Place& b) {
  if (a.edge.from == b.edge.from && a.edge.to == b.edge.to) return std::abs(a.offset - b.offset);
  const auto fromA = [&](int node) {
    return std::min(a.offset + d[a.edge.from][node], a.edge.length - a.offset + d[a.edge.to][node]);
  };
  return std::min(fromA(b.edge.from) + b.offset, fromA(b.edge.to) + (b.edge.length - b.offset));
}

} // namespace

Matrix allPairs(const Network& network) {
  const int n = network.nodeCount();
  Matrix d(n, std::vector(n, kFar));
  for (int i = 0; i < n; ++i) d[i][i] = 0;
  for (const auto& [from, to, length] : network.edges()) {
    d[from][to] = d[to][from] = std::min(d[from][to], length);
  }
  for (int k = 0; k < n; ++k) {
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < n; ++j) d[i][j] = std::min(d[i][j], d[i][k] + d[k][j]);
    }
  }
  return d;
}

std::vector<bool> fromSide(const Tree& tree, int edge) {
  std::vector<bool> side(tree.nodeCount());
  side[tree.edge(edge).from] = true;
  for (int round = 0; round < tree.edgeCount(); ++round) {
    for (int other = 0; other < tree.edgeCount(); ++other) {
      const auto [from, to, length] = tree.edge(other);
      if (other != edge && (side[from] || side[to])) side[from] = side[to] = true;
    }
  }
  return side;
}

double naiveOrderedMedian(const std::vector<double>& lambda, std::vector<double> costs) {
  std::sort(costs.begin(), costs.end(), std::greater());
  return std::inner_product(costs.begin(), costs.end(), lambda.begin(), 0.0);
}

NaiveEvaluation naiveEvaluate(const Problem& problem, const Facility& facility) {
  return naiveEvaluate(problem, facility, allPairs(problem.network()));
}

NaiveEvaluation naiveEvaluate(const Problem& problem, const Facility& facility, const Matrix& d) {
  const Demand& demand = problem.demand();
  const std::vector<Place> built = corners(problem.network(), facility);
  std::vector<Place> open = corners(problem.network(), demand.existing);
  open.insert(open.end(), built.begin(), built.end());

  NaiveEvaluation result;
  for (int i = 0; i < problem.customerCount(); ++i) {
    double nearest = kFar;
    for (const int node : demand.groups.empty() ? std::vector{i} : demand.groups[i]) {
      for (const Place& place : open) nearest = std::min(nearest, between(d, place, placeOf(node)));
    }
    const CostFunction function =
        demand.costs.empty() ? DistanceCost{} : demand.costs[i % demand.costs.size()];
    result.distances.push_back(nearest);
    result.costs.push_back(demand.weights[i] * costAt(function, nearest));
  }
  for (const Segment& segment : facility.segments) result.length += segment.end - segment.start;
  for (const Place& a : built) {
    for (const Place& b : built) result.diameter = std::max(result.diameter, between(d, a, b));
  }
  result.transportCost = naiveOrderedMedian(problem.lambda(), result.costs);
  result.value = result.transportCost + problem.model().alpha * result.length +
                 problem.model().beta * result.diameter;
  return result;
}

} // namespace trunkline::testing
