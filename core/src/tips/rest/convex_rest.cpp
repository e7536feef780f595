#include "tips/rest/convex_rest.hpp"

#include "lp/dense_simplex.hpp"
#include "model/repair.hpp"
#include "tips/objective/minorant.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr int kMostPlanesPerLength = 60;
/// A plane taken halfway must cut off this share of the gap.
constexpr double kLeastCut = 0.01;
/// Shares this close to 0 or 1 are taken for them.
constexpr double kSimplexDust = 1e-13;
/// Those this close are tried as 0 or 1 too.
constexpr double kNearlyWhole = 1e-9;

/// Takes what is over the budget off the tips, beginning with one inside its stretch.
void shortenToFit(const Opening& opening, Plan& plan) {
  if (!opening.tariff().isBudget()) return;
  double excess = lengthOf(plan) - opening.tariff().room;
  for (const bool takesAny : {false, true}) {
    for (int j = opening.size() - 1; j > 0 && excess > 0; --j) {
      if (!takesAny && plan[j] == opening.length(j)) continue;
      const double taken = std::min(excess, plan[j]);
      plan[j] -= taken;
      excess -= taken;
    }
  }
}

/// The variables are the share built of each stretch, the length beyond the tariff's room, and the
/// ordered median above its floor.
class PlaneProgram {
public:
  PlaneProgram(const Opening& opening, const std::vector<int>& stretches, double floor,
               double scale)
      : opening_(opening), stretches_(stretches), floor_(floor), scale_(scale),
        span_(lengthOf(opening.whole()) + std::abs(opening.tariff().room)), program_(programOf()) {
    std::vector<double> row;
    for (const int j : stretches) row.push_back(-opening.length(j) / span_);
    row.insert(row.end(), {1, 0});
    program_.addRow(row, -opening.tariff().room / span_);
  }

  void add(Minorant plane) {
    std::vector<double> row;
    for (const int j : stretches_) row.push_back(plane.losses[j] / scale_);
    row.insert(row.end(), {0, 1});
    Sum top(plane.floor - floor_);
    for (const double loss : plane.losses) top += loss;
    if (program_.rowCount() > 3 * sizeOf(row) + 20) program_.dropSlackRows();
    program_.addRow(row, top.value() / scale_);
    planes_.push_back(std::move(plane));
  }

  /// Sets the best plan under the planes, and returns their height there.
  std::optional<double> solve(Plan& plan) {
    if (!program_.solve()) return std::nullopt;
    const std::vector<double> shares = program_.values();
    plan.assign(opening_.size(), 0);
    for (int index = 0; index < sizeOf(stretches_); ++index) {
      const double share = shares[index];
      const int j = stretches_[index];
      plan[j] = opening_.length(j) *
                (std::min(share, 1 - share) < kSimplexDust ? std::round(share) : share);
    }
    return floor_ + shares.back() * scale_;
  }

  [[nodiscard]] Relaxed bound() const {
    const std::vector<double> duals = program_.duals();
    const double price = opening_.tariff().least + duals[0] * scale_ / span_;
    return cheapest(opening_, meanGains(opening_, planes_, std::span(duals).subspan(1), floor_),
                    price, 0);
  }

private:
  [[nodiscard]] DenseSimplex programOf() const {
    const Tariff& tariff = opening_.tariff();
    std::vector<double> costs;
    for (const int j : stretches_) costs.push_back(tariff.least * opening_.length(j) / scale_);
    std::vector<double> uppers(costs.size(), 1);
    costs.insert(costs.end(),
                 {tariff.isBudget() ? 0 : (tariff.most - tariff.least) * span_ / scale_, 1});
    uppers.insert(uppers.end(), {tariff.isBudget() ? 0.0 : 2.0, 2.0});
    return {std::move(costs), std::move(uppers)};
  }

  const Opening& opening_;
  const std::vector<int>& stretches_;
  double floor_, scale_;
  double span_; ///< The scale of lengths.
  DenseSimplex program_;
  std::vector<Minorant> planes_;
};

} // namespace

Relaxed solveConvexRest(const Opening& opening, const Standing& standing,
                        const std::vector<int>& stretches, Plan start, const Target& target) {
  TieredCost cost(standing, opening);
  std::vector<double> mu;
  double constant = 0;
  const double top = cost.value(opening.ceilings(), mu, constant);
  const double floor = cost.value(opening.floors(), mu, constant);
  PlaneProgram program(opening, stretches, floor, top > floor ? top - floor : target.cutoff);

  const auto lengthCost = [&](const Plan& plan) {
    return opening.tariff().fixed + opening.tariff().costOf(lengthOf(plan));
  };
  Plan best = std::move(start);
  double bestValue = kInfinity;
  const auto planeAt = [&](const Plan& plan) {
    const double value = cost.value(opening.costs(plan), mu, constant) + lengthCost(plan);
    // Of equals the last is kept, which is a vertex.
    if (value <= bestValue * (1 + 8 * kEpsilon)) {
      bestValue = value;
      best = plan;
    }
    return Minorant(opening, mu, constant);
  };

  program.add(planeAt(Plan(best)));
  Plan vertex;
  std::pair<Plan, double> last;
  for (int left = kMostPlanesPerLength * (sizeOf(stretches) + 2); left > 0; --left) {
    const std::optional<double> height = program.solve(vertex);
    if (!height || (vertex == last.first && *height == last.second) || target.shouldStop()) break;
    const double bound = *height + lengthCost(vertex);
    if (bound > target.cutoff * (1 + 10 * kRoundingSlack)) break;
    const auto cutsBy = [&](const Minorant& plane) { return plane.at(opening, vertex) - *height; };
    Minorant plane = planeAt(meanOf({{0.5, best}, {0.5, vertex}}));
    if (cutsBy(plane) <= kLeastCut * (bestValue - bound) + kSimplexDust * bound)
      plane = planeAt(vertex);
    if (cutsBy(plane) <= kSimplexDust * bound) break;
    program.add(std::move(plane));
    last = {vertex, *height};
  }

  Relaxed result = program.bound();
  best = repairConnectivity(opening, best);
  shortenToFit(opening, best);
  // An optimum of 0 may take all of the budget, and no gap relative to 0 forgives a short tip.
  Plan snapped = best;
  for (int j = 1; j < opening.size(); ++j) {
    const double share = best[j] / opening.length(j);
    if (std::min(share, 1 - share) < kNearlyWhole)
      snapped[j] = std::round(share) * opening.length(j);
  }
  shortenToFit(opening, snapped);
  const auto valueOf = [&](const Plan& plan) {
    return cost.value(opening.costs(plan), mu, constant) + lengthCost(plan);
  };
  result.mixture = {{1, valueOf(snapped) <= valueOf(best) ? snapped : best}};
  return result;
}

} // namespace trunkline::tips
