#include "trunkline/operations.hpp"

#include "model/facility_geometry.hpp"
#include "model/repair.hpp"
#include "support/checks.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>

namespace trunkline {
namespace {

/// With every node that a segment touches, and with overlapping segments joined; all in order.
Facility tidied(const Network& network, Facility facility) {
  std::sort(facility.segments.begin(), facility.segments.end(), [](const auto& a, const auto& b) {
    return std::tie(a.edge, a.start) < std::tie(b.edge, b.start);
  });
  std::vector<Segment> joined;
  for (const Segment& segment : facility.segments) {
    const Edge& edge = network.edge(segment.edge);
    if (segment.start == 0) facility.nodes.push_back(edge.from);
    if (segment.end == edge.length) facility.nodes.push_back(edge.to);
    if (edge.length > 0 && (segment.end == 0 || segment.start == edge.length)) continue;
    if (!joined.empty() && joined.back().edge == segment.edge &&
        joined.back().end >= segment.start) {
      joined.back().end = std::max(joined.back().end, segment.end);
    } else {
      joined.push_back(segment);
    }
  }
  std::vector<int>& nodes = facility.nodes;
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  return {nodes, joined};
}

} // namespace

Facility unite(const Network& network, const Facility& a, const Facility& b) {
  checkOnNetwork(network, a, "the first facility");
  checkOnNetwork(network, b, "the second facility");
  Facility both = a;
  both.nodes.insert(both.nodes.end(), b.nodes.begin(), b.nodes.end());
  both.segments.insert(both.segments.end(), b.segments.begin(), b.segments.end());
  return tidied(network, both);
}

Facility intersect(const Network& network, const Facility& a, const Facility& b) {
  const Facility first = unite(network, a, {});
  const Facility second = unite(network, {}, b);
  Facility shared;
  std::set_intersection(first.nodes.begin(), first.nodes.end(), second.nodes.begin(),
                        second.nodes.end(), std::back_inserter(shared.nodes));
  auto one = first.segments.begin();
  auto other = second.segments.begin();
  while (one != first.segments.end() && other != second.segments.end()) {
    const Segment overlap{one->edge, std::max(one->start, other->start),
                          std::min(one->end, other->end)};
    if (one->edge == other->edge && overlap.start <= overlap.end)
      shared.segments.push_back(overlap);
    ++(std::tie(one->edge, one->end) < std::tie(other->edge, other->end) ? one : other);
  }
  return tidied(network, shared);
}

Fit fitOf(const Problem& problem, const Facility& facility) {
  checkOnNetwork(problem.network(), facility, "the facility");
  const Facility tidy = tidied(problem.network(), facility);
  const Model& model = problem.model();
  const auto isWhole = [&](const Segment& segment) {
    return segment.start == 0 && segment.end == problem.network().edge(segment.edge).length;
  };
  return {!problem.isTactical() || fitsBudget(tidy, model.budget),
          !model.root || std::binary_search(tidy.nodes.begin(), tidy.nodes.end(), *model.root),
          !model.discrete || std::all_of(tidy.segments.begin(), tidy.segments.end(), isWhole),
          !model.maxEnds || endsOf(problem.network(), tidy) <= *model.maxEnds};
}

Repair repair(const Problem& problem, int root, std::span<const double> built) {
  if (problem.hasExtensions()) rejectInput("the repair does not cover extensions");
  checkOnNetwork(problem.tree(), {{root}, {}}, "the root");
  if (sizeOf(built) != problem.tree().edgeCount())
    rejectInput("there must be one length for each edge");
  const RootedTree tree(problem.tree(), Point::atNode(root));

  Repair result;
  result.costs.resize(tree.size());
  std::vector<double> byVertex(tree.size());
  std::vector<double> unbuilt(tree.size());
  for (int v = 1; v < tree.size(); ++v) {
    byVertex[v] = built[tree.edge(v)];
    if (!isAmount(byVertex[v]) || byVertex[v] > tree.length(v)) {
      rejectInput("the length built on " + numbered("edge", tree.edge(v)) +
                  " must be between 0 and that edge's length");
    }
    unbuilt[v] = unbuilt[tree.parent(v)] + (tree.length(v) - byVertex[v]);
    result.costs[tree.node(v)] = problem.cost(tree.node(v), unbuilt[v]);
  }
  result.pieces = tree.pieces(byVertex);
  result.transportCost = orderedMedian(problem.lambda(), result.costs);
  result.facility = tree.facility(repairConnectivity(tree, byVertex));
  return result;
}

} // namespace trunkline
