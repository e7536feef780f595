#pragma once

// What a subproblem knows of the ranks of its costs, whatever the facility's shape.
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

#include "support/numeric.hpp"

#include <span>
#include <vector>

namespace trunkline {

/// Its share of the objective is `constant` plus the ordered median, under `lambda`, of the costs'
/// parts between `from` and `to`.
struct Band {
  double from = 0;
  double to = kInfinity;
  int least = 0; ///< N(s) is at least this for from ≤ s < to,
  int most = 0;  ///< and at most this.
  double constant = 0;
  std::vector<double> lambda = {};

  [[nodiscard]] bool isStraight() const { return lambda.front() == lambda.back(); }
};

class RankRanges {
public:
  /// One band, of which nothing is known.
  explicit RankRanges(int customerCount) : ranges_{{0, 0, customerCount}} {}

  [[nodiscard]] int bandCount() const { return sizeOf(ranges_); }

  /// Begins a new band at this cost.
  void cutAt(double cost);

  /// Keeps the facilities whose k-th largest cost is at least, or at most, this.
  void raiseRank(int k, double cost);
  void lowerRank(int k, double cost);

  /// The least and the most that the k-th largest cost can be.
  [[nodiscard]] double floorOf(int k) const;
  [[nodiscard]] double ceilingOf(int k) const;

  /// In order of cost. λ must be non-increasing, with one entry for each customer. O(m) a band.
  [[nodiscard]] std::vector<Band> bands(std::span<const double> lambda) const;

private:
  struct Range {
    double from;
    int least, most;
  };

  std::vector<Range> ranges_;
};

} // namespace trunkline
