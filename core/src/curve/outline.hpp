#pragma once

#include "trunkline/curve.hpp"

#include <optional>
#include <vector>

namespace trunkline {

/// What is known of a problem's curve before any solve: its shape, and where it ends.
class Outline {
public:
  explicit Outline(const Problem& problem);

  [[nodiscard]] CurveShape shape() const { return shape_; }
  /// No facility is cheaper than the best one within this budget.
  [[nodiscard]] double amplestBudget() const { return amplestBudget_; }

  /// The curve through what has been found, with its last point and its slopes. Only a polyline's
  /// points must be in order.
  [[nodiscard]] Curve through(std::vector<CurvePoint> points, double error) const;

private:
  CurveShape shape_;
  double amplestBudget_;
  std::optional<Facility> whole_; ///< If the curve ends at the one that holds every node.
};

} // namespace trunkline
