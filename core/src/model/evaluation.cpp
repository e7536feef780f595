#include "trunkline/evaluation.hpp"

#include "model/facility_geometry.hpp"
#include "model/rooted_tree.hpp"
#include "model/shortest_paths.hpp"
#include "support/numeric.hpp"
#include "support/ranking.hpp"

#include <algorithm>

namespace trunkline {
namespace {

Facility withExisting(const Demand& demand, Facility served) {
  const auto& [nodes, segments] = demand.existing;
  served.nodes.insert(served.nodes.end(), nodes.begin(), nodes.end());
  served.segments.insert(served.segments.end(), segments.begin(), segments.end());
  return served;
}

std::vector<double> customerDistances(const Demand& demand, std::vector<double> byNode) {
  if (demand.groups.empty()) return byNode;

  std::vector<double> byGroup(demand.groups.size(), kInfinity);
  for (int i = 0; i < sizeOf(byGroup); ++i) {
    for (const int node : demand.groups[i]) byGroup[i] = std::min(byGroup[i], byNode[node]);
  }
  return byGroup;
}

/// The fields that do not depend on what the customers pay.
Evaluation measure(const Problem& problem, const Facility& facility) {
  const Facility served = withExisting(problem.demand(), facility);
  Evaluation result;
  result.length = lengthOf(facility);
  result.ends = endsOf(problem.network(), facility);
  if (problem.hasCycles()) {
    ShortestPaths paths = shortestPathsTo(problem.network(), served);
    result.diameter = diameterOf(problem.network(), facility);
    result.distances = customerDistances(problem.demand(), std::move(paths.distances));
    result.ways = std::move(paths.ways);
  } else {
    const RootedTree rooted(problem.tree(), Point::atNode(0));
    result.diameter = diameterOf(rooted, facility);
    result.distances = customerDistances(problem.demand(), distancesTo(rooted, served));
  }
  return result;
}

} // namespace

Evaluation evaluate(const Problem& problem, const Facility& facility) {
  checkOnNetwork(problem.network(), facility, "the facility");
  checkIsTree(problem.network(), facility);
  Evaluation result = measure(problem, facility);

  Sum totalWeight;
  Sum totalDistance;
  result.costs.resize(problem.customerCount());
  for (int i = 0; i < problem.customerCount(); ++i) {
    const double weight = problem.weights()[i];
    const double distance = result.distances[i];
    result.costs[i] = problem.cost(i, distance);
    totalWeight += weight;
    totalDistance += weight * distance;
    if (weight > 0) result.worstDistance = std::max(result.worstDistance, distance);
  }
  if (totalWeight.value() > 0) result.meanDistance = totalDistance.value() / totalWeight.value();

  Sum total;
  Ranking ranking;
  for (const auto& [cost, customer] : ranking.sort(result.costs)) {
    total += problem.lambda()[result.order.size()] * cost;
    result.order.push_back(customer);
  }
  result.transportCost = total.value();
  total += problem.model().alpha * result.length;
  total += problem.model().beta * result.diameter;
  result.value = total.value();
  return result;
}

} // namespace trunkline
