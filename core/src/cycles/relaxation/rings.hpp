#pragma once

// A customer's cost, ring by ring. It pays its floor, the cost from the nearest node that the
// region allows, plus the width of each ring within which the facility has no node.

#include "cycles/relaxation/balls.hpp"
#include "cycles/relaxation/bands.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

struct Ring {
  int customer = 0;
  double low = 0;
  double high = 0;    ///< Infinite for a last ring that the facility must come within.
  int ballEnd = 0;    ///< The entries of the ball before this one lie inside `high`.
  bool isStep = true; ///< Whether it is paid whole or not at all. Others lie within one band.

  [[nodiscard]] bool isHard() const { return high == kInfinity; }
  [[nodiscard]] double width() const { return high - low; }
};

class Rings {
public:
  /// No customer may pay more than its cap. The outer rings each span several
  /// nodes. Linear in the size of the balls.
  Rings(const Balls& balls, const Region& region, std::span<const double> caps,
        std::span<const Band> bands);

  [[nodiscard]] int size() const { return sizeOf(rings_); }
  [[nodiscard]] const Ring& operator[](int ring) const { return rings_[ring]; }
  /// The customer's rings, from the inside out, are first(customer) … first(customer + 1) − 1.
  [[nodiscard]] int first(int customer) const { return firsts_[customer]; }

  [[nodiscard]] const std::vector<double>& floors() const { return floors_; }
  /// The customer pays no more than this; infinite if its rings end only with its ball.
  [[nodiscard]] double ceiling(int customer) const { return ceilings_[customer]; }

  /// The customer's ring with low ≤ cost < high, or −1.
  [[nodiscard]] int around(int customer, double cost) const;

  /// Whether some customer cannot be served within its cap.
  [[nodiscard]] bool isImpossible() const { return isImpossible_; }
  /// Undecided nodes that alone can serve some customer within its cap.
  [[nodiscard]] const std::vector<int>& neededNodes() const { return neededNodes_; }

private:
  int findLimits(const Balls& balls, const Region& region, double cap);
  void addSoftRings(const Balls& balls, const Region& region, std::span<const Band> bands);

  std::vector<Ring> rings_;
  std::vector<int> firsts_{0};
  std::vector<double> floors_, ceilings_;
  std::vector<int> neededNodes_;
  bool isImpossible_ = false;
};

} // namespace trunkline::cycles
