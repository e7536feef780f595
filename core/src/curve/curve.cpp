#include "trunkline/curve.hpp"

#include "curve/bracket.hpp"
#include "curve/convex_curve.hpp"
#include "curve/preview.hpp"
#include "curve/staircase.hpp"
#include "trunkline/solve.hpp"

namespace trunkline {

Curve tradeOffCurve(const Problem& problem, const CurveOptions& options) {
  Sampler sampler(problem, options);
  checkApplies(problem, Method::Auto);
  if (problem.hasCycles() || !problem.isConvex()) return traceBracket(problem, sampler);
  if (sampler.outline().shape() == CurveShape::Convex || !problem.isTactical()) {
    return traceConvexCurve(sampler);
  }
  if (!needsPreview(problem, options)) return traceStaircase(sampler);

  // The preview is apart, so that a curve which runs to its end is the same whoever listens.
  Curve preview = tracePreview(sampler);
  if (sampler.isStopped()) return preview;
  sampler.showUntilBeaten(preview);
  Curve curve = traceStaircase(sampler);
  if (sampler.isStopped() && preview.error < curve.error) return preview;
  return curve;
}

} // namespace trunkline
