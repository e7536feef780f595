#include "cycles/incumbent.hpp"

#include "cycles/live_distances.hpp"
#include "model/facility_geometry.hpp"
#include "model/ordered_median.hpp"
#include "support/grain.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

namespace trunkline::cycles {
namespace {

/// The least cost that λ counts. Anyone may pay that much for nothing.
double freeCost(std::span<const double> lambda, std::vector<double> costs) {
  const auto counted = std::find(lambda.begin(), lambda.end(), 0) - lambda.begin();
  if (counted == 0) return kInfinity;
  std::nth_element(costs.begin(), costs.begin() + counted - 1, costs.end(), std::greater());
  return costs[counted - 1];
}

/// Less the branches whose removal changes no cost that λ counts. It keeps the model's root.
Facility trimmed(const NetworkProblem& problem, const Facility& facility) {
  const Network& network = problem.network();
  LiveDistances distances(problem, facility.nodes);
  const double limit = freeCost(problem.lambda(), distances.costs());
  const auto counts = [limit](const LiveDistances::NewCost& risen) { return risen.cost > limit; };

  // A leaf's one neighbour is the XOR of those that it has left.
  std::vector<int> degrees(network.nodeCount());
  std::vector<int> neighbours(network.nodeCount());
  for (const Segment& segment : facility.segments) {
    const Edge& edge = network.edge(segment.edge);
    for (const int end : {edge.from, edge.to}) {
      ++degrees[end];
      neighbours[end] ^= edge.otherEnd(end);
    }
  }
  for (int leaf : facility.nodes) {
    while (degrees[leaf] == 1 && leaf != problem.model().root) {
      const auto risen = distances.change({}, std::array{leaf});
      if (std::any_of(risen.begin(), risen.end(), counts)) {
        distances.undo();
        break;
      }
      distances.keep();
      degrees[leaf] = 0;
      --degrees[neighbours[leaf]];
      neighbours[neighbours[leaf]] ^= leaf;
      leaf = neighbours[leaf];
    }
  }
  std::vector<int> kept = facility.nodes;
  std::erase_if(kept, [&](int node) { return distances.way(node) >= 0; });
  return *problem.spanningTree(kept);
}

} // namespace

bool Incumbent::offer(std::span<const int> nodes) {
  const Model& model = problem_->model();
  std::optional<Facility> tree = problem_->spanningTree(nodes);
  if (!tree || (problem_->base().isTactical() && !fitsBudget(*tree, model.budget))) return false;
  std::vector<double> costs =
      problem_->costs(shortestPathsTo(problem_->network(), {tree->nodes, {}}).distances);
  double value = model.alpha * lengthOf(*tree);
  if (!costs.empty()) value += OrderedMedian(problem_->lambda()).value(costs);
  if (value >= value_) return true;

  facility_ = *tree;
  costs_ = std::move(costs);
  value_ = value;
  agenda_->offer(value,
                 [problem = problem_, best = std::move(*tree)] { return trimmed(*problem, best); });
  return true;
}

double Incumbent::target() const { return roundedDown(agenda_->cutoff(), problem_->grain()); }

} // namespace trunkline::cycles
