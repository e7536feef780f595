#include "support/random_network.hpp"

#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/numeric.hpp"
#include "support/random_discrete.hpp"
#include "support/random_facility.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace trunkline::testing {
namespace {

int naiveEnds(const Network& network, const std::vector<int>& edges) {
  std::vector<int> points(network.nodeCount());
  std::iota(points.begin(), points.end(), 0);
  for (const int index : edges) {
    const auto [from, to, length] = network.edge(index);
    if (length == 0) std::replace(points.begin(), points.end(), +points[from], +points[to]);
  }
  std::vector<int> degrees(network.nodeCount());
  for (const int index : edges) {
    const auto [from, to, length] = network.edge(index);
    if (length == 0) continue;
    ++degrees[points[from]];
    ++degrees[points[to]];
  }
  return static_cast<int>(std::count(degrees.begin(), degrees.end(), 1));
}

/// Tries every tree of the network, as a set of edges.
struct TreeEnumeration {
  const Network& network;
  int maxEnds;
  std::vector<double> shortest; ///< By set of nodes.
  std::vector<int> edges = {};

  /// Each tree is reached once: it takes the first edge that leaves it, of those not yet passed.
  void grow(NodeSet nodes, double length, std::uint64_t passed) {
    // No tree has fewer ends than a part of it.
    if (naiveEnds(network, edges) > maxEnds) return;
    shortest[nodes] = std::min(shortest[nodes], length);
    for (int index = 0; index < network.edgeCount(); ++index) {
      const Edge& edge = network.edge(index);
      if ((passed >> index & 1U) != 0 ||
          testing::holds(nodes, edge.from) == testing::holds(nodes, edge.to))
        continue;
      passed |= std::uint64_t{1} << index;
      const NodeSet more = nodes | 1U << edge.from | 1U << edge.to;
      if (std::countr_zero(more) < std::countr_zero(nodes)) continue;
      edges.push_back(index);
      grow(more, length + edge.length, passed);
      edges.pop_back();
    }
  }
};

/// By set of nodes, the length of the shortest tree on just them that has few enough ends.
std::vector<double> shortestLengths(const Network& network, std::optional<int> maxEnds) {
  std::vector<double> lengths(1U << network.nodeCount(), kInfinity);
  if (maxEnds) {
    TreeEnumeration trees{network, *maxEnds, lengths};
    for (int node = 0; node < network.nodeCount(); ++node) trees.grow(1U << node, 0, 0);
    return trees.shortest;
  }
  for (NodeSet nodes = 1; nodes < lengths.size(); ++nodes) {
    const std::optional<Facility> tree = shortestTreeOn(network, nodes);
    if (!tree) continue;
    lengths[nodes] = 0;
    for (const Segment& segment : tree->segments) lengths[nodes] += segment.end;
  }
  return lengths;
}

Objective anyLambda(Random& random, int count) {
  if (random.chance(0.5))
    return General{random.weights(count, static_cast<Numbers>(random.integer(1, 3)))};
  const int skip = random.integer(0, (count - 1) / 2 + (count > 1 ? 1 : 0));
  return Trimmed{skip, random.chance(0.4) ? 1 : random.integer(1, count - skip)};
}

} // namespace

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

Problem madeNonConvex(Random& random, const Problem& problem) {
  const int kind = random.integer(0, 2);
  Model model = problem.model();
  if (kind > 0) {
    model.maxEnds = random.chance(0.6) ? 2 : random.integer(3, 4);
    // The limit seldom matters to a short facility.
    const int stretch = random.integer(1, 3);
    model.budget *= stretch;
    model.alpha /= stretch * stretch;
  }
  const Objective objective =
      kind < 2 ? anyLambda(random, problem.customerCount()) : General{problem.lambda()};
  return Problem::onNetwork(problem.network(), problem.demand(), objective, model);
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
  const std::vector<double> lengths = shortestLengths(problem.network(), model.maxEnds);
  std::vector<Candidate> candidates;
  for (NodeSet nodes = 1; nodes < 1U << problem.network().nodeCount(); ++nodes) {
    if (model.root && !holds(nodes, *model.root)) continue;
    const double length = lengths[nodes];
    if (length == kInfinity || (problem.isTactical() && exceeds(length, model.budget))) continue;
    Facility points;
    for (int node = 0; node < problem.network().nodeCount(); ++node) {
      if (holds(nodes, node)) points.nodes.push_back(node);
    }
    const double cost = naiveEvaluate(problem, points, d).transportCost;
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
  std::vector<int> edges;
  for (const Segment& segment : segments) edges.push_back(segment.edge);
  if (model.maxEnds) REQUIRE(naiveEnds(problem.network(), edges) <= *model.maxEnds);

  const Evaluation afresh = evaluate(problem, result.facility);
  REQUIRE(result.evaluation.value == afresh.value);
  if (problem.isTactical()) REQUIRE_FALSE(exceeds(afresh.length, model.budget));
  REQUIRE(result.lowerBound >= 0);
  REQUIRE(result.lowerBound <= afresh.value);
  const bool isProven = result.lowerBound >= afresh.value * (1 - kOptimalityGap);
  REQUIRE((result.status == Status::Optimal) == isProven);
}

} // namespace trunkline::testing
