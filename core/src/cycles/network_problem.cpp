#include "cycles/network_problem.hpp"

#include "model/facility_geometry.hpp"
#include "model/ordered_median.hpp"
#include "model/shortest_paths.hpp"
#include "model/spanning_tree.hpp"
#include "support/disjoint_sets.hpp"
#include "support/grain.hpp"

#include <array>
#include <utility>

namespace trunkline::cycles {
namespace {

/// Of the objective, given that of the lengths.
double grainOfValues(const Problem& problem, double lengthGrain) {
  const Demand& demand = problem.demand();
  const auto isCover = [](const CostFunction& cost) {
    return std::holds_alternative<CoverCost>(cost);
  };
  double costGrain = 0;
  if (demand.costs.empty()) {
    if (demand.existing.segments.empty()) costGrain = lengthGrain;
  } else if (std::all_of(demand.costs.begin(), demand.costs.end(), isCover)) {
    costGrain = 1;
  }
  const double transport = costGrain * grainOf(problem.weights()) * grainOf(problem.lambda());
  if (problem.model().alpha == 0) return transport;
  if (transport == 0 || lengthGrain == 0) return 0;
  return grainOf(std::array{transport, problem.model().alpha * lengthGrain});
}

} // namespace

NetworkProblem::NetworkProblem(const Problem& problem)
    : problem_(&problem), network_(&problem.network()), customersAt_(network_->nodeCount()) {
  placeCustomers();
  lambdaRises_ = rises(lambda());
  if (model().maxEnds && *model().maxEnds < network_->nodeCount() - 1) maxEnds_ = model().maxEnds;
  measureEdges();
}

int NetworkProblem::firstCountedRank() const {
  int rank = 1;
  while (lambda()[rank - 1] == 0) ++rank;
  return rank;
}

bool NetworkProblem::hasFewEnds(const Facility& tree) const {
  return !maxEnds_ || endsOf(*network_, tree) <= *maxEnds_;
}

void NetworkProblem::placeCustomers() {
  const Demand& demand = problem_->demand();
  const std::vector<double> toExisting = shortestPathsTo(*network_, demand.existing).distances;
  for (int index = 0; index < problem_->customerCount(); ++index) {
    if (demand.weights[index] == 0) continue;
    const int i = customerCount();
    customers_.push_back(
        {index, demand.groups.empty() ? std::vector{index} : demand.groups[index]});
    customers_[i].toExisting = distanceOf(i, toExisting);
    for (const int home : customers_[i].homes) customersAt_[home].push_back(i);
  }
}

void NetworkProblem::measureEdges() {
  std::vector<double> lengths;
  for (const Edge& edge : network_->edges()) lengths.push_back(edge.length);
  edgesByLength_ = trunkline::edgesByLength(*network_);

  DisjointSets parts(network_->nodeCount());
  double total = 0;
  int count = 0;
  for (const int index : edgesByLength_) {
    const Edge& edge = network_->edge(index);
    if (!parts.unite(edge.from, edge.to) || edge.length == 0) continue;
    total += edge.length;
    ++count;
  }
  if (count > 0) usualLength_ = total / count;

  const double lengthGrain = grainOf(lengths);
  if (isBudgeted()) {
    const double given = problem_->isTactical() ? model().budget : kInfinity;
    budget_ = roundedDown(std::min(given, network_->totalLength()) * (1 + 1.01 * kRoundingSlack),
                          lengthGrain);
  }
  grain_ = grainOfValues(*problem_, lengthGrain);
}

std::vector<double> NetworkProblem::costs(std::span<const double> distances) const {
  std::vector<double> costs(customers_.size());
  for (int i = 0; i < customerCount(); ++i) costs[i] = cost(i, distanceOf(i, distances));
  return costs;
}

std::optional<Facility> NetworkProblem::spanningTree(std::span<const int> nodes) const {
  return trunkline::spanningTree(*network_, edgesByLength_, nodes);
}

Facility NetworkProblem::treeOf(const Sketch& sketch) const {
  Facility tree = *spanningTree(sketch.nodes);
  if (hasFewEnds(tree)) return tree;
  std::vector<int> edges = sketch.edges;
  std::sort(edges.begin(), edges.end());
  tree.segments.clear();
  for (const int index : edges) tree.segments.push_back({index, 0, network_->edge(index).length});
  return tree;
}

} // namespace trunkline::cycles
