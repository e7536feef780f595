#include "tips/objective/band_charges.hpp"

#include <algorithm>
#include <numeric>

namespace trunkline::tips {

BandCharges::BandCharges(const Opening& opening, std::span<const SlopeBand> bands, double gate)
    : opening_(opening), gate_(gate) {
  for (const SlopeBand& band : bands) starts_.push_back(band.from);
  starts_.push_back(kInfinity);
  for (const int i : opening.doubtful()) {
    firstBands_.push_back(bandOf(opening.floors()[i]));
    doubt_ += opening.ceilings()[i] - opening.floors()[i];
  }
  if (opening.site().problem().isLinear()) findCrossings();
}

int BandCharges::bandOf(double cost) const {
  return static_cast<int>(std::upper_bound(starts_.begin(), starts_.end(), cost) -
                          starts_.begin()) -
         1;
}

/// Leaves them in order of their stretches, and from the top of each.
void BandCharges::findCrossings() {
  std::vector<Crossing> found;
  std::vector<int> firsts(opening_.size() + 1);
  std::vector<int> path(opening_.size());
  std::vector<double> depths(opening_.size()); // Of the bottoms along the path.
  int visited = 0;
  for (int index = 0; index < sizeOf(firstBands_); ++index) {
    const int i = opening_.doubtful()[index];
    for (; visited <= opening_.anchor(i); ++visited) {
      path[opening_[visited].level] = visited;
      depths[opening_[visited].level] = opening_[visited].depth;
    }
    const Opening::Stretch& anchor = opening_[opening_.anchor(i)];
    const double weight = opening_.site().weight(i);
    const double floor = opening_.floors()[i];
    const auto cross = [&](double cost, int band) {
      // In doubt, the place is put higher up, which is cheaper to reach.
      const double blur = band == gateIndex() ? kSumError * (anchor.depth + cost / weight) : 0;
      const double depth = anchor.depth - (cost - floor) / weight - blur;
      if (depth <= 0) return;
      const auto level =
          std::lower_bound(depths.begin() + 1, depths.begin() + anchor.level, depth) -
          depths.begin();
      const int j = path[level];
      found.push_back({j, band, std::min(opening_.length(j), depth - depths[level - 1]), weight});
      ++firsts[j + 1];
    };
    for (int band = firstBands_[index] + 1; starts_[band] < opening_.ceilings()[i]; ++band) {
      cross(starts_[band], band);
    }
    if (floor <= gate_ && gate_ < opening_.ceilings()[i]) cross(gate_, gateIndex());
  }

  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  crossings_.resize(found.size());
  for (const Crossing& crossing : found) crossings_[firsts[crossing.stretch]++] = crossing;
  if (opening_.isDiscrete()) return;
  for (int j = 1; j < opening_.size(); ++j) {
    std::sort(crossings_.begin() + firsts[j - 1], crossings_.begin() + firsts[j],
              [](const Crossing& a, const Crossing& b) { return a.along < b.along; });
  }
}

Gains BandCharges::gainsAt(std::span<const double> rates, double base) const {
  Gains gains =
      opening_.site().problem().isLinear() ? gainsByCrossings(rates) : gainsByWalking(rates);
  const double size =
      gains.start + std::abs(base) + doubt_ * *std::max_element(rates.begin(), rates.end() - 1);
  gains.start += base - kSumError * size;
  return gains;
}

Gains BandCharges::gainsByCrossings(std::span<const double> rates) const {
  const auto riseAt = [&](const Crossing& crossing) {
    if (crossing.band == gateIndex()) return 0.0;
    return crossing.weight * (rates[crossing.band] - rates[crossing.band - 1]);
  };
  // What ending a unit higher costs, first at the top of each stretch.
  std::vector<double> demands(opening_.size());
  for (int index = 0; index < sizeOf(firstBands_); ++index) {
    const int i = opening_.doubtful()[index];
    demands[opening_.anchor(i)] += opening_.site().weight(i) * rates[firstBands_[index]];
  }
  for (const Crossing& crossing : crossings_) demands[crossing.stretch] += riseAt(crossing);
  for (int j = opening_.size() - 1; j > 0; --j) demands[opening_.parent(j)] += demands[j];

  Gains gains;
  const bool hasKnots = !opening_.isDiscrete();
  gains.knots.reserve(opening_.size() + (hasKnots ? crossings_.size() : 0));
  gains.firsts.reserve(opening_.size() + 1);
  Sum total;
  auto next = crossings_.begin();
  for (int j = 1; j < opening_.size(); ++j) {
    // Up to the next crossing the gain is intercept + demand·along.
    double intercept = 0;
    double demand = demands[j];
    for (; next != crossings_.end() && next->stretch == j; ++next) {
      const bool isGate = next->band == gateIndex();
      const double rise = riseAt(*next);
      if (rise == 0 && !(isGate && rates.back() > 0)) continue;
      if (hasKnots) gains.knots.push_back({next->along, intercept + demand * next->along});
      intercept += isGate ? rates.back() : rise * next->along;
      demand -= rise;
      if (hasKnots && isGate)
        gains.knots.push_back({next->along, intercept + demand * next->along});
    }
    gains.knots.push_back({opening_.length(j), intercept + demand * opening_.length(j)});
    gains.firsts.push_back(sizeOf(gains.knots));
    total += gains.knots.back().gain;
  }
  gains.start = total.value();
  return gains;
}

Gains BandCharges::gainsByWalking(std::span<const double> rates) const {
  std::vector<double> charges(gateIndex()); // At the start of each band.
  for (int band = 1; band < gateIndex(); ++band) {
    charges[band] = charges[band - 1] + rates[band - 1] * (starts_[band] - starts_[band - 1]);
  }
  const auto charge = [&](int /*customer*/, double cost) {
    const int band = bandOf(cost);
    return charges[band] + rates[band] * (cost - starts_[band]) + (cost > gate_ ? rates.back() : 0);
  };
  Sum floors;
  for (const int i : opening_.doubtful()) floors += charge(i, opening_.floors()[i]);
  return straightGains(opening_, -kSumError * floors.value(), lossesByWalking(opening_, charge));
}

void BandCharges::addUsage(const Plan& plan, double share, std::vector<double>& usage) const {
  const std::vector<double> costs = opening_.costs(plan);
  for (int index = 0; index < sizeOf(firstBands_); ++index) {
    const int i = opening_.doubtful()[index];
    double from = opening_.floors()[i];
    if (from <= gate_ && costs[i] > gate_ + kRoundingSlack * opening_.ceilings()[i])
      usage.back() += share;
    for (int band = firstBands_[index]; from < costs[i]; ++band) {
      const double to = std::min(costs[i], starts_[band + 1]);
      usage[band] += share * (to - from);
      from = to;
    }
  }
}

} // namespace trunkline::tips
