#include "model/facility_geometry.hpp"

#include "support/checks.hpp"
#include "support/disjoint_sets.hpp"
#include "support/numeric.hpp"

#include <algorithm>

namespace trunkline {
namespace {

void checkHasNoCycle(const Network& network, const Facility& facility) {
  DisjointSets pieces(network.nodeCount());
  std::vector<bool> isSeen(network.edgeCount());
  for (const auto& [index, start, end] : facility.segments) {
    const Edge& edge = network.edge(index);
    if (start > 0 || end < edge.length || isSeen[index]) continue;
    isSeen[index] = true;
    if (!pieces.unite(edge.from, edge.to)) {
      rejectInput("the facility must be a tree, but " + numbered("edge", index) +
                  " closes a cycle in it; leave out one edge of that cycle");
    }
  }
}

} // namespace

void checkOnNetwork(const Network& network, const Facility& facility, const std::string& name) {
  for (const int node : facility.nodes) {
    if (node < 0 || node >= network.nodeCount()) {
      rejectInput(name + " holds the unknown " + numbered("node", node));
    }
  }
  for (const auto& [edge, start, end] : facility.segments) {
    if (edge < 0 || edge >= network.edgeCount()) {
      rejectInput(name + " has a segment on the unknown " + numbered("edge", edge));
    }
    if (!(start >= 0 && start <= end && end <= network.edge(edge).length)) {
      rejectInput(name + " has a segment that does not lie within " + numbered("edge", edge));
    }
  }
}

void checkIsTree(const Network& network, const Facility& facility) {
  if (network.hasCycles()) checkHasNoCycle(network, facility);
  // In a forest, the pieces number the nodes and segments less the places where two of them meet.
  std::vector<bool> holdsNode(network.nodeCount());
  std::vector<bool> usesEdge(network.edgeCount());
  int pieces = 0;
  for (const int node : facility.nodes) holdsNode[node] = true;
  for (const auto& [index, start, end] : facility.segments) {
    if (usesEdge[index]) rejectInput("the facility has two segments on " + numbered("edge", index));
    usesEdge[index] = true;
    const Edge& edge = network.edge(index);
    if (start == 0) holdsNode[edge.from] = true;
    if (end == edge.length) holdsNode[edge.to] = true;
    pieces += 1 - static_cast<int>(start == 0) - static_cast<int>(end == edge.length);
  }
  pieces += static_cast<int>(std::count(holdsNode.begin(), holdsNode.end(), true));
  if (pieces == 0) rejectInput("the facility is empty");
  if (pieces > 1) {
    rejectInput("the facility is not connected: it has " + std::to_string(pieces) + " pieces");
  }
}

double lengthOf(const Facility& facility) {
  Sum length;
  for (const Segment& segment : facility.segments) length += segment.end - segment.start;
  return length.value();
}

bool fitsBudget(const Facility& facility, double budget) {
  double blur = 0;
  for (const Segment& segment : facility.segments) {
    if (segment.start > 0) blur += 16 * kEpsilon * segment.end;
  }
  return !exceeds(lengthOf(facility), budget + blur);
}

int endsOf(const Network& network, const Facility& facility) {
  DisjointSets places(network.nodeCount());
  for (const Segment& segment : facility.segments) {
    const Edge& edge = network.edge(segment.edge);
    if (edge.length == 0) places.unite(edge.from, edge.to);
  }
  std::vector<int> degrees(network.nodeCount());
  int endsInsideEdges = 0;
  for (const auto& [index, start, end] : facility.segments) {
    if (start == end) continue;
    const Edge& edge = network.edge(index);
    ++(start == 0 ? degrees[places.find(edge.from)] : endsInsideEdges);
    ++(end == edge.length ? degrees[places.find(edge.to)] : endsInsideEdges);
  }
  return endsInsideEdges + static_cast<int>(std::count(degrees.begin(), degrees.end(), 1));
}

double diameterOf(const RootedTree& rooted, const Facility& facility) {
  // Shrinking all that is not built to nothing leaves a tree of the same diameter.
  std::vector<double> builtOn(rooted.base().edgeCount());
  for (const Segment& segment : facility.segments) {
    builtOn[segment.edge] = segment.end - segment.start;
  }
  std::vector<double> height(rooted.size());
  double diameter = 0;
  for (int v = rooted.size() - 1; v > 0; --v) {
    const double arm = height[v] + builtOn[rooted.edge(v)];
    double& longest = height[rooted.parent(v)];
    diameter = std::max(diameter, longest + arm);
    longest = std::max(longest, arm);
  }
  return diameter;
}

double diameterOf(const Network& network, const Facility& facility) {
  if (facility.segments.empty()) return 0;
  // The facility as a tree of its own, in which an end inside an edge is a new node.
  std::vector<int> numbers(network.nodeCount(), -1);
  int count = 0;
  const auto numberOf = [&](int node, bool isReached) {
    if (!isReached) return count++;
    if (numbers[node] < 0) numbers[node] = count++;
    return numbers[node];
  };
  std::vector<Edge> edges;
  Facility whole;
  for (const auto& [index, start, end] : facility.segments) {
    const Edge& edge = network.edge(index);
    whole.segments.push_back({sizeOf(edges), 0, end - start});
    edges.push_back(
        {numberOf(edge.from, start == 0), numberOf(edge.to, end == edge.length), end - start});
  }
  const Tree own(count, std::move(edges));
  return diameterOf(RootedTree(own, Point::atNode(0)), whole);
}

std::vector<double> distancesTo(const RootedTree& rooted, const Facility& facility) {
  const Tree& tree = rooted.base();
  std::vector<double> distance(tree.nodeCount(), kInfinity);
  const auto lower = [&](int node, double bound) {
    distance[node] = std::min(distance[node], bound);
  };
  for (const int node : facility.nodes) distance[node] = 0;
  for (const Segment& segment : facility.segments) {
    const Edge& edge = tree.edge(segment.edge);
    lower(edge.from, segment.start);
    lower(edge.to, edge.length - segment.end);
  }
  for (int v = rooted.size() - 1; v > 0; --v) {
    lower(rooted.node(rooted.parent(v)), distance[rooted.node(v)] + rooted.length(v));
  }
  for (int v = 1; v < rooted.size(); ++v) {
    lower(rooted.node(v), distance[rooted.node(rooted.parent(v))] + rooted.length(v));
  }
  return distance;
}

} // namespace trunkline
