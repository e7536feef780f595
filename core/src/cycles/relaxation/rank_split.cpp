#include "cycles/relaxation/rank_split.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline::cycles {
namespace {

/// A stretch of costs over which the expected count stays the same.
struct Stretch {
  const Band* band;
  double middle, count, shortfall;
};

double restAt(const Band& band, double count) {
  if (band.rest.empty()) return 0;
  const double place = std::clamp<double>(count, band.least, band.most) - band.least;
  const int whole = std::min(static_cast<int>(place), sizeOf(band.rest) - 2);
  return std::lerp(band.rest[whole], band.rest[whole + 1], place - whole);
}

void addStretches(std::vector<Stretch>& stretches, const Rings& rings, const Band& band,
                  const BandPrices& prices, std::span<const double> paid) {
  const std::vector<double>& mu = prices.mu;
  struct Change {
    double cost, count, charge;
  };
  std::vector<Change> changes;
  const auto add = [&](int customer, double low, double high, double share) {
    if (share <= 0 || overlap(band, low, high) == 0) return;
    const double charge = share * prices.trust * mu[customer];
    changes.push_back({std::max(low, band.from), share, charge});
    changes.push_back({std::min(high, band.to), -share, -charge});
  };
  for (int i = 0; i < sizeOf(mu); ++i) add(i, 0, rings.floors()[i], 1);
  for (int ring = 0; ring < rings.size(); ++ring) {
    add(rings[ring].customer, rings[ring].low, rings[ring].high, std::min(1.0, paid[ring]));
  }
  // A line under the rest may fall short even where nobody pays.
  if (band.isLifted()) changes.insert(changes.end(), {{band.from, 0, 0}, {band.to, 0, 0}});
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.cost < b.cost; });

  std::vector<double> sums{0};
  for (const double weight : band.lambda) sums.push_back(sums.back() + weight);
  double count = 0;
  // Like what is due, it leaves out the band's own constant.
  double charge = (prices.trust * prices.liftConstant +
                   (1 - prices.trust) * (band.floor.value_or(0) - band.constant)) /
                  (band.to - band.from);
  for (int next = 1; next < sizeOf(changes); ++next) {
    const Change& last = changes[next - 1];
    count += last.count;
    charge += last.charge;
    const double counted = band.floor ? std::max<double>(count, band.least) : count;
    const int whole = std::clamp(static_cast<int>(counted), 0, sizeOf(mu) - 1);
    const double due = sums[whole] + (counted - whole) * band.lambda[whole] + restAt(band, count);
    const double width = changes[next].cost - last.cost;
    if (width > 0 && due > charge) {
      stretches.push_back({&band, last.cost + width / 2, count, (due - charge) * width});
    }
  }
}

/// The count within the band's range at which λ changes.
int nearestBend(const Band& band, std::span<const double> lambda, double count) {
  int nearest = -1;
  for (int k = band.least + 1; k < band.most; ++k) {
    if (lambda[k - 1] == lambda[k]) continue;
    if (nearest < 0 || std::abs(k - count) < std::abs(nearest - count)) nearest = k;
  }
  return nearest;
}

/// Widens the split to the nearest costs that a customer can pay.
void widen(RankSplit& split, const Balls& balls, const Region& region, const Rings& rings) {
  const double cost = split.below;
  double below = 0;
  double above = kInfinity;
  for (int i = 0; i < sizeOf(rings.floors()); ++i) {
    const auto note = [&](double level) {
      if (level > rings.ceiling(i)) return false;
      if (level <= cost) below = std::max(below, level);
      if (level > cost) above = std::min(above, level);
      return level <= cost;
    };
    note(balls.beyond(i));
    for (const Reach& reach : balls.of(i)) {
      if (!region.isForbidden(reach.node) && !note(reach.cost)) break;
    }
  }
  split.below = below;
  split.above = above < kInfinity ? above : cost;
}

} // namespace

std::optional<RankSplit> chooseRankSplit(const Balls& balls, const Region& region,
                                         const Rings& rings, std::span<const double> lambda,
                                         std::span<const Band> bands,
                                         std::span<const BandPrices> prices,
                                         std::span<const double> paid) {
  std::vector<Stretch> stretches;
  for (int b = 0; b < sizeOf(bands); ++b) {
    const Band& band = bands[b];
    if (!band.isWall && (!band.isStraight() || !band.rest.empty()))
      addStretches(stretches, rings, band, prices[b], paid);
  }
  if (stretches.empty()) return std::nullopt;
  double total = 0;
  for (const Stretch& stretch : stretches) total += stretch.shortfall;
  const Stretch* middle = stretches.data();
  for (double rest = total / 2; middle != &stretches.back() && rest > middle->shortfall; ++middle) {
    rest -= middle->shortfall;
  }
  const Band& band = *middle->band;
  const int bend = nearestBend(band, lambda, middle->count);
  const double drop = lambda[bend - 1] - lambda[bend];
  // The split removes the part of the shortfall that is due to this bend.
  const auto [lowest, highest] =
      std::minmax_element(lambda.begin() + band.least, lambda.begin() + band.most);
  const double share = std::abs(drop) / (*highest - *lowest);
  // Of the two ranks at a bend, that with the larger λ.
  RankSplit split{drop > 0 ? bend : bend + 1, middle->middle, middle->middle, share * total};
  if (balls.isComplete()) widen(split, balls, region, rings);
  // Between two neighbouring levels, the split halves the range of the count whatever the bends.
  for (const Stretch& stretch : stretches) {
    if (split.below < stretch.middle && stretch.middle < split.above)
      split.shortfall += (1 - share) * stretch.shortfall * 0.7;
  }
  return split;
}

} // namespace trunkline::cycles
