#pragma once

#include "cycles/annealing/rank_tangent.hpp"
#include "cycles/live_distances.hpp"

#include <cmath>
#include <numeric>

namespace trunkline::cycles {

using Changes = std::span<const LiveDistances::NewCost>;

/// The ordered median of the current costs, never understated, and a softer one to steer by: where
/// few ranks count, most moves would otherwise seem to change nothing.
class RunningCost {
public:
  RunningCost(const NetworkProblem& problem, const LiveDistances& distances, bool isSoft)
      : costs_(distances.costs()), tangent_(problem.lambda()), guide_(problem.lambda()),
        changesPerFit_(sizeOf(costs_) / 32 + sizeOf(costs_) / 100 * sizeOf(costs_) / 200) {
    const std::span<const double> lambda = problem.lambda();
    const double counted = std::accumulate(lambda.begin(), lambda.end(), 0.0) / lambda[0];
    if (isSoft && counted < sizeOf(lambda) / 4.0) softness_ = kSoftness / std::sqrt(counted);
    fit();
  }

  [[nodiscard]] double valueAfter(Changes changes) const {
    return value_ + riseBy(tangent_, changes);
  }
  [[nodiscard]] double softRiseBy(Changes changes) const {
    return riseBy(softness_ > 0 ? guide_ : tangent_, changes);
  }

  /// As the run goes on from 0 to 1, it steers more by the true objective.
  void harden(double progress) { hardness_ = 0.7 * progress; }

  /// After the costs have changed. Fitting is O(m), so on a large network it waits for many
  /// changes.
  void update(double value, int changeCount) {
    value_ = value;
    changesSinceFit_ += changeCount;
    if (changesSinceFit_ > changesPerFit_) fit();
  }

private:
  /// The share by which the center's threshold is lowered.
  static constexpr double kSoftness = 0.3;

  [[nodiscard]] double riseBy(const RankTangent& tangent, Changes changes) const {
    double rise = 0;
    for (const auto& [i, cost] : changes) rise += tangent.at(cost) - tangent.at(costs_[i]);
    return rise;
  }

  void fit() {
    changesSinceFit_ = 0;
    value_ = tangent_.fit(costs_);
    if (softness_ > 0) guide_.fit(costs_, softness_ * (1 - hardness_));
  }

  const std::vector<double>& costs_;
  RankTangent tangent_, guide_;
  int changesPerFit_;
  int changesSinceFit_ = 0;
  double value_ = 0;
  double softness_ = 0;
  double hardness_ = 0;
};

} // namespace trunkline::cycles
