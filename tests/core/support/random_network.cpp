#include "support/random_network.hpp"

#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/numeric.hpp"
#include "support/random_discrete.hpp"
#include "support/random_facility.hpp"

#include <algorithm>
#include <bit>

namespace trunkline::testing {

Network randomNetwork(Random& random, int nodeCount, int cycleCount, Numbers numbers) {
  std::vector<Edge> edges = random.tree(nodeCount, random.shape(), numbers).edges();
  for (const double length : random.weights(cycleCount, numbers)) {
    const int from = random.integer(0, nodeCount - 1);
    const int to = (from + random.integer(1, nodeCount - 1)) % nodeCount;
    edges.insert(edges.begin() + random.integer(0, sizeOf(edges)), {from, to, length});
  }
  return {nodeCount, edges};
}

Problem gridProblem(Random& random, int side, Numbers numbers, const Objective& objective,
                    Model model) {
  std::vector<Edge> edges;
  for (int node = 0; node < side * side; ++node) {
    if (node % side > 0) edges.push_back({node - 1, node, random.weights(1, numbers)[0]});
    if (node >= side) edges.push_back({node - side, node, random.weights(1, numbers)[0]});
  }
  model.discrete = true;
  return Problem::onNetwork({side * side, edges}, {random.weights(side * side, numbers)}, objective,
                            model);
}

Problem randomNetworkProblem(Random& random, int nodeCount, Numbers numbers, bool isExtended) {
  const Network network =
      randomNetwork(random, nodeCount, random.integer(1, 2 * nodeCount), numbers);
  const std::vector<double> weights = random.weights(nodeCount, numbers);
  Model model = random.model(random.tree(nodeCount, Shape::Path, numbers), weights, numbers);
  model.discrete = true;
  model.budget /= 2;
  if (random.chance(0.7)) model.alpha /= 4;
  if (model.type == ModelType::Tactical && random.chance(0.3)) {
    NodeSet nodes = 0;
    for (const int node : randomGroup(random, network, random.integer(0, nodeCount - 1)))
      nodes |= 1U << node;
    const Facility exact = *shortestTreeOn(network, nodes);
    model.budget = 0;
    for (const Segment& segment : exact.segments) model.budget += segment.end;
  }
  const Problem plain = Problem::onNetwork(network, {weights}, random.objective(nodeCount), model);
  return isExtended ? withRandomExtensions(random, plain) : plain;
}

std::optional<Facility> shortestTreeOn(const Network& network, NodeSet nodes) {
  Facility tree{{std::countr_zero(nodes)}, {}};
  for (NodeSet joined = 1U << tree.nodes[0]; joined != nodes; joined |= 1U << tree.nodes.back()) {
    int best = -1;
    for (int index = 0; index < network.edgeCount(); ++index) {
      const auto [from, to, length] = network.edge(index);
      if (!holds(nodes, from) || !holds(nodes, to) || holds(joined, from) == holds(joined, to))
        continue;
      if (best < 0 || length < network.edge(best).length) best = index;
    }
    if (best < 0) return std::nullopt;
    const auto [from, to, length] = network.edge(best);
    tree.nodes.push_back(holds(joined, from) ? to : from);
    tree.segments.push_back({best, 0, length});
  }
  return tree;
}

std::vector<Candidate> enumerateFacilities(const Problem& problem) {
  const Model& model = problem.model();
  const Matrix d = allPairs(problem.network());
  std::vector<Candidate> candidates;
  for (NodeSet nodes = 1; nodes < 1U << problem.network().nodeCount(); ++nodes) {
    if (model.root && !holds(nodes, *model.root)) continue;
    const std::optional<Facility> tree = shortestTreeOn(problem.network(), nodes);
    if (!tree) continue;
    double length = 0;
    for (const Segment& segment : tree->segments) length += segment.end;
    if (problem.isTactical() && exceeds(length, model.budget)) continue;
    const double cost = naiveEvaluate(problem, {tree->nodes, {}}, d).transportCost;
    candidates.push_back({nodes, length, cost + model.alpha * length});
  }
  return candidates;
}

double optimumOnNetwork(const Problem& problem) {
  double least = kInfinity;
  for (const Candidate& candidate : enumerateFacilities(problem))
    least = std::min(least, candidate.value);
  return least;
}

void requireSoundOnNetwork(const Problem& problem, const Result& result) {
  const Model& model = problem.model();
  const auto& [nodes, segments] = result.facility;
  const auto has = [&held = nodes](int node) {
    return std::count(held.begin(), held.end(), node) == 1;
  };
  REQUIRE(segments.size() + 1 == nodes.size());
  for (const auto& [index, start, end] : segments) {
    const Edge& edge = problem.network().edge(index);
    REQUIRE((start == 0 && end == edge.length && has(edge.from) && has(edge.to)));
  }
  if (model.root) REQUIRE(has(*model.root));

  const Evaluation afresh = evaluate(problem, result.facility);
  REQUIRE(result.evaluation.value == afresh.value);
  if (problem.isTactical()) REQUIRE_FALSE(exceeds(afresh.length, model.budget));
  REQUIRE(result.lowerBound >= 0);
  REQUIRE(result.lowerBound <= afresh.value);
  const bool isProven = result.lowerBound >= afresh.value * (1 - kOptimalityGap);
  REQUIRE((result.status == Status::Optimal) == isProven);
}

} // namespace trunkline::testing
