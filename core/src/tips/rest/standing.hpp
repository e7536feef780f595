#pragma once

// Who holds which ranks, as far as the rises of λ care.
//
// The rises cut the ranks into tiers, within each of which λ does not rise. A tier's share of the
// objective is a convex ordered median of the customers who are in no tier above it; and taking any
// other customers for those above can only make it larger. So once every customer has a tier, the
// objective is convex, and no constraint is needed to keep them in order.

#include "support/ranking.hpp"
#include "tips/objective/lambda_table.hpp"
#include "tips/shape/opening.hpp"

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace trunkline::tips {

class Standing {
public:
  /// The tiers that each customer can be in, between its floor and its ceiling. The table must
  /// outlive this object. O(m log m).
  Standing(const LambdaTable& table, const Opening& opening);

  /// Everyone in the tier of its rank under these costs.
  Standing(const LambdaTable& table, std::span<const double> costs);

  /// The logarithm of the ways to give the customers in doubt their tiers, each on its own.
  [[nodiscard]] double logWays(const Opening& opening) const;

  /// With one rise, the ways to fill the places above it; otherwise infinite.
  [[nodiscard]] double waysToFill() const;

  /// Whether the customer is above the tier.
  struct Question {
    int customer = 0;
    int tier = 0;
  };

  /// About the customer in doubt who is furthest above its floor; nothing if all have their tiers.
  [[nodiscard]] std::optional<Question> nextQuestion(const Opening& opening,
                                                     std::span<const double> costs) const;

  /// False if that leaves a tier with too many or too few. O(m) for each tier.
  [[nodiscard]] bool answer(Question question, bool isAbove);

  [[nodiscard]] const LambdaTable& table() const { return *table_; }
  [[nodiscard]] int tierCount() const { return sizeOf(table_->rises()) + 1; }
  /// The ranks above the tier.
  [[nodiscard]] int ranksAbove(int tier) const {
    if (tier == tierCount()) return sizeOf(table_->lambda());
    return tier == 0 ? 0 : table_->rises()[tier - 1];
  }
  /// The first and the last tier that the customer can be in.
  [[nodiscard]] int highest(int i) const { return table_->risesBefore(first_[i]); }
  [[nodiscard]] int lowest(int i) const { return table_->risesBefore(last_[i]); }

private:
  void linkTwins(const Opening& opening);
  void findPrecedences(const Opening& opening);
  void narrow(int i, int tier, bool isAbove);
  void shift(std::vector<int>& ranks, int i, int to) const;
  [[nodiscard]] bool followPrecedences();

  const LambdaTable* table_;
  std::vector<int> first_, last_; ///< By customer, the range of its rank, from 0.
  /// Twins pay the same under every plan, so they are given ranks in a row. By customer, the next
  /// of them in a ring.
  std::vector<int> nextTwin_;
  /// Pairs of which the first pays at least as much under every plan.
  std::vector<std::pair<int, int>> precedences_;
};

/// A convex function of the costs that is at most the objective of each facility with the standing.
/// It takes a customer who may be above a tier at its floor there. Once all in doubt have their
/// tiers, it is at least the objective of every facility.
class TieredCost {
public:
  /// The standing must outlive this object.
  TieredCost(const Standing& standing, const Opening& opening);

  /// Sets μ and a constant for a plane that touches it here. A sort, and O(m) for each tier.
  double value(std::span<const double> costs, std::vector<double>& mu, double& constant);

private:
  const Standing& standing_;
  std::vector<std::vector<double>> standIns_; ///< By tier, those floors, from the largest down.
  Ranking ranking_;
};

} // namespace trunkline::tips
