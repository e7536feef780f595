#pragma once

// A set of a site's facilities: for each edge, how far they must and may be built along it.

#include "tips/shape/site.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace trunkline::tips {

/// The limits on one edge. Entering it takes some length, however short, and may make an end.
struct Limits {
  static constexpr double kOutside = -1;

  int vertex = 0;
  int parent = -1;       ///< Its place in the box.
  double low = kOutside; ///< Every facility enters the edge if this is ≥ 0.
  double high = 0;

  [[nodiscard]] bool isEntered() const { return low >= 0; }
  [[nodiscard]] double built() const { return std::max(low, 0.0); }
};

/// It lists the root, and then in preorder only the edges that may be entered. They keep their
/// places until `settle`, however they are narrowed.
class Box {
public:
  /// By vertex, whether its edge may be entered.
  Box(SharedSite site, const std::vector<bool>& isAllowed);

  [[nodiscard]] const Site& site() const { return *site_; }
  [[nodiscard]] const SharedSite& sharedSite() const { return site_; }
  [[nodiscard]] int size() const { return sizeOf(limits_); }
  [[nodiscard]] const Limits& operator[](int place) const { return limits_[place]; }

  /// Keeps the facilities that enter the edge, and go at least this far.
  void require(int place, double low) { limits_[place].low = std::max(limits_[place].low, low); }
  /// Keeps those that go at most this far along it; at 0 they stay out.
  void confine(int place, double high) {
    limits_[place].high = std::min(limits_[place].high, high);
  }

  /// Draws the consequences for the edges above and below, and for whole edges in a discrete model.
  /// False if no facility is left. Linear in its size.
  [[nodiscard]] bool settle();

  /// Of the facility that has these lengths, by place.
  [[nodiscard]] double diameterOf(std::span<const double> built) const;

private:
  SharedSite site_;
  std::vector<Limits> limits_;
};

} // namespace trunkline::tips
