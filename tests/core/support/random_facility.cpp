#include "support/random_facility.hpp"

#include <algorithm>

namespace trunkline::testing {
namespace {

bool holds(const std::vector<int>& nodes, int node) {
  return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

} // namespace

std::vector<int> randomGroup(Random& random, const Network& network, int start) {
  const double eagerness = random.real(0, 1);
  std::vector<int> nodes{start};
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (const Neighbour& next : network.neighbours(nodes[i])) {
      if (!holds(nodes, next.node) && random.chance(eagerness)) nodes.push_back(next.node);
    }
  }
  return nodes;
}

Segment randomSegment(Random& random, const Network& network) {
  const int edge = random.integer(0, network.edgeCount() - 1);
  const double end = random.real(0, network.edge(edge).length);
  return {edge, random.chance(0.3) ? end : random.real(0, end), end};
}

Facility randomFacility(Random& random, const Tree& tree, std::optional<int> root) {
  if (!root && tree.edgeCount() > 0 && random.chance(0.2))
    return {{}, {randomSegment(random, tree)}};
  const int start = root.value_or(random.integer(0, tree.nodeCount() - 1));
  Facility facility{randomGroup(random, tree, start), {}};
  for (int edge = 0; edge < tree.edgeCount(); ++edge) {
    const auto [from, to, length] = tree.edge(edge);
    const bool holdsFrom = holds(facility.nodes, from);
    const bool holdsTo = holds(facility.nodes, to);
    if ((holdsFrom && holdsTo) || ((holdsFrom || holdsTo) && random.chance(0.5))) {
      const double cut = random.real(0, length);
      facility.segments.push_back({edge, holdsFrom ? 0 : cut, holdsTo ? length : cut});
    }
  }
  return facility;
}

} // namespace trunkline::testing
