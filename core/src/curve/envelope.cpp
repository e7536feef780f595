#include "curve/envelope.hpp"

#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

void sortByLength(std::vector<CurvePoint>& points) {
  std::sort(points.begin(), points.end(), [](const CurvePoint& a, const CurvePoint& b) {
    return std::pair(a.length, a.cost) < std::pair(b.length, b.cost);
  });
}

} // namespace

double justShortOf(double length) { return length * (1 - 4 * kRoundingSlack); }

std::vector<CurvePoint> withoutFacilities(const std::vector<CurvePoint>& points) {
  std::vector<CurvePoint> figures;
  figures.reserve(points.size());
  for (const CurvePoint& point : points) figures.push_back({point.length, point.cost, 0, {}});
  return figures;
}

std::vector<CurvePoint> stepsOf(std::vector<CurvePoint> points) {
  sortByLength(points);
  std::vector<CurvePoint> steps;
  for (CurvePoint& point : points) {
    if (steps.empty() || exceeds(steps.back().cost, point.cost)) steps.push_back(std::move(point));
  }
  return steps;
}

double fallBetween(const CurvePoint& left, const CurvePoint& right) {
  return (left.cost - right.cost) / (right.length - left.length);
}

bool isBelowChord(const CurvePoint& left, const CurvePoint& point, const CurvePoint& right) {
  if (!(left.length < point.length && point.length < right.length)) return false;
  const double alpha = fallBetween(left, right);
  return point.cost + alpha * point.length <
         (left.cost + alpha * left.length) * (1 - kOptimalityGap);
}

double triangleHeight(const CurvePoint& left, const CurvePoint& right) {
  const double fall = fallBetween(left, right);
  const double steeper = left.alpha - fall;
  const double flatter = fall - right.alpha;
  if (!(steeper > 0 && flatter > 0)) return 0;
  return (right.length - left.length) / (1 / steeper + 1 / flatter);
}

std::vector<CurvePoint> cornersOf(std::vector<CurvePoint> points) {
  sortByLength(points);
  std::vector<CurvePoint> corners;
  for (CurvePoint& point : points) {
    if (!corners.empty() && !exceeds(corners.back().cost, point.cost)) continue;
    while (corners.size() > 1 && !isBelowChord(corners.end()[-2], corners.back(), point))
      corners.pop_back();
    corners.push_back(std::move(point));
  }
  return corners;
}

} // namespace trunkline
