#pragma once

// The easy problem that all the discrete methods reduce to. Each open edge has a fixed gain, which
// is forgone if the edge is not built, and length has a price α. The best selection then follows
// from one pass up the tree and one down. With a budget in place of the price, the best α makes
// this the linear relaxation of a tree knapsack.

#include "discrete/branching/lattice.hpp"

#include <span>
#include <vector>

namespace trunkline {

/// An estimate of a subtree's cost that is linear in its edges.
struct LinearCost {
  double floor = 0;          ///< With every open edge built.
  std::vector<double> gains; ///< By open edge, what leaving it out adds. Of any sign.
};

struct Pricing {
  double alpha = 0;
  Selection selection; ///< The shortest of the best.
  double cost = 0;     ///< Its linear cost, without the price of its length.
  double length = 0;   ///< Of its open edges.
  std::vector<double>
      margins; ///< What each edge saves, with the best below it, if its parent is built.

  /// The least that a selection can cost when it pays α for each unit of length beyond `room`.
  [[nodiscard]] double bound(double room) const { return cost + alpha * (length - room); }
};

/// O(n).
[[nodiscard]] Pricing priceLength(const OpenEdges& edges, const LinearCost& cost, double alpha);

/// At the α that makes the bound greatest for selections no longer than room ≥ 0. About ten steps,
/// over ever fewer edges.
[[nodiscard]] Pricing priceBudget(const OpenEdges& edges, const LinearCost& cost, double room);

/// By open edge, how far the bound rises if it is decided against the pricing's selection. O(n).
[[nodiscard]] std::vector<double> regrets(const OpenEdges& edges, const Pricing& pricing);

/// Decides the edges on which all the pricings agree that could beat the cutoff; there must be one.
/// Returns how many they are.
int decideAlike(Lattice& lattice, const OpenEdges& edges, std::span<const Pricing> pricings,
                double room, double cutoff);

/// Decides the edges whose regret is at least `gap` as the pricing does. Returns how many they are.
int decideByRegret(Lattice& lattice, const OpenEdges& edges, const Pricing& pricing, double gap);

} // namespace trunkline
