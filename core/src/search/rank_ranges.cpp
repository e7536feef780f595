#include "search/rank_ranges.hpp"

#include <algorithm>

namespace trunkline {

void RankRanges::cutAt(double cost) {
  const auto next = std::partition_point(ranges_.begin(), ranges_.end(),
                                         [&](const Range& range) { return range.from <= cost; });
  const Range around = next[-1];
  if (around.from < cost && cost < kInfinity)
    ranges_.insert(next, {cost, around.least, around.most});
}

void RankRanges::raiseRank(int k, double cost) {
  cutAt(cost);
  for (Range& range : ranges_) {
    if (range.from < cost) range.least = std::max(range.least, k);
  }
}

void RankRanges::lowerRank(int k, double cost) {
  cutAt(cost);
  for (Range& range : ranges_) {
    if (range.from >= cost) range.most = std::min(range.most, k - 1);
  }
}

double RankRanges::floorOf(int k) const {
  for (const Range& range : ranges_) {
    if (range.least < k) return range.from;
  }
  return kInfinity;
}

double RankRanges::ceilingOf(int k) const {
  for (const Range& range : ranges_) {
    if (range.most < k) return range.from;
  }
  return kInfinity;
}

} // namespace trunkline
