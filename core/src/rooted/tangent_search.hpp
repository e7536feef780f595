#pragma once

// Minimises a convex piecewise-linear function of one variable by cutting planes (Kelley 1960):
// keep one falling and one rising tangent, and look next where they meet. It ends on the exact
// breakpoint, and every step shrinks the product of the interval and the difference in slope at
// least fourfold.

#include "rooted/rooted_problem.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace trunkline {

/// A line that touches the function at `at` and is nowhere above it, with the prices that prove so.
struct Tangent {
  double at = 0;
  double intercept = 0; ///< Its height at 0, which keeps its digits however far away `at` is.
  double slope = 0;
  Prices prices;

  [[nodiscard]] double heightAt(double x) const { return intercept + slope * x; }
};

/// (1 − share)·a + share·b. Accurate even when the share is tiny, but not when 1 − share is.
[[nodiscard]] inline std::vector<double> mix(std::vector<double> a, const std::vector<double>& b,
                                             double share) {
  for (int i = 0; i < sizeOf(a); ++i) a[i] += share * (b[i] - a[i]);
  return a;
}

/// left.slope ≤ 0 < right.slope. Of several minima, the search finds the rightmost.
struct Bracket {
  Tangent left;
  Tangent right;

  [[nodiscard]] double meetingPoint() const {
    return std::clamp((left.intercept - right.intercept) / (right.slope - left.slope), left.at,
                      right.at);
  }

  /// The mix of the two tangents' prices whose line is level, and so bounds the minimum.
  [[nodiscard]] Prices levelPrices() const {
    const bool isLeftFlatter = -left.slope <= right.slope;
    const Tangent& flat = isLeftFlatter ? left : right;
    const Tangent& steep = isLeftFlatter ? right : left;
    const double share = flat.slope / (flat.slope - steep.slope);
    return {mix(flat.prices.mu, steep.prices.mu, share),
            flat.prices.alpha + share * (steep.prices.alpha - flat.prices.alpha)};
  }

  /// Takes in the tangent at the meeting point. False if that point is the minimum.
  bool narrow(Tangent tangent) {
    const double expected = std::min(left.heightAt(tangent.at), right.heightAt(tangent.at));
    const bool isHigher = tangent.heightAt(tangent.at) > expected * (1 + 8 * kEpsilon);
    const bool isInside = left.at < tangent.at && tangent.at < right.at;
    const bool isNew = left.slope < tangent.slope && tangent.slope < right.slope;
    if (!isInside || !isNew || !isHigher) return false;
    replaceSide(std::move(tangent));
    return true;
  }

  /// Takes in a tangent at any point between the two.
  void replaceSide(Tangent tangent) { (tangent.slope <= 0 ? left : right) = std::move(tangent); }
};

} // namespace trunkline
