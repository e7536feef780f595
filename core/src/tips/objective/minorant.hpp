#pragma once

// A function of the plan that is straight along each stretch, and nowhere above the ordered median.

#include "tips/shape/gains.hpp"

#include <numeric>
#include <span>
#include <vector>

namespace trunkline::tips {

struct Minorant {
  double floor = 0;           ///< With every stretch built.
  std::vector<double> losses; ///< By stretch, for not building it.

  /// From Σ μᵢ·(cost of i) + constant.
  Minorant(const Opening& opening, std::span<const double> mu, double constant)
      : losses(lossesAtPrices(opening, mu)) {
    Sum total(constant);
    for (int i = 0; i < sizeOf(mu); ++i) total += mu[i] * opening.floors()[i];
    floor = total.value();
  }

  [[nodiscard]] double at(const Opening& opening, const Plan& plan) const {
    double value = floor;
    for (int j = 1; j < opening.size(); ++j)
      value += losses[j] * ((opening.length(j) - plan[j]) / opening.length(j));
    return value;
  }
};

/// Their mean with these weights. If those add up to less than 1, the rest goes to `least`, a
/// constant that is a minorant too.
[[nodiscard]] inline Gains meanGains(const Opening& opening, std::span<const Minorant> minorants,
                                     std::span<const double> weights, double least) {
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  const double scale = 1 / std::max(1.0, total);
  double floor = std::max(0.0, 1 - total) * least;
  std::vector<double> losses(opening.size());
  for (int index = 0; index < sizeOf(weights); ++index) {
    const double weight = weights[index] * scale;
    if (weight == 0) continue;
    floor += weight * minorants[index].floor;
    for (int j = 1; j < opening.size(); ++j) losses[j] += weight * minorants[index].losses[j];
  }
  return straightGains(opening, floor, losses);
}

} // namespace trunkline::tips
