#include "tips/finisher.hpp"

#include "tips/rest/convex_rest.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr int kFewStretches = 40;
/// Past this, the planes would not fit in memory.
constexpr int kMostStretches = 1000;
constexpr int kMostToPolish = 60;
constexpr int kMostPolishes = 5;
constexpr int kMostProofs = 3;

Relaxed solveAll(const Opening& opening, const Standing& standing, const Target& target) {
  std::vector<int> stretches(opening.size() - 1);
  std::iota(stretches.begin(), stretches.end(), 1);
  return solveConvexRest(opening, standing, stretches, Plan(opening.size()), target);
}

} // namespace

bool Finisher::isQuick(const Opening& opening) const {
  return opening.size() <= kFewStretches || leftOut_.applies();
}

void Finisher::finish(const std::shared_ptr<const Opening>& opening, const Standing& standing) {
  if (opening->size() > kFewStretches && leftOut_.applies() && standing.tierCount() == 2) {
    const double bound = solveLeavingOut(*opening, standing);
    const auto question = standing.nextQuestion(*opening, opening->ceilings());
    return question ? ask(opening, standing, *question, bound) : agenda_.abandon(bound);
  }
  if (opening->size() > kMostStretches) return agenda_.abandon(0);
  Relaxed relaxed = solveAll(*opening, standing, {agenda_.cutoff(), shouldStop_});
  const Plan& plan = relaxed.mixture.front().plan;
  incumbent_.offer(*opening, plan);
  if (relaxed.bound >= agenda_.cutoff() || agenda_.shouldStop()) return;

  const auto question = standing.nextQuestion(*opening, opening->costs(plan));
  if (!question) return proveAgain(*opening, standing, std::move(relaxed));
  ask(opening, standing, *question, relaxed.bound);
}

void Finisher::ask(const std::shared_ptr<const Opening>& opening, const Standing& standing,
                   Standing::Question question, double bound) {
  const int customer = opening->site().problem().customers()[question.customer].index;
  const double ranks = standing.ranksAbove(question.tier);
  for (const bool isAbove : {true, false}) {
    Standing narrower = standing;
    if (!narrower.answer(question, isAbove)) continue;
    agenda_.add(bound, {isAbove ? Branch::Kind::Dearer : Branch::Kind::Cheaper, customer, ranks},
                [this, opening, narrower = std::move(narrower)] { finish(opening, narrower); });
  }
}

/// Leaves out all who may be in the first tier, but for fixed costs that others of them exceed.
double Finisher::solveLeavingOut(const Opening& opening, const Standing& standing) {
  const auto& customers = opening.site().problem().customers();
  std::vector<int> nodes;
  std::vector<Ranked> fixed;
  int places = leftOut_.count();
  for (int i = 0; i < sizeOf(customers); ++i) {
    if (standing.highest(i) > 0) continue;
    if (standing.lowest(i) > 0 && opening.anchor(i) == 0) {
      fixed.push_back({opening.floors()[i], customers[i].index});
    } else {
      nodes.push_back(customers[i].index);
      places -= standing.lowest(i) == 0 ? 1 : 0;
    }
  }
  sortRanked(fixed);
  for (int rank = 0; rank < std::min(places, sizeOf(fixed)); ++rank)
    nodes.push_back(fixed[rank].index);
  auto [bound, facility] = leftOut_.solveWithout(std::move(nodes));
  if (facility) incumbent_.offer(problem_, std::move(*facility));
  return bound;
}

void Finisher::polishLeavingOut(const Opening& opening, const Plan& plan) {
  Ranking ranking;
  std::optional<std::vector<int>> order(std::in_place);
  for (const Ranked& customer : ranking.sort(opening.costs(plan)))
    order->push_back(opening.site().problem().customers()[customer.index].index);
  for (int round = 0; order && round < kMostPolishes; ++round) {
    order->resize(std::min(leftOut_.count(), sizeOf(*order)));
    std::optional<Facility> facility = leftOut_.solveWithout(std::move(*order)).facility;
    order = facility ? incumbent_.offer(problem_, std::move(*facility)) : std::nullopt;
  }
}

/// Only rounding is left of the gap. The box that its regrets leave is tiny, and so is the rounding
/// in it.
void Finisher::proveAgain(const Opening& opening, const Standing& standing, Relaxed relaxed) {
  std::optional<Opening> inner;
  double bound = relaxed.bound;
  for (int proofs = 1; proofs < kMostProofs && bound < agenda_.cutoff(); ++proofs) {
    const Opening& outer = inner ? *inner : opening;
    Box box = outer.box();
    relaxed.keepBelow(agenda_.cutoff(), outer, box);
    if (!box.settle()) return;
    inner.emplace(std::move(box), budget_);
    if (inner->tariff().isBudget() && inner->tariff().room < 0) return;
    if (inner->size() == 1) {
      incumbent_.offer(*inner, Plan(1));
      return;
    }
    relaxed = solveAll(*inner, standing, {agenda_.cutoff(), shouldStop_});
    incumbent_.offer(*inner, relaxed.mixture.front().plan);
    bound = std::max(bound, relaxed.bound);
  }
  agenda_.abandon(bound);
}

void Finisher::polish(const Opening& opening, Plan plan) {
  for (int round = 0; round < kMostPolishes; ++round) {
    // A tip may also move on into the stretches beyond it, as far as the ends allow.
    Plan reach = plan;
    std::vector<int> stretches;
    for (int j = 1; j < opening.size(); ++j) {
      const int above = opening.parent(j);
      if (opening.areEndsFree() && plan[above] == opening.length(above))
        reach[j] = opening.length(j);
      if (reach[j] > 0) stretches.push_back(j);
    }
    if (sizeOf(stretches) > kMostToPolish && leftOut_.applies()) polishLeavingOut(opening, plan);
    if (stretches.empty() || sizeOf(stretches) > kMostToPolish) return;
    const Standing standing(table_, opening.costs(plan));
    const Target target{incumbent_.value(), shouldStop_};
    const double before = agenda_.cutoff();
    plan = solveConvexRest(opening, standing, stretches, plan, target).mixture.front().plan;
    if (!incumbent_.offer(opening, plan) || incumbent_.value() >= before) return;
  }
}

} // namespace trunkline::tips
