#include "tips/narrowing.hpp"

#include "tips/shape/gains.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr int kMostNarrowings = 6;
/// A stretch that keeps this share of its length is as good as unchanged.
constexpr double kNearlyAll = 0.9;

/// Closes what is further than `reach` from the built part, or would make an end too many. Returns
/// whether that decided much.
bool closeBeyond(const Opening& opening, double reach, Box& box) {
  bool matters = false;
  for (int j = 1; j < opening.size(); ++j) {
    const bool isBarred = opening.spareEnds() == 0 && opening.slots()[opening[j].junction] == 0;
    const double allowed = isBarred ? 0 : reach - opening[opening.parent(j)].depth;
    if (allowed >= opening.length(j)) continue;
    const Limits& limits = opening.limitsOf(j);
    box.confine(opening[j].place, limits.built() + std::max(0.0, allowed));
    matters = matters || opening.isDiscrete() || allowed < kNearlyAll * opening.length(j);
  }
  return matters;
}

/// How far beyond the built part a facility can go for this much money.
double reachFor(const Opening& opening, double gap) {
  const Model& model = opening.site().problem().model();
  const double price = opening.tariff().least + model.beta;
  if (price == 0) return kInfinity;
  // From any point of the built part, some other is half of its diameter away.
  return (gap + model.beta * opening.builtDiameter() / 2) / price * (1 + kRoundingSlack);
}

} // namespace

std::optional<Narrowed> narrow(Box box, const RankRanges& ranks, const LambdaTable& table,
                               double budget, double cutoff, CostSorter& sorter) {
  for (int roundsLeft = kMostNarrowings; box.settle(); --roundsLeft) {
    const auto opening = std::make_shared<const Opening>(box, budget);
    const Tariff& tariff = opening->tariff();
    if (opening->spareEnds() < 0 || (tariff.isBudget() && tariff.room < 0)) break;
    const double room = tariff.isBudget() ? tariff.room * (1 + kSumError) : kInfinity;
    if (closeBeyond(*opening, room, box) && roundsLeft > 0) continue;

    Narrowed narrowed{opening, {*opening, table, ranks, cutoff - tariff.fixed, sorter}};
    if (narrowed.floor() >= cutoff) break;
    const bool isCapped = narrowed.levels.applyCaps(box);
    const bool isClosed = closeBeyond(*opening, reachFor(*opening, cutoff - narrowed.floor()), box);
    if (!(isCapped || isClosed) || roundsLeft <= 0) return narrowed;
  }
  return std::nullopt;
}

} // namespace trunkline::tips
