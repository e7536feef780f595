#include "search/rank_ranges.hpp"

#include <algorithm>
#include <utility>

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

std::vector<Band> RankRanges::bands(std::span<const double> lambda) const {
  const int count = sizeOf(lambda);
  std::vector<Band> bands;
  for (int index = 0; index < sizeOf(ranges_); ++index) {
    const auto [from, least, most] = ranges_[index];
    const double to = index + 1 < sizeOf(ranges_) ? ranges_[index + 1].from : kInfinity;
    Band band{from, to, least, most, 0, std::vector<double>(count)};
    Sum aboveTangent;
    for (int rank = 0; rank < count; ++rank) {
      const int inRange = std::clamp(rank, least, std::max(least, most - 1));
      band.lambda[rank] = inRange < count ? lambda[inRange] : 0;
      if (rank < least) aboveTangent += lambda[rank] - band.lambda[rank];
    }
    if (least > 0) band.constant = aboveTangent.value() * (to - from);

    if (!bands.empty() && band.isStraight() && bands.back().lambda == band.lambda) {
      bands.back().to = to;
      bands.back().least = least;
      bands.back().constant += band.constant;
    } else {
      bands.push_back(std::move(band));
    }
  }
  return bands;
}

} // namespace trunkline
