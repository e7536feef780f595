#include "cycles/relaxation/fractions.hpp"

#include "support/frontier.hpp"

#include <algorithm>

namespace trunkline::cycles {

std::vector<float> arcsOf(const Region& region, const Facility& facility) {
  const Arcs& arcs = region.arcs();
  std::vector<bool> isBuilt(arcs.byLength().size());
  for (const Segment& segment : facility.segments) isBuilt[segment.edge] = true;
  std::vector<float> built(arcs.size());
  std::vector<int> reached{region.root() >= 0 ? region.root() : facility.nodes.front()};
  built[arcs.start(reached[0])] = 1;
  for (int next = 0; next < sizeOf(reached); ++next) {
    for (int arc = arcs.start(reached[next]) + 1; arc < arcs.end(reached[next]); ++arc) {
      if (!isBuilt[arcs[arc].edge] || built[arc] > 0) continue;
      built[arcs[arc].twin] = 1;
      reached.push_back(arcs[arc].tail);
    }
  }
  return built;
}

std::vector<double> presenceOf(const Arcs& arcs, std::span<const double> built) {
  std::vector<double> presence(arcs.nodeCount());
  for (int arc = 0; arc < arcs.size(); ++arc) presence[arcs[arc].head] += built[arc];
  return presence;
}

Sketch rounded(const Region& region, std::span<const double> built, double budget) {
  constexpr double kLeastPresence = 0.4;
  constexpr double kLeastValue = 0.1;
  const Arcs& arcs = region.arcs();
  const std::vector<double> presence = presenceOf(arcs, built);
  const auto mostPresent = std::max_element(presence.begin(), presence.end()) - presence.begin();
  Frontier frontier;
  frontier.push(0, arcs.start(region.root() >= 0 ? region.root() : static_cast<int>(mostPresent)));
  std::vector<bool> holds(arcs.nodeCount());
  std::vector<int> degrees(arcs.nodeCount());
  int spareEnds = arcs.maxEnds().value_or(arcs.nodeCount()) - 2;
  Sketch tree;
  while (!frontier.isEmpty()) {
    const Arc& taken = arcs[frontier.pop().node];
    if (holds[taken.head] || taken.length > budget) continue;
    if (taken.tail >= 0) {
      if (degrees[taken.tail] >= 2 && spareEnds-- <= 0) continue;
      ++degrees[taken.tail];
      ++degrees[taken.head];
      tree.edges.push_back(taken.edge);
    }
    budget -= taken.length;
    holds[taken.head] = true;
    tree.nodes.push_back(taken.head);
    for (int arc = arcs.start(taken.head) + 1; arc < arcs.end(taken.head); ++arc) {
      const double value = built[arc] + built[arcs[arc].twin];
      const double wanted = std::min(1.0, presence[arcs[arc].tail]);
      if (value > kLeastValue && wanted >= kLeastPresence)
        frontier.push(-value - wanted, arcs[arc].twin);
    }
  }
  return tree;
}

} // namespace trunkline::cycles
