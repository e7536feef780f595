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

/// The range of the costs that λ counts. Anyone may pay its low end for nothing, and whoever pays
/// more than its high end may pay anything.
std::pair<double, double> countedCosts(std::span<const double> lambda, std::vector<double> costs) {
  std::sort(costs.begin(), costs.end(), std::greater());
  double low = kInfinity;
  double high = 0;
  for (int rank = 0; rank < sizeOf(lambda); ++rank) {
    if (lambda[rank] == 0) continue;
    low = costs[rank];
    high = std::max(high, low);
  }
  return {low, high};
}

/// Less the branches whose removal changes no cost that λ counts. It keeps the model's root, and
/// gains no end.
Facility trimmed(const NetworkProblem& problem, const Facility& facility) {
  const Network& network = problem.network();
  LiveDistances distances(problem, facility.nodes);
  const std::pair<double, double> counted = countedCosts(problem.lambda(), distances.costs());
  const auto counts = [&](const LiveDistances::NewCost& risen) {
    return risen.cost > counted.first && distances.costs()[risen.customer] <= counted.second;
  };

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
  const auto isGone = [&](int node) { return distances.way(node) >= 0; };
  Facility kept = facility;
  std::erase_if(kept.nodes, isGone);
  std::erase_if(kept.segments, [&](const Segment& segment) {
    return isGone(network.edge(segment.edge).from) || isGone(network.edge(segment.edge).to);
  });
  return kept;
}

} // namespace

bool Incumbent::offer(std::span<const int> nodes) {
  std::optional<Facility> tree = problem_->spanningTree(nodes);
  return tree && consider(std::move(*tree));
}

/// Returns whether it fits.
bool Incumbent::consider(Facility tree) {
  const Model& model = problem_->model();
  if (problem_->base().isTactical() && !fitsBudget(tree, model.budget)) return false;
  if (!problem_->hasFewEnds(tree)) return false;
  std::vector<double> costs =
      problem_->costs(shortestPathsTo(problem_->network(), {tree.nodes, {}}).distances);
  double value = model.alpha * lengthOf(tree);
  if (!costs.empty()) value += OrderedMedian(problem_->lambda()).value(costs);
  if (value >= value_) return true;

  facility_ = tree;
  costs_ = std::move(costs);
  value_ = value;
  agenda_->offer(value,
                 [problem = problem_, best = std::move(tree)] { return trimmed(*problem, best); });
  return true;
}

double Incumbent::valuePerLength() const {
  const double length =
      problem_->maxEnds()
          ? std::min(problem_->budget(), 2 * lengthOf(facility_) + 10 * problem_->usualLength())
          : problem_->budget();
  return value_ / (length + problem_->usualLength());
}

double Incumbent::target() const { return roundedDown(agenda_->cutoff(), problem_->grain()); }

} // namespace trunkline::cycles
