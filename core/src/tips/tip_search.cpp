#include "tips/tip_search.hpp"

#include "model/repair.hpp"
#include "support/grain.hpp"
#include "tips/shape/twins.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trunkline::tips {
namespace {

/// If regrets leave less of the stretches than this, the relaxations are solved again.
constexpr double kShareLeftToRepeat = 0.8;
/// The shares of the gap that a rank, and the lines, must explain to be branched on.
constexpr double kShortfallForCount = 0.5;
constexpr double kShortfallForDoubt = 0.3;
constexpr int kMostCountSplits = 60;
/// With more stretches than this, the finisher is the last resort.
constexpr int kMostToFinishEarly = 150;
/// Standings are tried one by one at once if there are at most 2 to this power.
constexpr double kFewWays = 4;
/// Bounds cut an enumeration short: it takes about the work of this many subproblems, times this
/// power of its ways.
constexpr double kWorkOfEnumerating = 3;
constexpr double kPowerOfWays = 0.4;

double budgetOf(const Problem& problem) {
  const double budget = problem.model().budget;
  if (!problem.model().discrete) return budget * (1 + 8 * kEpsilon);
  std::vector<double> lengths;
  for (const Edge& edge : problem.tree().edges()) lengths.push_back(edge.length);
  return roundedDown(budget * (1 + kRoundingSlack / 2), grainOf(lengths));
}

/// The mean, over the opening's stretches, of the share that the box leaves open.
double shareLeft(const Opening& opening, const Box& box) {
  double total = 0;
  for (int j = 1; j < opening.size(); ++j) {
    const Limits& limits = box[opening[j].place];
    total += std::max(0.0, limits.high - limits.built()) / opening.length(j);
  }
  return total / (opening.size() - 1);
}

} // namespace

/// Where equal numbers make many facilities optimal, splitting never separates them. So once the
/// splits below a subproblem have cost what enumerating it would, they are dropped for that.
struct TipSearch::Fallback {
  Subproblem part;
  double workLeft;
  bool isTaken = false;
};

struct TipSearch::Visit {
  Subproblem part; ///< Its box is the opening's, narrowed by the regrets so far.
  Narrowed narrowed;
  Hints hints;
  std::optional<Standing> standing = {}; ///< If only a few are possible.
  Relaxed byPrices = {};
  std::optional<LevelBound> byLevels = {};
};

TipSearch::TipSearch(Agenda& agenda, const SubtreeProblem& problem, Guessing guessing)
    : agenda_(agenda), guesses_(guessing == Guessing::On), budget_(budgetOf(problem.base())),
      table_(problem.lambda()), incumbent_(agenda, problem.lambda()), priceBound_(table_),
      shouldStop_([&agenda] {
        agenda.countIteration();
        return agenda.shouldStop();
      }),
      finisher_(agenda, incumbent_, problem.base(), table_, budget_, shouldStop_) {}

void TipSearch::cover(Box box) {
  const int count = box.site().customerCount();
  explore({std::move(box), RankRanges(count), std::make_shared<const Hints>()});
}

void TipSearch::add(Branch branch, Subproblem part) {
  if (!part.box.settle()) return;
  agenda_.add(0, branch,
              [this, waiting = std::move(part)]() mutable { explore(std::move(waiting)); });
}

void TipSearch::explore(Subproblem part) {
  if (fallsBack(part)) return;
  std::optional<Narrowed> narrowed =
      narrow(std::move(part.box), part.ranks, table_, budget_, agenda_.cutoff(), sorter_);
  if (!narrowed) return;
  const Opening& opening = *narrowed->opening;
  agenda_.raiseRunningBound(narrowed->floor());
  if (isSolvedOutright(opening)) return;
  part.box = opening.box();
  Hints hints = *part.hints;
  Visit visit{std::move(part), std::move(*narrowed), std::move(hints)};

  if (!opening.isDiscrete() && isFinished(visit)) return;
  if (opening.isShallow() || opening.site().problem().isLinear()) {
    if (priceBound_.applies()) {
      visit.byPrices = priceBound_.relax(opening, visit.hints.costs, visit.hints.price,
                                         {agenda_.cutoff(), shouldStop_});
      if (isPassedOn(visit, visit.byPrices)) return;
    }
    visit.byLevels = boundByLevels(opening, visit.narrowed.levels, table_, visit.hints.slopes,
                                   visit.hints.price, {agenda_.cutoff(), shouldStop_});
    visit.hints.slopes = visit.byLevels->slopes;
    if (isPassedOn(visit, visit.byLevels->relaxed)) return;
  }
  branch(visit);
}

