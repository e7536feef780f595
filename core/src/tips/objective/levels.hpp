#pragma once

// What an opening and the ranks' ranges tell of N(s), the number of customers who pay more than s.
// The ordered median is ∫ Λ(N(s)) ds (search/rank_ranges.hpp).

#include "search/rank_ranges.hpp"
#include "support/ranking.hpp"
#include "tips/objective/lambda_table.hpp"
#include "tips/shape/opening.hpp"

#include <vector>

namespace trunkline::tips {

/// The costs from ≤ s < to, over which nothing below changes.
struct Level {
  double from = 0;
  double to = 0;
  int sure = 0;     ///< Those whose floors are above it,
  int possible = 0; ///< and whose ceilings are.
  int least = 0;    ///< The range of N(s), which lies between those two.
  int most = 0;

  [[nodiscard]] double width() const { return to - from; }
};

/// At most `allowed` customers in doubt may pay more than `cost`, though more could.
struct Gate {
  double cost = kInfinity;
  int allowed = 0;
};

/// Sorts an opening's costs, starting from the order of the last.
struct CostSorter {
  Ranking floors, ceilings;
};

class Levels {
public:
  /// For the facilities whose ordered median is below `cutoff`. The opening must outlive this
  /// object. O(m log m).
  Levels(const Opening& opening, const LambdaTable& table, RankRanges ranks, double cutoff,
         CostSorter& sorter);

  /// From 0 up to the highest ceiling.
  [[nodiscard]] const std::vector<Level>& all() const { return levels_; }
  /// The first that ends above this cost; the count of levels if there is none.
  [[nodiscard]] int around(double cost) const;

  /// ∫ Λ(least). Infinite if no facility fits the ranges.
  [[nodiscard]] double floor() const { return floor_; }
  /// On those who are left out by the steepest rise of λ.
  [[nodiscard]] const Gate& gate() const { return gate_; }

  /// Where no one more may pay more than some cost, requires what keeps the others within it.
  /// Returns whether that decided much. `box` is the opening's, or narrowed from it.
  bool applyCaps(Box& box) const;

private:
  void sweep(std::span<const Ranked> floors, std::span<const Ranked> ceilings,
             const RankRanges& ranks, int mostHelped);
  [[nodiscard]] double ceilingOfRank(int k, double cutoff) const;
  void findGate(int k);

  const Opening* opening_;
  const LambdaTable* table_;
  std::vector<Level> levels_;
  double floor_ = 0;
  Gate gate_;
};

} // namespace trunkline::tips
