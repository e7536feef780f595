#pragma once

// The objective, band by band of the axis of costs.
//
// Let N(s) count the customers who pay more than s, and Λ(k) = λ₁ + … + λₖ. The ordered median is
// ∫ Λ(N(s)) ds. So where the axis of costs is cut into bands, it is the sum, over the bands, of the
// ordered median of each cost's part within the band. Each band may then have prices μ of its own,
// which bounds the objective by one non-decreasing function of cost for each customer.
//
// Branching on the k-th largest cost confines N to a range in each band. Λ may be replaced outside
// that range by its tangents, which makes the band's λ flatter and the bound higher. Once Λ is
// straight over every range, the objective is itself such a sum. This extends the threshold form of
// Ogryczak and Tamir (2003) to any λ.
//
// Prices need a concave Λ. Where λ rises within a range, Λ is split into a concave part and a rest.
// Any line under the rest adds its slope, the lift, to every price in the band.

#include "search/rank_ranges.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace trunkline::cycles {

/// Its share of the objective is `constant`, plus the ordered median, under `lambda`, of the costs'
/// parts between `from` and `to`, plus the integral of `rest` at N(s).
struct Band {
  double from = 0;
  double to = kInfinity;
  int least = 0; ///< N(s) is at least this for from ≤ s < to,
  int most = 0;  ///< and at most this.
  double constant = 0;
  std::vector<double> lambda = {}; ///< Non-increasing.
  /// By count, from `least` to `most`. Empty if it is 0.
  std::vector<double> rest = {};
  double steepest = 0; ///< The largest λ of the range.
  /// Λ(least) times the width, which its share never falls below. Only where λ has risen, which
  /// lets the concave part charge less.
  std::optional<double> floor = {};
  /// A sliver at which `most` falls. Its lift has no limit, and is the price of N(s) ≤ most.
  bool isWall = false;

  [[nodiscard]] bool isStraight() const { return lambda.front() == lambda.back(); }
  [[nodiscard]] bool isLifted() const { return !rest.empty() && to < kInfinity; }
};

/// In order of cost. λ has one entry for each customer. Where it rises, the concave parts are
/// closest for costs like the `usual` ones. O(m) a band.
[[nodiscard]] std::vector<Band> bandsOf(const RankRanges& ranks, std::span<const double> lambda,
                                        std::span<const double> usual);

/// How much of the interval lies in the band.
[[nodiscard]] inline double overlap(const Band& band, double low, double high) {
  return std::max(0.0, std::min(high, band.to) - std::max(low, band.from));
}

} // namespace trunkline::cycles
