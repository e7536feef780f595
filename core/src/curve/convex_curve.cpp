#include "curve/convex_curve.hpp"

#include "curve/envelope.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace trunkline {
namespace {

/// Between two points, whose `alpha` is the price at which they were found.
struct Stretch {
  double height;
  int left, right;

  bool operator<(const Stretch& other) const { return height < other.height; }
};

} // namespace

Curve traceConvexCurve(Sampler& sampler) {
  auto [first, firstGap] = sampler.atBudget(0);
  auto [last, lastGap] = sampler.atPrice(0);
  first.alpha = kInfinity;
  std::vector<CurvePoint> points{first};
  std::priority_queue<Stretch> open;
  const auto addStretch = [&](int left, int right) {
    open.push({triangleHeight(points[left], points[right]), left, right});
  };
  if (last.length > 0) {
    points.push_back(std::move(last));
    addStretch(0, 1);
  }

  const double endGaps = firstGap + lastGap;
  const double worstError = first.cost; // No cost is below 0, however little is proven.
  const auto error = [&] {
    return std::min((open.empty() ? 0 : open.top().height) + endGaps, worstError);
  };
  while (!open.empty() && sampler.wantsMore(points, error())) {
    const auto [height, left, right] = open.top();
    const double alpha = fallBetween(points[left], points[right]);
    auto [point, gap] = sampler.atPrice(alpha);
    if (gap > 0) break;
    open.pop();
    if (!isBelowChord(points[left], point, points[right])) continue;
    point.alpha = alpha;
    points.push_back(std::move(point));
    addStretch(left, sizeOf(points) - 1);
    addStretch(sizeOf(points) - 1, right);
  }
  return sampler.outline().through(std::move(points), error());
}

} // namespace trunkline
