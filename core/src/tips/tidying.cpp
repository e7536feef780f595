#include "tips/tidying.hpp"

#include "model/facility_geometry.hpp"
#include "model/ordered_median.hpp"
#include "rooted/rounding.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trunkline::tips {
namespace {

/// Below this share of a tip's length, shortening it would only trade one rounding for another.
constexpr double kLeastShortening = 1e-9;

Point middleOf(const Tree& tree, const Segment& segment) {
  return Point::onEdge(tree, segment.edge, (segment.start + segment.end) / 2);
}

/// By vertex, for a facility that holds the root.
std::vector<double> builtOf(const RootedTree& tree, const Facility& facility) {
  std::vector<Segment> onEdge(tree.base().edgeCount());
  for (const Segment& segment : facility.segments) onEdge[segment.edge] = segment;
  std::vector<double> built(tree.size());
  for (int v = 1; v < tree.size(); ++v) {
    const auto [edge, start, end] = onEdge[tree.edge(v)];
    const double top = tree.offsetAt(v, 0);
    if (start <= top && top <= end)
      built[v] = tree.base().edge(tree.edge(v)).to == tree.node(v) ? end - top : top - start;
  }
  return built;
}

void shorten(const Problem& problem, const RootedTree& tree, std::span<const double> costs,
             std::vector<double>& built) {
  const std::vector<double> limits = toleratedCosts(problem.lambda(), costs);
  std::vector<double> leeways(tree.size(), kInfinity);
  for (int v = tree.size() - 1; v > 0; --v) {
    const int node = tree.node(v);
    if (const double weight = problem.weights()[node]; weight > 0)
      leeways[v] = std::min(leeways[v], (limits[node] - costs[node]) / weight);
    const double taken =
        leeways[v] > kLeastShortening * built[v] ? std::min(leeways[v], built[v]) : 0;
    built[v] -= taken;
    double& above = leeways[tree.parent(v)];
    above = std::min(above, built[v] > 0 ? 0 : leeways[v] - taken);
  }
}

} // namespace

Facility tidied(const Problem& problem, Facility facility) {
  if (facility.segments.empty()) return facility;
  Evaluation evaluation = evaluate(problem, facility);
  const double value = evaluation.value;
  const auto keepIfAlike = [&](Facility other) {
    if (problem.isTactical() && !fitsBudget(other, problem.model().budget)) return;
    Evaluation its = evaluate(problem, other);
    if (std::abs(its.value - value) > value * kOptimalityGap / 20 || its.ends > evaluation.ends)
      return;
    facility = std::move(other);
    evaluation = std::move(its);
  };

  // The root's own end can only be judged from another root.
  const std::optional<int> root = problem.model().root;
  Point point = root ? Point::atNode(*root) : middleOf(problem.tree(), facility.segments.front());
  for (int pass = root ? 1 : 0; pass < 2; ++pass) {
    const RootedTree tree(problem.tree(), point);
    std::vector<double> built = builtOf(tree, facility);
    shorten(problem, tree, evaluation.costs, built);
    keepIfAlike(tree.facility(built));
    built = builtOf(tree, facility);
    if (pass == 1) keepIfAlike(roundedFacility(tree, built, kSimplexNoise));

    int furthest = 0;
    for (int v = 1; v < tree.size(); ++v) {
      const auto reach = [&](int u) { return u == 0 ? 0 : tree.depth(tree.parent(u)) + built[u]; };
      if (built[v] > 0 && reach(v) > reach(furthest)) furthest = v;
    }
    if (furthest > 0) {
      const double offset = tree.offsetAt(furthest, built[furthest]);
      point = Point::onEdge(problem.tree(), tree.edge(furthest), offset);
    }
  }
  return facility;
}

} // namespace trunkline::tips
