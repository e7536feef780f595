#include "cycles/relaxation/rank_prices.hpp"

#include <algorithm>
#include <numeric>

namespace trunkline::cycles {
namespace {

/// Most rings of a band are at rest and do not yield, so its lift can take longer steps.
constexpr double kLiftPace = 2;

} // namespace

RankPrices::RankPrices(std::span<const Band> bands, const Rings& rings,
                       std::span<const BandPrices> earlier, double wallPrice)
    : bands_(bands), rings_(&rings), wallPrice_(wallPrice) {
  for (const Band& band : bands) {
    prices_.push_back({band.from, band.lambda});
    if (band.isStraight() && !band.isLifted() && !band.floor) continue;
    const int count = sizeOf(band.lambda);
    Stepper& stepper = steppers_.emplace_back(Stepper{sizeOf(prices_) - 1});
    point_.assign(count, 0);
    for (const BandPrices& before : earlier) {
      if (before.from > band.from) break;
      point_ = before.mu;
      if (band.floor) prices_.back().trust = before.trust;
    }
    if (!band.isStraight())
      stepper.ranks.emplace(band.lambda).project(point_, std::vector(count, 1.0));
    if (band.isLifted()) {
      const double more = std::accumulate(point_.begin(), point_.end(), 0.0) -
                          std::accumulate(band.lambda.begin(), band.lambda.end(), 0.0);
      stepper.lift.emplace(band, earlier.empty() ? 0 : more / count);
    }
    setPrices(stepper);
  }
}

void RankPrices::setPrices(const Stepper& stepper) {
  BandPrices& prices = prices_[stepper.band];
  prices.mu = stepper.ranks ? stepper.ranks->mu() : bands_[stepper.band].lambda;
  if (!stepper.lift) return;
  for (double& mu : prices.mu) mu = std::max(0.0, mu + stepper.lift->slope());
  prices.liftConstant = stepper.lift->constant();
}

double RankPrices::steepestIn(const Band& band) const {
  return band.steepest + (band.isWall ? wallPrice_ / (band.to - band.from) : 0);
}

double RankPrices::mostFor(int ring) const {
  double most = 0;
  for (const Band& band : bands_) {
    most += steepestIn(band) * overlap(band, (*rings_)[ring].low, (*rings_)[ring].high);
  }
  return most;
}

double RankPrices::priceOf(int ring) const {
  const Ring& priced = (*rings_)[ring];
  double price = 0;
  for (int b = 0; b < sizeOf(bands_) && bands_[b].from < priced.high; ++b) {
    price += prices_[b].trust * prices_[b].mu[priced.customer] *
             overlap(bands_[b], priced.low, priced.high);
  }
  return price;
}

Balance RankPrices::base() const {
  Balance total;
  for (int b = 0; b < sizeOf(bands_); ++b) {
    const double trust = prices_[b].trust;
    total.add(trust * bands_[b].constant);
    total.add(trust * prices_[b].liftConstant);
    total.add((1 - trust) * bands_[b].floor.value_or(0));
    for (int i = 0; i < sizeOf(rings_->floors()); ++i) {
      total.gained += trust * prices_[b].mu[i] * overlap(bands_[b], 0, rings_->floors()[i]);
    }
  }
  return total;
}

void RankPrices::follow(std::span<const int> rings, std::span<const double> yields) {
  for (Stepper& stepper : steppers_) {
    stepper.parts.clear();
    for (const int index : rings) {
      const Ring& ring = (*rings_)[index];
      const double width = overlap(bands_[stepper.band], ring.low, ring.high);
      if (width > 0) stepper.parts.push_back({index, ring.customer, width});
    }
    if (stepper.ranks) paceRanks(stepper, yields);
    if (stepper.lift || bands_[stepper.band].floor) paceBand(stepper, yields);
  }
}

void RankPrices::paceRanks(Stepper& stepper, std::span<const double> yields) const {
  const Band& band = bands_[stepper.band];
  std::vector<double> curvatures(band.lambda.size());
  // The whole ring's width, since the other bands that it crosses step at the same time.
  for (const auto& [ring, customer, width] : stepper.parts)
    curvatures[customer] += width * yields[ring] * (*rings_)[ring].width();
  // A customer without rings could take any step, but the projection needs finite ones.
  const double highest = *std::max_element(curvatures.begin(), curvatures.end());
  const double dearest = *std::max_element(rings_->floors().begin(), rings_->floors().end());
  const double least =
      highest > 0 ? highest * 0.05 : overlap(band, 0, dearest) / band.lambda.front() / 100;
  stepper.paces.clear();
  if (least == 0) return;
  for (const double curvature : curvatures) stepper.paces.push_back(1 / std::max(curvature, least));
}

void RankPrices::paceBand(Stepper& stepper, std::span<const double> yields) const {
  const Band& band = bands_[stepper.band];
  double curvature = band.to - band.from;
  for (const Part& part : stepper.parts)
    curvature += part.width * (yields[part.ring] * mostFor(part.ring));
  stepper.pace = kLiftPace * steepestIn(band) / curvature;
}

bool RankPrices::step(std::span<const double> paid) {
  for (Stepper& stepper : steppers_) {
    if (!stepper.paces.empty()) stepRanks(stepper, paid);
    if (stepper.lift) stepLift(stepper, paid);
    setPrices(stepper);
    if (bands_[stepper.band].floor) stepTrust(stepper, paid);
  }
  return !steppers_.empty();
}

void RankPrices::stepRanks(Stepper& stepper, std::span<const double> paid) {
  const std::vector<double>& mu = stepper.ranks->mu();
  for (int i = 0; i < sizeOf(mu); ++i) {
    point_[i] = mu[i] / stepper.paces[i] + overlap(bands_[stepper.band], 0, rings_->floors()[i]);
  }
  for (const auto& [ring, customer, width] : stepper.parts) point_[customer] += width * paid[ring];
  stepper.ranks->project(point_, stepper.paces);
}

void RankPrices::stepLift(Stepper& stepper, std::span<const double> paid) const {
  double parts = 0;
  for (const double floor : rings_->floors()) parts += overlap(bands_[stepper.band], 0, floor);
  for (const Part& part : stepper.parts) parts += part.width * paid[part.ring];
  stepper.lift->step(parts, stepper.pace);
}

void RankPrices::stepTrust(const Stepper& stepper, std::span<const double> paid) {
  const Band& band = bands_[stepper.band];
  BandPrices& prices = prices_[stepper.band];
  double gain = band.constant + prices.liftConstant - *band.floor;
  for (int i = 0; i < sizeOf(prices.mu); ++i)
    gain += prices.mu[i] * overlap(band, 0, rings_->floors()[i]);
  for (const auto& [ring, customer, width] : stepper.parts)
    gain += prices.mu[customer] * width * paid[ring];
  const double step = (gain / band.steepest) * (stepper.pace / band.steepest);
  prices.trust = std::clamp(prices.trust + step, 0.0, 1.0);
}

} // namespace trunkline::cycles
