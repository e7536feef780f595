#include "curve/outline.hpp"

#include "curve/envelope.hpp"
#include "model/facility_geometry.hpp"
#include "model/spanning_tree.hpp"
#include "support/numeric.hpp"

#include <utility>

namespace trunkline {
namespace {

CurveShape shapeOf(const Problem& problem) {
  if (problem.model().discrete) {
    return problem.isTactical() ? CurveShape::Staircase : CurveShape::Chain;
  }
  return problem.isConvex() ? CurveShape::Convex : CurveShape::Polyline;
}

} // namespace

Outline::Outline(const Problem& problem)
    : shape_(shapeOf(problem)), amplestBudget_(problem.network().totalLength()) {
  if (shape_ == CurveShape::Chain || shape_ == CurveShape::Polyline) return;
  Facility whole = spanningTree(problem.network());
  // Otherwise the best facility may be longer still, as a path through all nodes is.
  const std::optional<int> maxEnds = problem.model().maxEnds;
  if (maxEnds && endsOf(problem.network(), whole) > *maxEnds) return;
  amplestBudget_ = lengthOf(whole);
  whole_ = std::move(whole);
}

Curve Outline::through(std::vector<CurvePoint> points, double error) const {
  if (shape_ == CurveShape::Staircase) {
    points = stepsOf(std::move(points));
  } else if (shape_ != CurveShape::Polyline) {
    points = cornersOf(std::move(points));
  }
  if (whole_ && exceeds(amplestBudget_, points.back().length)) {
    points.push_back(
        {amplestBudget_, points.back().cost, 0, points.back().facility ? whole_ : std::nullopt});
  }
  for (int p = 0; p + 1 < sizeOf(points); ++p) {
    points[p].alpha = fallBetween(points[p], points[p + 1]);
  }
  points.back().alpha = 0;
  return {shape_, std::move(points), error};
}

} // namespace trunkline
