#pragma once

#include "cycles/annealing/rank_tangent.hpp"
#include "cycles/annealing/ranked_costs.hpp"

#include <optional>
#include <vector>

namespace trunkline::cycles {

/// The ordered median of the current costs, never understated, and a softer one to steer by: where
/// few ranks count, most moves would otherwise seem to change nothing.
class RunningCost {
public:
  struct Trial {
    double value = 0;
    double softRise = 0;
  };

  /// Both must outlive this object.
  RunningCost(const NetworkProblem& problem, const LiveDistances& distances, bool isSoft);

  /// For a change that the distances have not kept yet.
  [[nodiscard]] Trial after(Changes changes);
  /// Once the distances have kept the last change tried. Fitting is O(m), so on a large network it
  /// waits for many changes.
  void keep(double value, int changeCount);

  /// As the run goes on from 0 to 1, it steers more by the true objective.
  void harden(double progress) { hardness_ = 0.7 * progress; }

private:
  [[nodiscard]] double riseBy(const RankTangent& tangent, Changes changes) const;
  void fit();

  std::span<const double> lambda_;
  const std::vector<double>& costs_;
  /// If λ never rises.
  RankTangent tangent_, guide_;
  /// If it does.
  std::optional<RankedCosts> ranked_;
  std::vector<double> blurredLambda_;

  int changesPerFit_;
  int changesSinceFit_ = 0;
  double value_ = 0;
  double softness_ = 0;
  double hardness_ = 0;
};

} // namespace trunkline::cycles
