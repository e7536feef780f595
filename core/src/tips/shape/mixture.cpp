#include "tips/shape/mixture.hpp"

#include "support/ranking.hpp"

#include <algorithm>
#include <numeric>

namespace trunkline::tips {

Mixture blend(std::span<const Mixture> mixtures, std::span<const double> weights) {
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  if (!(total > 0)) return mixtures.front();
  Mixture all;
  for (int index = 0; index < sizeOf(weights); ++index) {
    if (weights[index] <= 0) continue;
    for (const Ingredient& added : mixtures[index]) {
      auto same = std::find_if(all.begin(), all.end(),
                               [&](const Ingredient& known) { return known.plan == added.plan; });
      if (same == all.end()) same = all.insert(same, {0, added.plan});
      same->share += added.share * weights[index] / total;
    }
  }
  return all;
}

Plan meanOf(const Mixture& mixture) {
  Plan mean = mixture.front().plan;
  // As differences, so that a stretch on which all agree keeps its exact length.
  for (const auto& [share, plan] : std::span(mixture).subspan(1)) {
    for (int j = 1; j < sizeOf(mean); ++j) mean[j] += share * (plan[j] - mixture.front().plan[j]);
  }
  return mean;
}

std::vector<double> meanCosts(const Opening& opening, const Mixture& mixture) {
  if (opening.site().problem().isLinear()) return opening.costs(meanOf(mixture));
  std::vector<double> mean(opening.floors().size());
  for (const auto& [share, plan] : mixture) {
    const std::vector<double> costs = opening.costs(plan);
    for (int i = 0; i < sizeOf(mean); ++i) mean[i] += share * costs[i];
  }
  return mean;
}

double lengthCostOf(const Opening& opening, const Mixture& mixture) {
  double length = 0;
  for (const auto& [share, plan] : mixture) length += share * lengthOf(plan);
  return opening.tariff().costOf(length);
}

std::vector<double> presenceOf(const Mixture& mixture) {
  std::vector<double> presence(mixture.front().plan.size());
  for (const auto& [share, plan] : mixture) {
    for (int j = 1; j < sizeOf(plan); ++j) presence[j] += plan[j] > 0 ? share : 0;
  }
  return presence;
}

Plan rounded(const Opening& opening, const Mixture& mixture) {
  const bool isBudget = opening.tariff().isBudget();
  const std::vector<double> presence = presenceOf(mixture);
  std::vector<Ranked> order;
  for (int j = 1; j < opening.size(); ++j) {
    if (presence[j] > (isBudget ? 0 : 0.5)) order.push_back({presence[j], j});
  }
  sortRanked(order);

  Plan plan(opening.size());
  std::vector<int> slots = opening.slots();
  int spare = opening.spareEnds();
  double room = isBudget ? opening.tariff().room : kInfinity;
  for (const Ranked& next : order) {
    const int j = next.index;
    double wanted = 0;
    for (const Ingredient& ingredient : mixture) wanted = std::max(wanted, ingredient.plan[j]);
    int& slotsLeft = slots[opening[j].junction];
    if (plan[opening.parent(j)] < opening.length(opening.parent(j)) || room <= 0 ||
        (slotsLeft == 0 && spare == 0) || (opening.isDiscrete() && wanted > room)) {
      continue;
    }
    --(slotsLeft > 0 ? slotsLeft : spare);
    plan[j] = std::min(wanted, room);
    room -= plan[j];
  }
  return plan;
}

} // namespace trunkline::tips
