#pragma once

// A line under a band's rest (relaxation/bands.hpp). Each slope gives a true bound, and the best
// one charges the rest's convex envelope at the mean count of the band.

#include "cycles/relaxation/bands.hpp"
#include "cycles/relaxation/concave_part.hpp"

#include <vector>

namespace trunkline::cycles {

class Lift {
public:
  /// The band must be lifted. The slope starts as near to this one as is of use. O(m).
  Lift(const Band& band, double slope);

  /// It leaves no price negative.
  [[nodiscard]] double slope() const { return slope_; }
  /// The line's height at the count 0, times the band's width.
  [[nodiscard]] double constant() const;

  /// A proximal step towards the best slope, given the sum of the costs' parts within the band.
  void step(double parts, double pace);

private:
  std::vector<Corner> corners_; ///< Of the convex envelope.
  double width_;
  double leastSlope_;
  double slope_;
};

} // namespace trunkline::cycles
