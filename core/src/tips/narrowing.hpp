#pragma once

// What can be decided of a box without a relaxation.

#include "tips/objective/levels.hpp"

#include <memory>
#include <optional>

namespace trunkline::tips {

struct Narrowed {
  std::shared_ptr<const Opening> opening;
  Levels levels;

  /// No facility that is worth finding costs less.
  [[nodiscard]] double floor() const {
    return (levels.floor() + opening->tariff().fixed) * (1 - 16 * kEpsilon);
  }
};

/// Closes what is beyond the budget, the ends or the cutoff, and requires what the ranks' ceilings
/// need. Nothing if no facility below the cutoff is left. O(n + m log m) a round, of which there
/// are few.
[[nodiscard]] std::optional<Narrowed> narrow(Box box, const RankRanges& ranks,
                                             const LambdaTable& table, double budget, double cutoff,
                                             CostSorter& sorter);

} // namespace trunkline::tips
