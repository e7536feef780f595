#include "cycles/far_nodes.hpp"

#include "model/ordered_median.hpp"
#include "model/shortest_paths.hpp"
#include "support/ranking.hpp"

#include <algorithm>
#include <array>

namespace trunkline::cycles {
namespace {

constexpr int kMostFailuresInARow = 20;

/// The facilities that come within some radius of one node.
struct Surroundings {
  const NetworkProblem& problem;
  OrderedMedian& objective;
  std::vector<double> distances;

  [[nodiscard]] double leastCost(double reach) const {
    std::vector<double> left = distances;
    for (double& distance : left) distance = std::max(0.0, distance * (1 - kRoundingSlack) - reach);
    return objective.value(problem.costs(left));
  }

  [[nodiscard]] bool costMoreThan(double target, double radius) const {
    const double alpha = problem.model().alpha;
    if (alpha == 0) return leastCost(radius + problem.budget()) > target;
    // What the customers must pay leaves less for length, which makes them pay more.
    for (double length = target / alpha;;) {
      const double shorter = (target - leastCost(radius + length)) / alpha;
      if (shorter < 0) return true;
      if (shorter >= 0.9 * length || shorter < kRoundingSlack * target / alpha) return false;
      length = shorter;
    }
  }
};

} // namespace

void forbidFarNodes(Region& region, const NetworkProblem& problem, Incumbent& incumbent,
                    Agenda& agenda) {
  const Network& network = problem.network();
  OrderedMedian objective(problem.lambda());
  Ranking ranking;
  int failuresLeft = 1;
  for (const Ranked& far : ranking.sort(shortestPathsTo(network, incumbent.facility()).distances)) {
    if (failuresLeft == 0 || agenda.shouldStop()) return;
    if (region.isForbidden(far.index)) continue;
    const Surroundings around{problem, objective,
                              shortestPathsTo(network, {{far.index}, {}}).distances};
    if (!problem.model().root && around.leastCost(0) < incumbent.target())
      incumbent.offer(std::array{far.index});
    if (!around.costMoreThan(incumbent.target(), 0)) {
      --failuresLeft;
      continue;
    }
    failuresLeft = std::min(failuresLeft + 1, kMostFailuresInARow);
    double radius = 0;
    for (double wider = problem.usualLength();
         radius < network.totalLength() && around.costMoreThan(incumbent.target(), wider);
         wider *= 1.5) {
      radius = wider;
    }
    for (int node = 0; node < network.nodeCount(); ++node) {
      if (around.distances[node] <= radius) region.forbid(node);
    }
  }
}

} // namespace trunkline::cycles
