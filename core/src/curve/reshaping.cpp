#include "curve/reshaping.hpp"

#include "model/rooted_tree.hpp"
#include "support/numeric.hpp"
#include "trunkline/operations.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace trunkline {

Facility partNearest(const Problem& problem, const Facility& facility, const Facility& other) {
  const Tree& tree = problem.tree();
  Facility shared = intersect(tree, facility, other);
  if (shared != Facility{}) return shared;

  const std::vector<double> distances = evaluate(problem, other).distances;
  Point nearest;
  double least = kInfinity;
  const auto consider = [&](Point point, double distance) {
    if (distance >= least) return;
    nearest = point;
    least = distance;
  };
  for (const int node : facility.nodes) consider(Point::atNode(node), distances[node]);
  for (const auto& [index, start, end] : facility.segments) {
    const Edge& edge = tree.edge(index);
    consider(Point::onEdge(tree, index, start), distances[edge.from] + start);
    consider(Point::onEdge(tree, index, end), distances[edge.to] + edge.length - end);
  }
  return nearest.facility();
}

Facility shortened(const Problem& problem, const Facility& facility, const Facility& part,
                   double share) {
  const RootedTree tree(problem.tree(), part.nodes.empty()
                                            ? Point::onEdge(problem.tree(), part.segments[0].edge,
                                                            part.segments[0].start)
                                            : Point::atNode(part.nodes[0]));
  const std::vector<double> toPart = evaluate(problem, part).distances;
  const std::vector<double> toFacility = evaluate(problem, facility).distances;
  std::vector<double> deepest(tree.size()); // At which anyone below is to be served.
  std::vector<double> built(tree.size());
  for (int v = tree.size() - 1; v > 0; --v) {
    const int parent = tree.parent(v);
    const double distance = std::lerp(toPart[tree.node(v)], toFacility[tree.node(v)], share);
    deepest[v] = std::max(deepest[v], tree.depth(v) - distance);
    deepest[parent] = std::max(deepest[parent], deepest[v]);
    built[v] = std::clamp(deepest[v] - tree.depth(parent), 0.0, tree.length(v));
  }
  // Rounding leaves slivers beside the facility, which would count as ends, and may fall short of
  // the part.
  return unite(problem.tree(), part, intersect(problem.tree(), tree.facility(built), facility));
}

Facility extrapolated(const Problem& problem, Facility facility, const Facility& other,
                      double change) {
  const Tree& tree = problem.tree();
  std::vector<std::optional<Segment>> before(tree.edgeCount());
  for (const Segment& segment : other.segments) before[segment.edge] = segment;

  const auto onward = [&](double outward) {
    return std::max(change > 0 ? outward : -outward, 0.0);
  };
  std::vector<std::pair<double, double>> moves;
  double moved = 0;
  for (const auto& [edge, start, end] : facility.segments) {
    const bool canFall = start > 0;
    const bool canRise = end < tree.edge(edge).length;
    const double origin = canFall == canRise ? (start + end) / 2 : (canFall ? end : start);
    const Segment old = before[edge].value_or(Segment{edge, origin, origin});
    moves.emplace_back(canFall ? onward(old.start - start) : 0,
                       canRise ? onward(end - old.end) : 0);
    moved += moves.back().first + moves.back().second;
  }
  if (moved == 0) return facility;
  for (int s = 0; s < sizeOf(moves); ++s) {
    auto& [edge, start, end] = facility.segments[s];
    start = std::clamp(start - change * (moves[s].first / moved), 0.0, end);
    end = std::clamp(end + change * (moves[s].second / moved), start, tree.edge(edge).length);
  }
  return unite(tree, facility, {});
}

} // namespace trunkline
