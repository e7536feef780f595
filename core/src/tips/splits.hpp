#pragma once

// Where to branch. A relaxation falls short in two ways: its lines lie below Λ at the counts that
// its mixture has, and a mixture of plans is no plan.

#include "tips/objective/level_bound.hpp"

#include <optional>
#include <vector>

namespace trunkline::tips {

/// The facility goes at most this far along a stretch, or at least as far. At 0 it stays out of a
/// stretch that it need not enter, or enters it.
struct PlaceSplit {
  int stretch = 0;
  double along = 0;
};

/// The k-th largest cost is at most `below`, or at least `above`.
struct CountSplit {
  int k = 0;
  double below = 0;
  double above = 0;
  double promise = 0; ///< The shortfall that it should remove.
};

/// How far the lines lie below Λ at the mixture's mean counts, level by level.
class Shortfall {
public:
  /// All must outlive this object. One sort of the costs in doubt of each plan.
  Shortfall(const Opening& opening, const Levels& levels, const LambdaTable& table,
            const LevelBound& bound);

  [[nodiscard]] double total() const { return total_; }
  /// Each level's is shared among the customers who are in doubt there. Like the doubtful.
  [[nodiscard]] std::vector<double> byCustomer() const;
  /// At the drop of λ in the middle of it.
  [[nodiscard]] std::optional<CountSplit> countSplit() const;

private:
  void widen(CountSplit& split) const;

  const Opening& opening_;
  const Levels& levels_;
  const LambdaTable& table_;
  std::vector<double> amounts_, blames_,
      counts_; ///< By level. Blame is for the plans one by one too.
  double total_ = 0;
};

/// Where the mixture's plans differ in a way that no one plan can follow.
[[nodiscard]] std::optional<PlaceSplit> splitMixture(const Opening& opening, const Relaxed& relaxed,
                                                     double gap, bool maySplitInside);

/// Where both sides remove much of the doubt about the costs, which is weighed by `blame`, like the
/// doubtful. Nothing if no stretch can be split.
[[nodiscard]] std::optional<PlaceSplit>
splitDoubt(const Opening& opening, std::span<const double> blame, bool maySplitInside);

} // namespace trunkline::tips
