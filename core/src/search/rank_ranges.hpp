#pragma once

// What a subproblem knows of the ranks of its costs, whatever the facility's shape.
//
// Let N(s) count the customers who pay more than s. Branching on the k-th largest cost confines N
// to a range in each band of the axis of costs.

#include "support/numeric.hpp"

#include <vector>

namespace trunkline {

class RankRanges {
public:
  /// From this cost up to the next range's, least ≤ N(s) ≤ most.
  struct Range {
    double from;
    int least, most;
  };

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

  /// In order of cost.
  [[nodiscard]] const std::vector<Range>& ranges() const { return ranges_; }

private:
  std::vector<Range> ranges_;
};

} // namespace trunkline
