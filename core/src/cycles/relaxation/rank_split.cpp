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

void addStretches(std::vector<Stretch>& stretches, const Rings& rings, const Band& band,
                  std::span<const double> mu, std::span<const double> paid) {
  struct Change {
    double cost, count, charge;
  };
  std::vector<Change> changes;
  const auto add = [&](int customer, double low, double high, double share) {
    if (share <= 0 || overlap(band, low, high) == 0) return;
    changes.push_back({std::max(low, band.from), share, share * mu[customer]});
    changes.push_back({std::min(high, band.to), -share, -share * mu[customer]});
  };
  for (int i = 0; i < sizeOf(mu); ++i) add(i, 0, rings.floors()[i], 1);
  for (int ring = 0; ring < rings.size(); ++ring) {
    add(rings[ring].customer, rings[ring].low, rings[ring].high, std::min(1.0, paid[ring]));
  }
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.cost < b.cost; });

  std::vector<double> sums{0};
  for (const double weight : band.lambda) sums.push_back(sums.back() + weight);
  double count = 0;
  double charge = 0;
  for (int next = 1; next < sizeOf(changes); ++next) {
    const Change& last = changes[next - 1];
    count += last.count;
    charge += last.charge;
    const int whole = std::clamp(static_cast<int>(count), 0, sizeOf(mu) - 1);
    const double due = sums[whole] + (count - whole) * band.lambda[whole];
    const double width = changes[next].cost - last.cost;
    if (width > 0 && due > charge) {
      stretches.push_back({&band, last.cost + width / 2, count, (due - charge) * width});
    }
  }
}

int nearestDrop(const Band& band, double count) {
  int nearest = -1;
  for (int k = 1; k < sizeOf(band.lambda); ++k) {
    if (band.lambda[k - 1] == band.lambda[k]) continue;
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
                                         const Rings& rings, std::span<const Band> bands,
                                         std::span<const BandPrices> prices,
                                         std::span<const double> paid) {
  std::vector<Stretch> stretches;
  for (int b = 0; b < sizeOf(bands); ++b) {
    if (!bands[b].isStraight()) addStretches(stretches, rings, bands[b], prices[b].mu, paid);
  }
  if (stretches.empty()) return std::nullopt;
  double total = 0;
  for (const Stretch& stretch : stretches) total += stretch.shortfall;
  const Stretch* middle = stretches.data();
  for (double rest = total / 2; middle != &stretches.back() && rest > middle->shortfall; ++middle) {
    rest -= middle->shortfall;
  }
  const std::vector<double>& lambda = middle->band->lambda;
  const int k = nearestDrop(*middle->band, middle->count);
  // The split removes the part of the shortfall that is due to this drop.
  const double share = (lambda[k - 1] - lambda[k]) / (lambda.front() - lambda.back());
  RankSplit split{k, middle->middle, middle->middle, share * total};
  if (balls.isComplete()) widen(split, balls, region, rings);
  // Between two neighbouring levels, the split halves the range of the count whatever the drops.
  for (const Stretch& stretch : stretches) {
    if (split.below < stretch.middle && stretch.middle < split.above)
      split.shortfall += (1 - share) * stretch.shortfall * 0.7;
  }
  return split;
}

} // namespace trunkline::cycles
