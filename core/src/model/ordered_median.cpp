#include "model/ordered_median.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <functional>

namespace trunkline {

bool rises(std::span<const double> lambda) {
  return !std::is_sorted(lambda.begin(), lambda.end(), std::greater());
}

std::vector<double> toleratedCosts(std::span<const double> lambda, std::span<const double> costs) {
  const auto counts = [](double weight) { return weight > 0; };
  const auto first = std::find_if(lambda.begin(), lambda.end(), counts) - lambda.begin();
  const auto last = lambda.rend() - std::find_if(lambda.rbegin(), lambda.rend(), counts) - 1;
  std::vector<double> limits(costs.size(), kInfinity);
  if (last < 0) return limits;

  std::vector<Ranked> ranked(costs.size());
  for (int i = 0; i < sizeOf(costs); ++i) ranked[i] = {costs[i], i};
  std::nth_element(ranked.begin(), ranked.begin() + last, ranked.end(), ranksBefore);
  const double least = ranked[last].key;
  std::nth_element(ranked.begin(), ranked.begin() + first, ranked.begin() + last, ranksBefore);
  for (const auto& [cost, i] : std::span(ranked).subspan(first)) limits[i] = std::max(cost, least);
  return limits;
}

std::optional<TwoLevels> twoLevelsOf(std::span<const double> lambda) {
  if (rises(lambda)) return std::nullopt;
  TwoLevels levels{0, lambda.front(), lambda.back()};
  while (lambda[levels.k] != levels.low) {
    if (lambda[levels.k] != levels.high) return std::nullopt;
    ++levels.k;
  }
  return levels;
}

double OrderedMedian::value(std::span<const double> costs) { return weigh(arrange(costs)); }

double OrderedMedian::value(std::span<const double> costs, std::vector<double>& mu) {
  const std::span<const Ranked> arranged = arrange(costs);
  mu.resize(costs.size());
  for (int rank = 0; rank < sizeOf(arranged); ++rank) mu[arranged[rank].index] = lambda_[rank];
  return weigh(arranged);
}

std::span<const Ranked> OrderedMedian::arrange(std::span<const double> costs) {
  if (!levels_) return ranking_.sort(costs);
  split_.resize(costs.size());
  for (int i = 0; i < sizeOf(costs); ++i) split_[i] = {costs[i], i};
  if (levels_->k > 0) {
    std::nth_element(split_.begin(), split_.begin() + levels_->k, split_.end(),
                     [](const Ranked& a, const Ranked& b) { return ranksBefore(a, b); });
  }
  return split_;
}

double OrderedMedian::weigh(std::span<const Ranked> arranged) const {
  Sum total;
  for (int rank = 0; rank < sizeOf(arranged); ++rank) total += lambda_[rank] * arranged[rank].key;
  return total.value();
}

} // namespace trunkline
