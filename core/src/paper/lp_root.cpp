#include "paper/lp_root.hpp"

#include "model/repair.hpp"
#include "rooted/rooted_lp.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

/// An LP whose answer is not proven is solved again, in the units of that answer and with each of
/// these in turn. On ordinary data the first solve is the last.
constexpr LpAccuracy kAttempts[] = {LpAccuracy::Fine, LpAccuracy::Fine, LpAccuracy::Finest,
                                    LpAccuracy::Usual, LpAccuracy::Fine};

/// A solution of the LP, before repair.
struct Admissible {
  std::vector<double> built;
  std::vector<double> thresholds;
};

LpStep stepFor(const Problem& problem, const RootedProblem& rooted, const Admissible& solution,
               const Facility& repaired) {
  const RootedTree& tree = rooted.tree();
  LpStep step;
  step.root = tree.root().facility();
  step.pieces = tree.pieces(solution.built);
  step.costs.resize(problem.customerCount());
  const std::vector<double> costs = rooted.costs(solution.built);
  for (int i = 0; i < sizeOf(costs); ++i) {
    step.costs[tree.node(rooted.customers()[i].vertex)] = costs[i];
  }
  for (const Drop& drop : dropsOf(problem.lambda())) step.ranks.push_back(drop.k);
  step.thresholds = solution.thresholds;
  Sum value(orderedMedian(problem.lambda(), step.costs));
  for (const double length : solution.built) value += rooted.alpha() * length;
  step.value = value.value();
  step.repaired = repaired;
  return step;
}

} // namespace

LpCandidate bestHolding(Point root, Search& search) {
  const Problem& problem = search.problem();
  const RootedProblem rooted(problem, root);
  const std::vector<Drop> drops = dropsOf(problem.lambda());

  // Building nothing or everything gives the LP its first units, or costs 0 and needs no LP.
  LpCandidate best;
  std::optional<Admissible> source;
  for (const auto& built : {std::vector<double>(rooted.tree().size()), rooted.spanningLengths()}) {
    LpCandidate extreme = tidiestCandidate(problem, rooted, built, 0);
    if (extreme.value < best.value) best = std::move(extreme);
    if (best.value == 0) {
      source = {built, std::vector<double>(drops.size())};
      break;
    }
  }

  for (const LpAccuracy accuracy : kAttempts) {
    if (best.isSettled() || search.shouldStop()) break;
    const RootedLp lp(rooted, drops, best.value);
    const LpSolution solution = runLpSolve(
        lp.program(), [&] { return search.shouldStop(); }, accuracy);
    ++search.statistics().iterations;
    if (solution.status != LpStatus::Optimal || solution.duals.empty()) continue;

    const Prices prices = lp.prices(solution);
    best.bound = std::max(best.bound, lp.bound(prices));
    // The same prices bound the whole problem, which matters if time runs out.
    search.raiseBound(certifiedBound(problem, rooted.certificate(prices)).value_or(0));

    const std::vector<double> built = lp.built(solution);
    LpCandidate repaired =
        tidiestCandidate(problem, rooted, repairConnectivity(rooted.tree(), built), best.bound);
    if (repaired.isSettled() || repaired.value <= best.value) {
      best = std::move(repaired);
      source = {built, lp.thresholds(solution)};
    }
  }
  if (source) search.record([&] { return stepFor(problem, rooted, *source, best.facility); });
  return best;
}

} // namespace trunkline
