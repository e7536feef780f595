#pragma once

// A sum over customers, each charged by what it pays alone, is linear in the edges of a subtree.

#include "discrete/bounds/pricing.hpp"
#include "support/numeric.hpp"

#include <span>
#include <vector>

namespace trunkline {

/// A customer as a list of open edges sees it. A list of them is in the order of the customers.
struct Payer {
  int customer = 0;
  int edge = -1;    ///< The lowest open edge above its home; −1 if there is none.
  double least = 0; ///< Its cost with every open edge built.
};

/// All customers. The edges must be the lattice's. O(n + m).
[[nodiscard]] std::vector<Payer> payersOf(const SubtreeProblem& problem, const Lattice& lattice,
                                          const OpenEdges& edges);

/// What they pay under a selection that holds the parent of each of its edges. O(edges + payers).
[[nodiscard]] std::vector<double> costsUnder(const SubtreeProblem& problem, const OpenEdges& edges,
                                             std::span<const Payer> payers,
                                             const Selection& selection);

/// A cost y is charged rate·y, and extra·(y − threshold) on top if y > pivot.
struct Tariff {
  double rate = 0;
  double extra = 0;
  double threshold = 0;
  double pivot = kInfinity;

  [[nodiscard]] double surcharge(double cost) const {
    return cost > pivot ? extra * (cost - threshold) : 0;
  }
  [[nodiscard]] double charge(double cost) const { return rate * cost + surcharge(cost); }
};

/// Adds the payers' charges to a cost on the same edges. With h open edges on a path, that is
/// O(edges + payers·log h) if the problem is linear, else O(payers·h). If `passers` is given,
/// it counts by edge those who pass the pivot for lack of it.
void addCharges(LinearCost& total, const SubtreeProblem& problem, const OpenEdges& edges,
                std::span<const Payer> payers, const Tariff& tariff, std::span<int> passers = {});

} // namespace trunkline
