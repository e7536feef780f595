#pragma once

// The rows of the relaxation.
//
// If the facility has a node in some set W, one of its arcs enters W. So for every W that holds the
// possible nodes inside a ring,
//
//     (the share of the ring that is paid) + (the arcs that enter W) ≥ 1.
//
// A ring that spans several nodes takes the mean of such rows. A hard ring, and a required node,
// have no share to pay.

#include "cycles/relaxation/rings.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

struct Crossing {
  int arc = 0;
  float share = 1; ///< Rounded up.

  bool operator==(const Crossing&) const = default;
};

[[nodiscard]] inline float roundedUp(double share) {
  const auto nearest = static_cast<float>(share);
  return nearest < share ? nearest * (1 + 0x1p-22F) : nearest;
}

struct Cut {
  int ring = -1; ///< −1 if nothing can be paid instead.
  double need = 1;
  double price = 0; ///< Its multiplier, ≥ 0.
  std::vector<Crossing> crossings = {};
  /// What the ring was, so that the cut can be handed down to a subproblem with other rings.
  int customer = -1;
  double low = 0;
  double high = 0;
};

/// The cuts of a larger region as they hold in this one, without closed or forced arcs. Those that
/// have become alike are merged. Linear in their size.
[[nodiscard]] std::vector<Cut> handedDown(std::span<const Cut> cuts, const Region& region,
                                          const Rings& rings);

} // namespace trunkline::cycles
