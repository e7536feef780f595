#include "cycles/relaxation/lift.hpp"

namespace trunkline::cycles {

Lift::Lift(const Band& band, double slope)
    : width_(band.to - band.from), leastSlope_(-band.lambda.back()),
      slope_(std::max(band.isWall ? slope : std::min(slope, band.steepest), leastSlope_)) {
  for (int count = band.least; count <= band.most; ++count) {
    const Corner corner{count, band.rest[count - band.least]};
    while (corners_.size() > 1 &&
           corners_.end()[-2].slopeTo(corners_.back()) >= corners_.back().slopeTo(corner)) {
      corners_.pop_back();
    }
    corners_.push_back(corner);
  }
}

double Lift::constant() const {
  double lowest = kInfinity;
  for (const auto& [count, height] : corners_) lowest = std::min(lowest, height - slope_ * count);
  return lowest * width_;
}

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
