#pragma once

// A sum of one function of each cost that is nowhere below the ordered median, and equal to it at
// the costs that it was fitted to: Σₖ (λₖ − λₖ₊₁)·(k·tₖ + Σᵢ (yᵢ − tₖ)⁺), with the thresholds tₖ
// held still (lp/drops.hpp). A change to a few costs is then priced without sorting.

#include "lp/drops.hpp"
#include "support/ranking.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace trunkline::cycles {

class RankTangent {
public:
  /// λ must be non-increasing.
  explicit RankTangent(std::span<const double> lambda)
      : drops_(dropsOf(lambda)), pieces_(drops_.size() + 1) {}

  /// Returns the sum at these costs. That is their ordered median, unless the thresholds are
  /// lowered by a share, which makes the costs just below them count too. One sort, which is O(m)
  /// if little has changed.
  double fit(std::span<const double> costs, double lowering = 0) {
    const bool isMedian = drops_.size() == 1 && drops_[0].k == sizeOf(costs);
    const std::span<const Ranked> ranked = ranking_.sort(costs.first(isMedian ? 0 : costs.size()));
    double value = 0;
    for (int d = sizeOf(drops_) - 1; d >= 0; --d) {
      const auto [k, size] = drops_[d];
      const Piece& below = pieces_[d + 1];
      const double threshold = k < sizeOf(ranked) ? ranked[k].key * (1 - lowering) : 0;
      pieces_[d] = {threshold, below.at(threshold), below.slope + size};
      value += size * k * threshold;
    }
    for (const double cost : costs) value += at(cost);
    return value;
  }

  /// One customer's term. O(log of the number of drops).
  [[nodiscard]] double at(double cost) const {
    const auto isAbove = [cost](const Piece& piece) { return piece.from > cost; };
    return std::partition_point(pieces_.begin(), pieces_.end(), isAbove)->at(cost);
  }

private:
  struct Piece {
    double from = 0;
    double height = 0;
    double slope = 0;

    [[nodiscard]] double at(double cost) const { return height + slope * (cost - from); }
  };

  std::vector<Drop> drops_;
  std::vector<Piece> pieces_; ///< From the dearest down.
  Ranking ranking_;
};

} // namespace trunkline::cycles
