#include "cycles/relaxation/rings.hpp"

#include <algorithm>

namespace trunkline::cycles {

Rings::Rings(const Balls& balls, const Region& region, std::span<const double> caps,
             std::span<const Band> bands)
    : growth_(region.arcs().nodeCount() > 200.0 ? 1.5 : 1) {
  for (const double cap : caps) {
    addCustomer(balls, region, cap, bands);
    firsts_.push_back(size());
  }
}

void Rings::addCustomer(const Balls& balls, const Region& region, double cap,
                        std::span<const Band> bands) {
  const int customer = sizeOf(floors_);
  const std::span<const Reach> ball = balls.of(customer);
  double& floor = floors_.emplace_back(kInfinity);
  double& ceiling = ceilings_.emplace_back(kInfinity);
  double level = kInfinity;
  int widenUntil = 0;
  const auto stepTo = [&](double cost, int ballEnd) {
    if (floor == kInfinity) floor = level = cost;
    if (cost <= level) return;
    const auto isCrossed = [&](const Band& band) {
      return rings_.back().low < band.to && band.to < cost;
    };
    if (ballEnd <= widenUntil && std::none_of(bands.begin(), bands.end(), isCrossed)) {
      rings_.back() = {customer, rings_.back().low, cost, ballEnd, false};
    } else {
      rings_.push_back({customer, level, cost, ballEnd});
      widenUntil = static_cast<int>(growth_ * ballEnd);
    }
    level = cost;
  };

  int possibleCount = 0;
  int lastPossible = -1;
  int entry = 0;
  for (; entry < sizeOf(ball) && ball[entry].cost <= cap; ++entry) {
    const auto [node, cost] = ball[entry];
    if (region.isForbidden(node)) continue;
    stepTo(cost, entry);
    if (region.isRequired(node)) {
      ceiling = level;
      return;
    }
    ++possibleCount;
    lastPossible = node;
  }
  if (balls.beyond(customer) <= cap) return stepTo(balls.beyond(customer), entry);

  ceiling = level;
  rings_.push_back({customer, level, kInfinity, entry});
  isImpossible_ = isImpossible_ || possibleCount == 0;
  if (possibleCount == 1) neededNodes_.push_back(lastPossible);
}

int Rings::around(int customer, double cost) const {
  const auto end = rings_.begin() + first(customer + 1);
  const auto ring = std::partition_point(rings_.begin() + first(customer), end,
                                         [cost](const Ring& inner) { return inner.high <= cost; });
  return ring != end && ring->low <= cost ? static_cast<int>(ring - rings_.begin()) : -1;
}

} // namespace trunkline::cycles
