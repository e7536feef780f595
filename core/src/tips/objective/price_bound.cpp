#include "tips/objective/price_bound.hpp"

#include "lp/dense_simplex.hpp"
#include "tips/objective/minorant.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr int kMostRounds = 12;
constexpr double kLeastConvexShare = 0.7;

std::vector<double> restOf(const LambdaTable& table) {
  std::vector<double> rest(table.lambda().begin(), table.lambda().end());
  std::transform(rest.begin(), rest.end(), table.convexPart().begin(), rest.begin(), std::minus());
  return rest;
}

struct Strategies {
  std::vector<double> rankings, plans;
};

/// The payoffs are by plan and then by ranking, which wants them high.
Strategies solveGame(const std::vector<std::vector<double>>& payoffs) {
  const int count = sizeOf(payoffs.front());
  double low = kInfinity;
  double high = -kInfinity;
  for (const std::vector<double>& row : payoffs) {
    low = std::min(low, *std::min_element(row.begin(), row.end()));
    high = std::max(high, *std::max_element(row.begin(), row.end()));
  }
  // With payoffs between 1 and 2, the weights add up to the inverse of the game's value.
  DenseSimplex program(std::vector(count, 1.0), std::vector(count, 2.0));
  for (std::vector<double> row : payoffs) {
    for (double& payoff : row) payoff = high > low ? 1 + (payoff - low) / (high - low) : 1;
    program.addRow(row, 1);
  }
  program.solve();
  Strategies strategies{program.values(), program.duals()};
  const double total = std::accumulate(strategies.rankings.begin(), strategies.rankings.end(), 0.0);
  for (double& weight : strategies.rankings) weight = total > 0 ? weight / total : 0;
  return strategies;
}

} // namespace

PriceBound::PriceBound(const LambdaTable& table)
    : rest_(restOf(table)), convex_(table.convexPart()), ofRest_(rest_),
      isConvex_(table.rises().empty()),
      applies_(std::accumulate(rest_.begin(), rest_.end(), 0.0) <=
               (1 - kLeastConvexShare) * table.sum(sizeOf(rest_))) {}

Relaxed PriceBound::relax(const Opening& opening, std::vector<double>& costs, double price,
                          const Target& target) {
  const double rest = isConvex_ ? 0 : ofRest_.value(opening.floors());
  if (costs.empty()) costs = opening.ceilings();
  for (int i = 0; i < sizeOf(costs); ++i)
    costs[i] = std::clamp(costs[i], opening.floors()[i], opening.ceilings()[i]);
  std::vector<double> mu;
  convex_.value(costs, mu);
  std::vector<Minorant> rankings{{opening, mu, rest}};
  std::vector<double> weights{1};

  std::vector<Mixture> mixtures;
  std::vector<Plan> means;
  std::vector<double> lengthCosts;
  std::vector<std::vector<double>> payoffs;
  Relaxed best{.price = price};
  for (int round = 1;; ++round) {
    const double floor = rankings.back().floor + opening.tariff().fixed;
    Relaxed found = cheapest(opening, meanGains(opening, rankings, weights, 0), best.price,
                             target.precisionAbove(std::max(floor, best.bound)));
    mixtures.push_back(std::move(found.mixture));
    if (found.bound > best.bound) best = std::move(found);
    if (best.bound >= target.cutoff) return best;

    means.push_back(meanOf(mixtures.back()));
    lengthCosts.push_back(lengthCostOf(opening, mixtures.back()));
    std::vector<double>& row = payoffs.emplace_back();
    for (const Minorant& ranking : rankings)
      row.push_back(ranking.at(opening, means.back()) + lengthCosts.back());

    best.mixture = blend(mixtures, solveGame(payoffs).plans);
    costs = meanCosts(opening, best.mixture);
    const double hope = convex_.value(costs, mu) + rest + opening.tariff().fixed +
                        lengthCostOf(opening, best.mixture);
    if (round == kMostRounds || !target.isWorthMore(best.bound, hope)) return best;

    rankings.emplace_back(opening, mu, rest);
    for (int index = 0; index < sizeOf(means); ++index)
      payoffs[index].push_back(rankings.back().at(opening, means[index]) + lengthCosts[index]);
    weights = solveGame(payoffs).rankings;
  }
}

} // namespace trunkline::tips
