#include "cycles/annealing/running_cost.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace trunkline::cycles {
namespace {

/// The share by which the center's threshold is lowered.
constexpr double kSoftness = 0.3;

/// Each weight spread over the ranks after it, which hold those who are next to count.
std::vector<double> blurred(std::span<const double> lambda, int firstCountedRank) {
  const double share = 2.0 / (4 + firstCountedRank);
  std::vector<double> spread;
  double weight = 0;
  for (const double own : lambda) spread.push_back(weight += share * (own - weight));
  return spread;
}

} // namespace

RunningCost::RunningCost(const NetworkProblem& problem, const LiveDistances& distances, bool isSoft)
    : lambda_(problem.lambda()), costs_(distances.costs()), tangent_(lambda_), guide_(lambda_),
      changesPerFit_(sizeOf(costs_) / 32 + sizeOf(costs_) / 100 * sizeOf(costs_) / 200) {
  const double counted = std::accumulate(lambda_.begin(), lambda_.end(), 0.0) /
                         *std::max_element(lambda_.begin(), lambda_.end());
  if (isSoft && counted < sizeOf(lambda_) / 4.0) softness_ = kSoftness / std::sqrt(counted);
  if (problem.lambdaRises()) {
    ranked_.emplace(costs_);
    if (softness_ > 0) blurredLambda_ = blurred(lambda_, problem.firstCountedRank());
  }
  fit();
}

RunningCost::Trial RunningCost::after(Changes changes) {
  if (!ranked_) {
    const double rise = riseBy(tangent_, changes);
    return {value_ + rise, softness_ > 0 ? riseBy(guide_, changes) : rise};
  }
  ranked_->propose(changes);
  const double rise = ranked_->riseUnder(lambda_);
  return {value_ + rise,
          softness_ > 0 ? std::lerp(ranked_->riseUnder(blurredLambda_), rise, hardness_) : rise};
}

void RunningCost::keep(double value, int changeCount) {
  if (ranked_) ranked_->keep();
  value_ = value;
  changesSinceFit_ += changeCount;
  if (changesSinceFit_ > changesPerFit_) fit();
}

double RunningCost::riseBy(const RankTangent& tangent, Changes changes) const {
  double rise = 0;
  for (const auto& [i, cost] : changes) rise += tangent.at(cost) - tangent.at(costs_[i]);
  return rise;
}

void RunningCost::fit() {
  changesSinceFit_ = 0;
  if (ranked_) {
    value_ = std::inner_product(lambda_.begin(), lambda_.end(), ranked_->ranked().begin(), 0.0);
    return;
  }
  value_ = tangent_.fit(costs_);
  if (softness_ > 0) guide_.fit(costs_, softness_ * (1 - hardness_));
}

} // namespace trunkline::cycles
