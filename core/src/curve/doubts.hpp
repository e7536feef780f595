#pragma once

// How far the best known curve can lie above the true one, given solves that need not be proven.
//
// The optimum never rises with the budget, so a bound at one budget holds for all smaller ones. In
// the price it is concave and never falls, so the upper concave hull of the bounds is a bound too.

#include "trunkline/curve.hpp"

#include <map>
#include <vector>

namespace trunkline {

enum class Axis { Budget, Price };

/// What the solves at one budget or price have shown.
struct Probe {
  double bound = 0;
  double seconds = 0;   ///< The most that one of them was given.
  bool isFinal = false; ///< More time would show no more.
};

/// By budget or price.
using Probes = std::map<double, Probe>;

/// A step or a chord of the known curve that is not proven.
struct Doubt {
  double height = 0;    ///< The true curve is at most this far below it.
  double promise = 0;   ///< The part of that which a missing point could explain.
  double exploreAt = 0; ///< The budget or price at which to look for that point.
  double settleAt = 0;  ///< The one at which a proof shrinks the doubt, or finds a new point.
  Axis axis = Axis::Budget;
};

/// For the result of stepsOf, with a probe at `totalLength`. O(p log p) for p points and probes.
[[nodiscard]] std::vector<Doubt> doubtsOnSteps(const std::vector<CurvePoint>& steps,
                                               const Probes& probes, double totalLength);

/// For the result of cornersOf, with a probe at the price 0. O(p log p).
[[nodiscard]] std::vector<Doubt> doubtsOnChords(const std::vector<CurvePoint>& corners,
                                                const Probes& probes);

} // namespace trunkline
