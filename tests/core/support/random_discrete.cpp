#include "support/random_discrete.hpp"

#include "support/enumeration.hpp"
#include "support/numeric.hpp"
#include "support/random_facility.hpp"

#include <algorithm>

namespace trunkline::testing {
namespace {

/// With level stretches, steep ones, and at times a cost at distance 0.
PiecewiseCost randomPiecewise(Random& random) {
  const auto draw = [&](int low, int high) { return 0.5 * random.integer(low, high); };
  PiecewiseCost piecewise{{{draw(0, 2), draw(0, 1)}}};
  for (int more = random.integer(0, 4); more > 0; --more) {
    const CostPoint last = piecewise.points.back();
    piecewise.points.push_back(
        {last.distance + draw(1, random.chance(0.5) ? 4 : 40), last.cost + draw(0, 3) * 4});
  }
  return piecewise;
}

CostFunction randomCost(Random& random) {
  switch (random.integer(0, 3)) {
  case 0: return DistanceCost{};
  case 1: return PowerCost{random.integer(1, 6) / 2.0};
  case 2: return CoverCost{static_cast<double>(random.integer(0, random.chance(0.7) ? 3 : 30))};
  default: return randomPiecewise(random);
  }
}

} // namespace

Problem madeDiscrete(const Problem& problem) {
  Model model = problem.model();
  model.discrete = true;
  return problem.withModel(model);
}

Problem withRandomExtensions(Random& random, const Problem& plain) {
  const Network& network = plain.network();
  const auto anyNode = [&] { return random.integer(0, network.nodeCount() - 1); };
  Demand demand = plain.demand();
  if (random.chance(0.4)) {
    demand.groups.resize(random.integer(1, 15));
    for (auto& group : demand.groups) {
      group = random.chance(0.5) ? std::vector{anyNode()} : randomGroup(random, network, anyNode());
    }
    demand.weights = random.weights(sizeOf(demand.groups), random.tameNumbers());
  }
  const int m = sizeOf(demand.weights);
  if (random.chance(0.5)) demand.costs.resize(random.chance(0.5) ? 1 : m);
  for (CostFunction& cost : demand.costs) cost = randomCost(random);
  while (random.chance(0.3)) demand.existing.nodes.push_back(anyNode());
  while (network.edgeCount() > 0 && random.chance(0.3)) {
    demand.existing.segments.push_back(randomSegment(random, network));
  }
  Model model = plain.model();
  if (!plain.isTactical() && !plain.hasCycles() && random.chance(0.5)) {
    model.beta = random.integer(1, 6) / 2.0;
    model.alpha *= random.integer(0, 2) / 4.0;
  }
  return Problem::onNetwork(network, demand, random.objective(m), model);
}

Problem randomDiscreteProblem(Random& random, int nodeCount, Numbers numbers, bool isExtended) {
  const Problem drawn = random.problem(nodeCount, numbers);
  const Tree& tree = drawn.tree();
  Model model = drawn.model();
  model.discrete = true;
  // Above half of all weight, the price would leave a single node.
  if (random.chance(0.5)) model.alpha /= 4;
  if (drawn.isTactical() && random.chance(0.3)) {
    const std::vector<int> nodes = randomGroup(random, tree, random.integer(0, nodeCount - 1));
    model.budget = 0;
    for (const Segment& segment : facilityOn(tree, nodes).segments) model.budget += segment.end;
  }
  // A budget that is short by about the allowance for rounding has two right answers.
  if (model.budget > tree.totalLength() * (1 - 10 * kRoundingSlack)) {
    model.budget = std::max(model.budget, tree.totalLength());
  }
  const Problem plain = drawn.withModel(model);
  return isExtended ? withRandomExtensions(random, plain) : plain;
}

} // namespace trunkline::testing
