#pragma once

#include "support/ranking.hpp"

#include <optional>
#include <span>
#include <vector>

namespace trunkline {

/// Whether some λ is larger than the one before it.
[[nodiscard]] bool rises(std::span<const double> lambda);

/// By customer, a cost up to which it may pay, all at once, without raising the ordered median:
/// anything above the first rank that counts, and the last cost that counts below that. O(m).
[[nodiscard]] std::vector<double> toleratedCosts(std::span<const double> lambda,
                                                 std::span<const double> costs);

/// λ as k times `high`, then `low`. A constant λ has k = 0.
struct TwoLevels {
  int k = 0;
  double high = 0;
  double low = 0;
};

/// Nothing if λ, which must not be empty, rises or takes more than two values.
[[nodiscard]] std::optional<TwoLevels> twoLevelsOf(std::span<const double> lambda);

/// Evaluates one ordered median many times: O(m) a call for at most two λ values, else one sort.
class OrderedMedian {
public:
  /// λ must not be empty, and must outlive this object.
  explicit OrderedMedian(std::span<const double> lambda)
      : lambda_(lambda), levels_(twoLevelsOf(lambda)) {}

  double value(std::span<const double> costs);

  /// Also gives each customer the λ of its rank. Unless λ rises, that μ is a subgradient: μ·y is
  /// at most the ordered median of any y, and equal to it at `costs`.
  double value(std::span<const double> costs, std::vector<double>& mu);

private:
  /// In an order that gives each customer the λ of its rank.
  std::span<const Ranked> arrange(std::span<const double> costs);
  [[nodiscard]] double weigh(std::span<const Ranked> arranged) const;

  std::span<const double> lambda_;
  std::optional<TwoLevels> levels_;
  Ranking ranking_;
  std::vector<Ranked> split_;
};

} // namespace trunkline
