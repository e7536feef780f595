#pragma once

// Where to branch on a rank.
//
// A fractional facility leaves an expected count N̄(s) of customers above each cost s. With the
// ranks decided it would cost ∫ Λ(N̄(s)) ds, and the relaxation charges it less. The split lies in
// the middle of that shortfall. O(r log r) for r rings that are paid.

#include "cycles/relaxation/rank_prices.hpp"

#include <optional>
#include <span>

namespace trunkline::cycles {

/// The k-th largest cost is at most `below`, or at least `above`.
struct RankSplit {
  int k = 0;
  double below = 0;
  double above = 0;
  double shortfall = 0;
};

/// `paid` is by ring. Nothing if no rank is in doubt.
[[nodiscard]] std::optional<RankSplit>
chooseRankSplit(const Balls& balls, const Region& region, const Rings& rings,
                std::span<const double> lambda, std::span<const Band> bands,
                std::span<const BandPrices> prices, std::span<const double> paid);

} // namespace trunkline::cycles
