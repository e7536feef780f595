#pragma once

// The least cost against the facility's length.

#include "trunkline/facility.hpp"
#include "trunkline/problem.hpp"

#include <functional>
#include <limits>
#include <optional>
#include <vector>

namespace trunkline {

enum class CurveShape {
  Convex,    ///< Continuous models: straight between the points.
  Staircase, ///< Discrete tactical: level from each point until the next.
  Chain,     ///< Discrete strategic: only the points, which are the optima as α falls.
  /// Continuous models with a limit on ends or a rising λ: straight between the points, but not
  /// convex.
  Polyline,
};

struct CurvePoint {
  double length = 0;
  double cost = 0; ///< The ordered median, plus β·diameter.
  /// The fall in cost for each unit of length up to the next point; 0 at the last. On a convex
  /// curve or a chain, this point is the strategic optimum for every α from here up to the previous
  /// point's, to within the curve's error.
  double alpha = 0;
  /// On a polyline it may be shorter or cheaper than the point.
  std::optional<Facility> facility;
};

struct Curve {
  CurveShape shape = CurveShape::Convex;
  /// By increasing length, from 0. A convex curve and a staircase end at the whole tree, or at a
  /// minimum spanning tree if the network has cycles, unless that has too many ends. Otherwise the
  /// last point is the cheapest facility, and no greater length costs less.
  std::vector<CurvePoint> points;
  /// The true curve is nowhere above this one, and at most this far below it. 0 if no point is
  /// missing or unproven.
  double error = 0;
};

struct CurveProgress {
  int solves = 0; ///< That have ended.
  /// Of the curve so far. Infinite until both of its ends are known.
  double error = std::numeric_limits<double>::infinity();
  double seconds = 0;
  /// The curve so far, without facilities. Absent until both of its ends are known.
  std::optional<Curve> curve = {};
};

struct CurveOptions {
  /// Refining stops once the error is within this share of the cost at length 0. By default it is
  /// finer than a chart can show, and 0 on small networks unless the curve is a polyline.
  std::optional<double> tolerance = {};
  int maxPoints = 5000;
  double timeLimit = 30; ///< In seconds.
  bool keepsFacilities = false;
  /// Called a few times a second, also during one long solve. Returning false stops the refining as
  /// the time limit would.
  std::function<bool(const CurveProgress&)> onProgress = {};
};

/// The model's budget and α are ignored. Throws Error where `solve` would. With cycles, a limit on
/// ends or a rising λ, no solve gets more than a quarter of the time, so the points depend on the
/// clock until all are proven.
[[nodiscard]] Curve tradeOffCurve(const Problem& problem, const CurveOptions& options = {});

} // namespace trunkline
