#include "cycles/relaxation/cuts.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

namespace trunkline::cycles {
namespace {

/// A smaller need may be no more than rounding.
constexpr double kLeastNeed = 1e-6;
/// Narrowing a ring magnifies the rounding in its cuts.
constexpr double kLargestScale = 100;

/// False if the cut says nothing of any of these rings.
bool moveToRing(Cut& cut, const Rings& rings) {
  if (cut.customer < 0) return true;
  if (cut.low >= rings.ceiling(cut.customer)) {
    cut.ring = cut.customer = -1;
    return true;
  }
  // What lies below the floor is paid, and what lies above the ceiling is not.
  const double low = std::max(cut.low, rings.floors()[cut.customer]);
  const double high = std::min(cut.high, rings.ceiling(cut.customer));
  if (high <= low) return false;
  cut.ring = rings.around(cut.customer, low);
  if (cut.ring < 0) return false;
  // A ring that lies further in is paid no less.
  const Ring& ring = rings[cut.ring];
  if (!ring.isStep && ring.high > high) return false;
  if (low > cut.low || high < cut.high) {
    const double scale = (cut.high - cut.low) / (high - low);
    if (scale > kLargestScale) return false;
    cut.need = cut.need * scale - (low - cut.low) / (high - low);
    cut.price /= scale;
    for (Crossing& crossing : cut.crossings)
      crossing.share = roundedUp(std::min(crossing.share * scale, cut.need));
  }
  cut.low = ring.low;
  cut.high = ring.high;
  return true;
}

std::uint32_t hashOf(const Cut& cut) {
  auto hash = static_cast<std::uint32_t>(cut.ring);
  for (const Crossing& crossing : cut.crossings) hash = hash * 0x9e3779b1U + crossing.arc;
  return hash ^ (hash >> 15U);
}

} // namespace

std::vector<Cut> handedDown(std::span<const Cut> cuts, const Region& region, const Rings& rings) {
  std::vector<bool> isForced(region.arcs().size());
  for (int node = 0; node < region.arcs().nodeCount(); ++node) {
    if (const int arc = region.forcedArcInto(node); arc >= 0) isForced[arc] = true;
  }

  std::vector<Cut> kept;
  kept.reserve(cuts.size());
  std::vector<int> lastWithHash(std::bit_ceil(4 * cuts.size() + 1), -1);
  for (Cut cut : cuts) {
    if (!moveToRing(cut, rings)) continue;
    std::erase_if(cut.crossings, [&](const Crossing& crossing) {
      if (isForced[crossing.arc]) cut.need -= crossing.share;
      return isForced[crossing.arc] || !region.isOpen(crossing.arc);
    });
    if (cut.need <= kLeastNeed) continue;
    int& last = lastWithHash[hashOf(cut) & (lastWithHash.size() - 1)];
    if (last >= 0 && kept[last].ring == cut.ring && kept[last].need == cut.need &&
        kept[last].crossings == cut.crossings) {
      kept[last].price += cut.price;
    } else {
      last = sizeOf(kept);
      kept.push_back(std::move(cut));
    }
  }
  return kept;
}

} // namespace trunkline::cycles
