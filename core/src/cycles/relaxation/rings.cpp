#include "cycles/relaxation/rings.hpp"

#include <algorithm>

namespace trunkline::cycles {
namespace {

/// A ring spans about this share of the costs inside it, counted as distinct values.
constexpr double kRingGrowth = 0.25;

} // namespace

Rings::Rings(const Balls& balls, const Region& region, std::span<const double> caps,
             std::span<const Band> bands) {
  for (const double cap : caps) {
    const int customer = sizeOf(floors_);
    const int ballEnd = findLimits(balls, region, cap);
    const bool isCapped = ceilings_.back() < kInfinity && ballEnd >= 0;
    addSoftRings(balls, region, bands);
    if (isCapped) rings_.push_back({customer, ceilings_.back(), kInfinity, ballEnd});
    firsts_.push_back(size());
  }
}

/// Sets the next customer's floor and ceiling. Returns the end of the entries within its cap, or −1
/// if a required node is among them.
int Rings::findLimits(const Balls& balls, const Region& region, double cap) {
  const int customer = sizeOf(floors_);
  const std::span<const Reach> ball = balls.of(customer);
  double& floor = floors_.emplace_back(balls.beyond(customer));
  double& ceiling = ceilings_.emplace_back(floor);
  int possibleCount = 0;
  int lastPossible = -1;
  int entry = 0;
  for (; entry < sizeOf(ball) && ball[entry].cost <= cap; ++entry) {
    const auto [node, cost] = ball[entry];
    if (region.isForbidden(node)) continue;
    floor = std::min(floor, cost);
    ceiling = cost;
    if (region.isRequired(node)) return -1;
    ++possibleCount;
    lastPossible = node;
  }
  if (balls.beyond(customer) <= cap) {
    ceiling = kInfinity;
  } else if (possibleCount == 1) {
    neededNodes_.push_back(lastPossible);
  } else if (possibleCount == 0) {
    isImpossible_ = true;
  }
  return entry;
}

/// Rings end at marks that depend on the ball alone, so that their cuts outlive the decisions.
void Rings::addSoftRings(const Balls& balls, const Region& region, std::span<const Band> bands) {
  const int customer = sizeOf(floors_) - 1;
  const std::span<const Reach> ball = balls.of(customer);
  const double top = std::min(ceilings_.back(), balls.beyond(customer));
  Ring ring{customer, floors_.back()};
  bool beginsAtNode = true;
  const auto closeAt = [&](double cost, int ballEnd) {
    if (cost <= ring.low) return;
    ring.high = cost;
    ring.ballEnd = ballEnd;
    if (!beginsAtNode && ring.isStep && rings_.back().isStep) {
      rings_.back().high = cost;
      rings_.back().ballEnd = ballEnd;
    } else {
      rings_.push_back(ring);
    }
    ring = {customer, cost};
    beginsAtNode = false;
  };

  auto band = bands.begin();
  int levelCount = 0;
  int nextMark = 1;
  for (int entry = 0; ring.low < top; ++entry) {
    const double cost = entry < sizeOf(ball) ? std::min(ball[entry].cost, top) : top;
    for (; band != bands.end() && band->to <= cost; ++band) closeAt(band->to, entry);
    const bool isNewLevel = entry == 0 || cost > ball[entry - 1].cost;
    if (isNewLevel && ++levelCount > nextMark) {
      nextMark = levelCount + static_cast<int>(kRingGrowth * (levelCount - 2));
      closeAt(cost, entry);
    }
    if (cost == top) return closeAt(top, entry);
    if (region.isForbidden(ball[entry].node)) continue;
    beginsAtNode = beginsAtNode || cost == ring.low;
    ring.isStep = ring.isStep && cost == ring.low;
  }
}

int Rings::around(int customer, double cost) const {
  const auto end = rings_.begin() + first(customer + 1);
  const auto ring = std::partition_point(rings_.begin() + first(customer), end,
                                         [cost](const Ring& inner) { return inner.high <= cost; });
  return ring != end && ring->low <= cost ? static_cast<int>(ring - rings_.begin()) : -1;
}

} // namespace trunkline::cycles
