#pragma once

// A proof that no facility costs less than a bound.
//
// Let μ ≥ 0 be weakly majorised by λ. Then the ordered median of any costs y is at least μ·y. Let
// W = Σ μᵢwᵢ, and Wⱼ the part of it on one side of edge j. Each piece of that edge is built, at
// the price α, or walked by everyone on one of its sides, so every facility costs at least
//
//     Σⱼ lⱼ·min(α, Wⱼ, W − Wⱼ)        less α·budget in the tactical model, for any α ≥ 0.
//
// With a root, only the side away from it can walk. By linear programming duality some (μ, α) makes
// the bound equal to the continuous optimum; docs/reference/methods.md derives this.

#include "trunkline/problem.hpp"

#include <optional>
#include <span>
#include <vector>

namespace trunkline {

struct Certificate {
  std::vector<double> mu; ///< One for each node.
  double alpha = 0;       ///< The price of length; the model's own α in the strategic model.
};

/// By edge, the demand that would cross it: min(Wⱼ, W − Wⱼ), or the side away from the root. μ has
/// one entry for each node. O(n).
[[nodiscard]] std::vector<double> crossingDemands(const Problem& problem,
                                                  std::span<const double> mu);

/// The bound above, or nothing if the certificate is malformed or μ is not majorised by λ.
/// The problem must be on a tree, and have no extensions. O(n log n).
[[nodiscard]] std::optional<double> certifiedBound(const Problem& problem,
                                                   const Certificate& certificate);

} // namespace trunkline
