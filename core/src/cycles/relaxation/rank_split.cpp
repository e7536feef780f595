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
void widen(RankSplit& split, const Rings& rings) {
  const double cost = split.below;
  double below = 0;
  double above = kInfinity;
  const auto note = [&](double level) {
    if (level <= cost) below = std::max(below, level);
    if (level > cost) above = std::min(above, level);
  };
  for (const double floor : rings.floors()) note(floor);
  for (int index = 0; index < rings.size(); ++index) {
    const Ring& ring = rings[index];
    if (!ring.isStep && ring.low <= cost && cost < ring.high) return;
    note(ring.high);
  }
  split.below = below;
  split.above = above < kInfinity ? above : cost;
}

} // namespace

std::optional<RankSplit> chooseRankSplit(const Rings& rings, std::span<const Band> bands,
                                         std::span<const BandPrices> prices,
                                         std::span<const double> paid, bool areLevelsKnown) {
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
  RankSplit split{nearestDrop(*middle->band, middle->count), middle->middle, middle->middle, total};
  if (areLevelsKnown) widen(split, rings);
  return split;
}

} // namespace trunkline::cycles
