#pragma once

// A cost that is a sum over the customers, as the gain from building each stretch.

#include "tips/shape/opening.hpp"

#include <span>
#include <vector>

namespace trunkline::tips {

/// What is gained by building a stretch this far. Between knots it is straight.
struct Knot {
  double along = 0;
  double gain = 0;
};

struct Gains {
  /// The cost with no stretch built, less what rounding may have added to it and to any gain.
  double start = 0;
  /// The knots of stretch j are firsts[j] … firsts[j + 1] − 1, and the last is at its bottom.
  /// Two at one place make a jump. A discrete model has no others.
  std::vector<int> firsts{0, 0};
  std::vector<Knot> knots = {};

  [[nodiscard]] std::span<const Knot> of(int j) const {
    return std::span(knots).subspan(firsts[j], firsts[j + 1] - firsts[j]);
  }
  [[nodiscard]] double whole(int j) const { return knots[firsts[j + 1] - 1].gain; }
  [[nodiscard]] double at(int j, double along) const;
};

/// What a bound allows for rounding, as a share of the size of its terms. The rare sum that errs by
/// more is covered by the half of the optimality gap that the cutoff leaves.
inline constexpr double kSumError = 1e-14;

/// Straight along each stretch: `floor` with all of them built, and `losses` more for each that is
/// not.
[[nodiscard]] Gains straightGains(const Opening& opening, double floor,
                                  std::span<const double> losses);

/// By stretch, the loss in Σ charge(i, cost of i) when it is not built, by visiting each stretch on
/// each customer's way. For a discrete model.
template <class Charge>
[[nodiscard]] std::vector<double> lossesByWalking(const Opening& opening, Charge charge) {
  std::vector<double> losses(opening.size());
  for (const int i : opening.doubtful()) {
    double below = charge(i, opening.floors()[i]);
    for (int j = opening.anchor(i); j > 0; j = opening.parent(j)) {
      const double above = charge(i, opening.costFromTop(i, j));
      losses[j] += above - below;
      below = above;
    }
  }
  return losses;
}

/// The same for Σ μᵢ·(cost of i), which takes one pass where the costs are distances.
[[nodiscard]] std::vector<double> lossesAtPrices(const Opening& opening,
                                                 std::span<const double> mu);

} // namespace trunkline::tips
