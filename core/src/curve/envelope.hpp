#pragma once

// The geometry of points (length, cost): which of them make a curve, and what can lie between.

#include "trunkline/curve.hpp"

#include <vector>

namespace trunkline {

/// A budget that just fails to pay for this length, whatever the rounding.
[[nodiscard]] double justShortOf(double length);

[[nodiscard]] std::vector<CurvePoint> withoutFacilities(const std::vector<CurvePoint>& points);

/// By length, the points that are cheaper than all shorter ones: an optimum need not be the
/// shortest of its cost.
[[nodiscard]] std::vector<CurvePoint> stepsOf(std::vector<CurvePoint> points);

[[nodiscard]] double fallBetween(const CurvePoint& left, const CurvePoint& right);

/// By more than the solver's own gap, at the chord's price.
[[nodiscard]] bool isBelowChord(const CurvePoint& left, const CurvePoint& point,
                                const CurvePoint& right);

/// Between the chord and the lines that fall through each point at its own `alpha`.
[[nodiscard]] double triangleHeight(const CurvePoint& left, const CurvePoint& right);

/// By length, the corners of the lower convex hull: a solve can land inside a straight stretch, or
/// on the level one at the end.
[[nodiscard]] std::vector<CurvePoint> cornersOf(std::vector<CurvePoint> points);

} // namespace trunkline
