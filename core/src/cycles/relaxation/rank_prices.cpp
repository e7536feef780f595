#include "cycles/relaxation/rank_prices.hpp"

#include <algorithm>
#include <numeric>

namespace trunkline::cycles {

RankPrices::RankPrices(std::span<const Band> bands, const Rings& rings,
                       std::span<const BandPrices> earlier)
    : bands_(bands), rings_(&rings) {
  for (const Band& band : bands) {
    const int count = sizeOf(band.lambda);
    std::vector<double>& mu = prices_.emplace_back(BandPrices{band.from, band.lambda}).mu;
    if (band.isStraight()) continue;
    RankStep& ranks =
        steppers_.emplace_back(Stepper{sizeOf(prices_) - 1, RankStep(band.lambda)}).ranks;
    point_.assign(count, 0);
    for (const BandPrices& before : earlier) {
      if (before.from <= band.from) point_ = before.mu;
    }
    ranks.project(point_, std::vector(count, 1.0));
    mu = ranks.mu();
  }
}

double RankPrices::mostFor(int ring) const {
  double most = 0;
  for (const Band& band : bands_) {
    most += band.lambda.front() * overlap(band, (*rings_)[ring].low, (*rings_)[ring].high);
  }
  return most;
}

double RankPrices::priceOf(int ring) const {
  const Ring& priced = (*rings_)[ring];
  double price = 0;
  for (int b = 0; b < sizeOf(bands_) && bands_[b].from < priced.high; ++b) {
    price += prices_[b].mu[priced.customer] * overlap(bands_[b], priced.low, priced.high);
  }
  return price;
}

double RankPrices::base() const {
  Sum total;
  for (int b = 0; b < sizeOf(bands_); ++b) {
    total += bands_[b].constant;
    for (int i = 0; i < sizeOf(rings_->floors()); ++i) {
      total += prices_[b].mu[i] * overlap(bands_[b], 0, rings_->floors()[i]);
    }
  }
  return total.value();
}

void RankPrices::follow(std::span<const int> rings, std::span<const double> yields) {
  for (Stepper& stepper : steppers_) {
    const Band& band = bands_[stepper.band];
    std::vector<double> curvatures(band.lambda.size());
    stepper.parts.clear();
    for (const int index : rings) {
      const Ring& ring = (*rings_)[index];
      const double width = overlap(band, ring.low, ring.high);
      if (width == 0) continue;
      stepper.parts.push_back({index, ring.customer, width});
      // The whole ring's width, since the other bands that it crosses step at the same time.
      curvatures[ring.customer] += width * yields[index] * ring.width();
    }
    // A customer without rings could take any step, but the projection needs finite ones.
    const double highest = *std::max_element(curvatures.begin(), curvatures.end());
    const double dearest = *std::max_element(rings_->floors().begin(), rings_->floors().end());
    const double least =
        highest > 0 ? highest * 0.05 : overlap(band, 0, dearest) / band.lambda.front() / 100;
    stepper.paces.clear();
    if (least == 0) continue;
    for (const double curvature : curvatures)
      stepper.paces.push_back(1 / std::max(curvature, least));
  }
}

bool RankPrices::step(std::span<const double> paid) {
  for (Stepper& stepper : steppers_) {
    if (stepper.paces.empty()) continue;
    std::vector<double>& mu = prices_[stepper.band].mu;
    for (int i = 0; i < sizeOf(mu); ++i) {
      point_[i] = mu[i] / stepper.paces[i] + overlap(bands_[stepper.band], 0, rings_->floors()[i]);
    }
    for (const auto& [ring, customer, width] : stepper.parts)
      point_[customer] += width * paid[ring];
    stepper.ranks.project(point_, stepper.paces);
    mu = stepper.ranks.mu();
  }
  return !steppers_.empty();
}

} // namespace trunkline::cycles
