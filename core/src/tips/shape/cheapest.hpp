#pragma once

// The least that a sum over the customers and the tariff can come to, by a search for the price of
// length (Everett 1963). Each step is one pass over the stretches, and takes the price at which the
// last plan that was too long and the last that was not cost the same.

#include "tips/shape/gains.hpp"
#include "tips/shape/mixture.hpp"

namespace trunkline::tips {

/// A bound on every facility of an opening, with what proves it and what attains it.
struct Relaxed {
  double bound = -kInfinity;
  Gains gains = {};
  double price = 0;
  Mixture mixture = {}; ///< On average it fits a budget.

  /// Narrows the opening's box to the facilities that may cost less than the cutoff.
  void keepBelow(double cutoff, const Opening& opening, Box& box) const;
};

/// Starts from the guessed price, and ends once the bound is within `precision` of the best.
/// Its mixture has one or two plans.
[[nodiscard]] Relaxed cheapest(const Opening& opening, Gains gains, double guess, double precision);

} // namespace trunkline::tips
