#pragma once

// Lines under Λ, one for each level, whose slopes are shared within bands of levels.
//
// If Λ(N) ≥ c(s) + b(s)·N over the range of N(s), the ordered median is at least ∫ c plus the sum,
// over the customers, of ∫ b up to each one's cost. Where Λ is concave the chord is the best line.
// Where it is not, there is a choice of slopes, and the best is found by search.

#include "tips/objective/levels.hpp"

#include <vector>

namespace trunkline::tips {

/// A band's slope b, and the constant that goes with it: ∫ min (Λ(N) − b·(N − sure)).
struct Line {
  double slope = 0;
  double constant = 0;
};

struct SlopeBand {
  int first = 0; ///< Its levels are first … end − 1.
  int end = 0;
  double from = 0;
  /// The first has the least slope worth trying, and the last the greatest. Mixing two gives a
  /// constant that is not too high.
  std::vector<Line> lines = {};
  double chord = 0; ///< The mean slope of its levels' chords.
};

/// Bands that are wide where many customers are in doubt, so that each crosses only a few. O(m).
[[nodiscard]] std::vector<SlopeBand> slopeBands(const Levels& levels, const LambdaTable& table);

/// The constant for this slope. If `heights` is given, it gets each level's minimum. Linear in the
/// band's levels and the rises within their ranges.
double constantOf(const SlopeBand& band, double slope, const Levels& levels,
                  const LambdaTable& table, std::span<double> heights = {});

} // namespace trunkline::tips
