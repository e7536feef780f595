#include "cycles/relaxation/lift.hpp"

namespace trunkline::cycles {

Lift::Lift(const Band& band, double slope)
    : corners_(convexEnvelopeOf(band.rest, band.least)), width_(band.to - band.from),
      leastSlope_(-band.lambda.back()),
      slope_(std::max(band.isWall ? slope : std::min(slope, band.steepest), leastSlope_)) {}

double Lift::constant() const { return interceptUnder(corners_, slope_) * width_; }

/// Between the slopes of two sides, the line touches the corner that they share.
void Lift::step(double parts, double pace) {
  const double before = slope_;
  double sideBefore = -kInfinity;
  for (int index = 0; index < sizeOf(corners_); ++index) {
    const Corner& corner = corners_[index];
    slope_ = std::max(before + pace * (parts - width_ * corner.count), sideBefore);
    if (index + 1 < sizeOf(corners_)) sideBefore = corner.slopeTo(corners_[index + 1]);
    if (slope_ <= sideBefore) break;
  }
  slope_ = std::max(slope_, leastSlope_);
}

} // namespace trunkline::cycles
