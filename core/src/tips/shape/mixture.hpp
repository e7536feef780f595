#pragma once

// A relaxation's solution: plans with shares that add up to 1.

#include "tips/shape/opening.hpp"

#include <span>
#include <vector>

namespace trunkline::tips {

struct Ingredient {
  double share = 0;
  Plan plan;
};

using Mixture = std::vector<Ingredient>;

/// The mixtures in these proportions, which need not add up to 1; the first if all are 0.
[[nodiscard]] Mixture blend(std::span<const Mixture> mixtures, std::span<const double> weights);

/// Not connected, as a rule.
[[nodiscard]] Plan meanOf(const Mixture& mixture);
/// By customer.
[[nodiscard]] std::vector<double> meanCosts(const Opening& opening, const Mixture& mixture);
/// What the tariff asks for it, without what is fixed.
[[nodiscard]] double lengthCostOf(const Opening& opening, const Mixture& mixture);
/// By stretch, the share of the plans that enter it.
[[nodiscard]] std::vector<double> presenceOf(const Mixture& mixture);

/// A plan near the mixture that fits the ends and the budget. It grows along the stretches that are
/// entered most often. O(d log d) for d stretches.
[[nodiscard]] Plan rounded(const Opening& opening, const Mixture& mixture);

} // namespace trunkline::tips
