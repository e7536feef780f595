#include "trunkline/curve.hpp"

#include "curve/bracket.hpp"
#include "curve/convex_curve.hpp"
#include "curve/staircase.hpp"
#include "cycles/network_problem.hpp"
#include "model/facility_geometry.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <numeric>
#include <utility>

namespace trunkline {
namespace {

/// The shortest facility that holds every node.
Facility wholeOf(const Problem& problem) {
  Facility whole{std::vector<int>(problem.network().nodeCount()), {}};
  std::iota(whole.nodes.begin(), whole.nodes.end(), 0);
  if (problem.hasCycles())
    return cycles::NetworkProblem(problem).spanningTree(whole.nodes).value_or(whole);
  const Tree& tree = problem.tree();
  for (int j = 0; j < tree.edgeCount(); ++j) whole.segments.push_back({j, 0, tree.edge(j).length});
  return whole;
}

Curve traceCurve(const Problem& problem, Sampler& sampler, double totalLength) {
  if (problem.hasCycles()) return traceBracket(problem, sampler, totalLength);
  return problem.model().discrete && problem.isTactical() ? traceStaircase(sampler, totalLength)
                                                          : traceConvexCurve(sampler);
}

} // namespace

Curve tradeOffCurve(const Problem& problem, const CurveOptions& options) {
  Sampler sampler(problem, options);
  checkApplies(problem, Method::Auto);
  Facility whole = wholeOf(problem);
  const double totalLength = problem.hasCycles() ? lengthOf(whole) : problem.tree().totalLength();
  Curve curve = traceCurve(problem, sampler, totalLength);
  std::vector<CurvePoint>& points = curve.points;
  if (problem.model().discrete && !problem.isTactical()) {
    curve.shape = CurveShape::Chain;
  } else if (exceeds(totalLength, points.back().length)) {
    points.push_back({totalLength, points.back().cost, 0, {}});
    if (options.keepsFacilities) points.back().facility = std::move(whole);
  }
  for (int p = 0; p + 1 < sizeOf(points); ++p) {
    points[p].alpha =
        (points[p].cost - points[p + 1].cost) / (points[p + 1].length - points[p].length);
  }
  points.back().alpha = 0;
  return curve;
}

} // namespace trunkline