/// Whether an ancestor's enumeration accounts for it.
bool TipSearch::fallsBack(const Subproblem& part) {
  Fallback* due = nullptr;
  for (Fallback* above = part.fallback.get(); above != nullptr;
       above = above->part.fallback.get()) {
    if (above->isTaken) return true;
    if (--above->workLeft < 0) due = above;
  }
  if (due == nullptr || !agenda_.isRunningLowest()) return false;
  due->isTaken = true;
  Subproblem whole = due->part;
  whole.isEnumerated = true;
  add({}, std::move(whole));
  return true;
}

/// Leaves a continuous subproblem to the finisher if that is quick, and else prepares for it.
bool TipSearch::isFinished(Visit& visit) {
  const Opening& opening = *visit.narrowed.opening;
  Standing standing(table_, opening);
  const double ways = standing.logWays(opening);
  const double waysToFill = standing.waysToFill();
  if (ways <= kFewWays || visit.part.isEnumerated) {
    if (opening.areEndsFree() && finisher_.isQuick(opening)) {
      finisher_.finish(visit.narrowed.opening, standing);
      return true;
    }
    visit.standing = std::move(standing);
  }
  if (visit.part.isEnumerated ||
      (opening.size() > kMostToFinishEarly && !finisher_.isQuick(opening)))
    return false;
  const double waysOfEnds = opening.areEndsFree() ? 0 : opening.size();
  const double work = kWorkOfEnumerating * std::min(waysToFill, std::exp2(kPowerOfWays * ways)) *
                      std::exp2(kPowerOfWays * waysOfEnds);
  if (!visit.part.fallback || work < visit.part.fallback->workLeft)
    visit.part.fallback = std::make_shared<Fallback>(Fallback{visit.part, work});
  return false;
}

/// No cost rises as more is built, so where length is free nothing beats building all.
bool TipSearch::isSolvedOutright(const Opening& opening) {
  const Plan whole = opening.whole();
  const bool isFree = opening.tariff().isBudget() || opening.tariff().most == 0;
  if (opening.doubtful().empty()) {
    incumbent_.offer(opening, Plan(opening.size()));
  } else if (isFree && Incumbent::fits(opening, whole)) {
    incumbent_.offer(opening, whole);
  } else {
    return false;
  }
  return true;
}

/// Draws all that follows from a relaxation. Returns whether that settles the subproblem, or
/// narrows it so much that it was added anew.
bool TipSearch::isPassedOn(Visit& visit, const Relaxed& relaxed) {
  const Opening& opening = *visit.narrowed.opening;
  if (relaxed.bound >= agenda_.cutoff() || agenda_.shouldStop()) return true;
  agenda_.raiseRunningBound(relaxed.bound);
  visit.hints.price = relaxed.price;
  guessFrom(opening, relaxed.mixture);
  if (relaxed.bound >= agenda_.cutoff()) return true;

  relaxed.keepBelow(agenda_.cutoff(), opening, visit.part.box);
  if (shareLeft(opening, visit.part.box) > kShareLeftToRepeat) return false;
  visit.part.hints = std::make_shared<const Hints>(std::move(visit.hints));
  add({}, std::move(visit.part));
  return true;
}

void TipSearch::guessFrom(const Opening& opening, const Mixture& mixture) {
  std::optional<Plan> best;
  const auto offer = [&](Plan plan) {
    if (incumbent_.offer(opening, plan)) best = std::move(plan);
  };
  const auto isSmaller = [](const Ingredient& a, const Ingredient& b) { return a.share < b.share; };
  offer(std::max_element(mixture.begin(), mixture.end(), isSmaller)->plan);
  if (!guesses_) return;
  if (mixture.size() > 1) offer(rounded(opening, mixture));
  if (opening.isDiscrete()) return;
  if (mixture.size() > 1) offer(repairConnectivity(opening, meanOf(mixture)));
  if (best) finisher_.polish(opening, std::move(*best));
}

void TipSearch::branch(Visit& visit) {
  const Opening& opening = *visit.narrowed.opening;
  visit.part.hints = std::make_shared<const Hints>(std::move(visit.hints));
  const bool maySplitInside = !opening.isDiscrete() && !visit.standing;
  std::optional<PlaceSplit> split;
  std::vector<double> blame;
  if (visit.byLevels) {
    const Relaxed& byLevels = visit.byLevels->relaxed;
    const Shortfall shortfall(opening, visit.narrowed.levels, table_, *visit.byLevels);
    const double gap = agenda_.cutoff() - byLevels.bound;
    const std::optional<CountSplit> count = shortfall.countSplit();
    if (count && count->promise > kShortfallForCount * gap && !visit.part.isEnumerated &&
        visit.part.countSplits < kMostCountSplits) {
      return branchOnCount(std::move(visit.part), *count);
    }
    if (visit.standing && opening.areEndsFree() && opening.size() <= kMostToFinishEarly)
      return finisher_.finish(visit.narrowed.opening, *visit.standing);
    if (visit.byPrices.bound > byLevels.bound) {
      split = splitMixture(opening, visit.byPrices, gap, false);
    }
    if (!split && shortfall.total() < kShortfallForDoubt * gap)
      split = splitMixture(opening, byLevels, gap, maySplitInside);
    blame = shortfall.byCustomer();
  }
  if (!split) split = splitDoubt(opening, blame, maySplitInside);
  if (split) return branchOnPlace(std::move(visit.part), opening, *split);
  finisher_.finish(visit.narrowed.opening, Standing(table_, opening));
}

void TipSearch::branchOnCount(Subproblem part, const CountSplit& split) {
  const auto [k, below, above, promise] = split;
  const Branch under{Branch::Kind::Rank, k, part.ranks.floorOf(k), below};
  const Branch over{Branch::Kind::Rank, k, above, part.ranks.ceilingOf(k)};
  ++part.countSplits;
  Subproblem lower = part;
  lower.ranks.lowerRank(k, below);
  part.ranks.raiseRank(k, above);
  add(under, std::move(lower));
  add(over, std::move(part));
}

void TipSearch::branchOnPlace(Subproblem part, const Opening& opening, PlaceSplit split) {
  const Site& site = opening.site();
  const Limits& limits = opening.limitsOf(split.stretch);
  const double at = limits.built() + split.along;
  const int edge = site.problem().tree().edge(site.origin(limits.vertex));
  Branch shorter{at > 0 ? Branch::Kind::Reach : Branch::Kind::Omit, edge, limits.built(), at};
  Branch longer{opening.isDiscrete() ? Branch::Kind::Build : Branch::Kind::Reach, edge, at,
                limits.high};
  if (site.isInsideEdge())
    shorter = longer = {Branch::Kind::Inside, site.problem().tree().edge(site.origin(2))};

  Subproblem confined = part;
  // A facility that goes further along a twin is the mirror image of one on the other side.
  for (const int j : twinsOf(opening, split.stretch)) {
    confined.box.confine(opening[j].place, opening.limitsOf(j).built() + split.along);
  }
  part.box.require(opening[split.stretch].place, at);
  add(shorter, std::move(confined));
  add(longer, std::move(part));
}

} // namespace trunkline::tips
