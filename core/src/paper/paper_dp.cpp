#include "paper/paper_dp.hpp"

#include "paper/dominating_set.hpp"
#include "paper/dp_tables.hpp"
#include "rooted/point_problem.hpp"
#include "rooted/rounding.hpp"
#include "support/numeric.hpp"
#include "trunkline/error.hpp"

#include <algorithm>
#include <deque>
#include <string>
#include <utility>

namespace trunkline {
namespace {

/// The problem restricted to the subtrees that hold one root. Its members refer to each other, so
/// it must stay where it is built.
struct Subproblem {
  Subproblem(const Problem& problem, Point root, TwoLevels levels)
      : rooted(problem.tree(), root),
        tree(rooted, problem.model().discrete ? EdgeCuts(rooted.size())
                                              : dominatingSet(rooted, problem.weights())),
        tables(tree, problem, levels) {}

  [[nodiscard]] Facility facility() const { return rooted.facility(built); }

  RootedTree rooted;
  BinaryTree tree;
  DpTables tables;
  double value = kInfinity;  ///< The least G_root(k, r) so far,
  RankedCost r;              ///< its r,
  std::vector<double> built; ///< and its subtree, by edge of `rooted`.
};

/// The median is the n-centrum.
TwoLevels levelsOf(const Problem& problem) {
  const std::vector<double>& lambda = problem.lambda();
  const auto k = std::count(lambda.begin(), lambda.end(), lambda.front());
  return {static_cast<int>(k), lambda.front(), lambda.back()};
}

/// Some optimum holds one of these.
std::vector<Point> findRoots(Search& search) {
  const Problem& problem = search.problem();
  if (problem.model().root) return {Point::atNode(*problem.model().root)};
  const std::vector<double>& weights = problem.weights();
  const bool hasDemand = *std::max_element(weights.begin(), weights.end()) > 0;
  const Point point = hasDemand ? solvePointProblem(problem).point : Point::atNode(0);
  search.recordPoint(point);
  if (point.isNode() || !problem.model().discrete) return {point};
  const Edge& edge = problem.tree().edge(point.edge);
  return {Point::atNode(edge.from), Point::atNode(edge.to)};
}

DominatingSetStep dominatingSetStep(const BinaryTree& tree) {
  DominatingSetStep step;
  for (int v = 0; v < tree.size(); ++v) {
    const Point point = tree.place(v);
    if (!point.isNode()) step.points.push_back({point.edge, point.offset, point.offset});
  }
  return step;
}

/// A root inside an edge is the only root, so its facility is also the best that holds any one of
/// its nodes, or if it has none, the best within that edge.
CandidateStep candidateStep(const Subproblem& subproblem, bool isBest) {
  const Point root = subproblem.rooted.root();
  CandidateStep step{CandidateStep::Kind::Root, root.node, subproblem.facility(), subproblem.value,
                     isBest};
  if (root.isNode()) return step;
  const bool hasNode = !step.facility.nodes.empty();
  step.kind = hasNode ? CandidateStep::Kind::Root : CandidateStep::Kind::Subedge;
  step.index = hasNode ? step.facility.nodes.front() : root.edge;
  return step;
}

/// Finds each root's best r, as far as there is time.
void tryGuesses(std::deque<Subproblem>& subproblems, TwoLevels levels, Search& search) {
  // The roots take turns, so that one bound holds for them all.
  std::vector<std::pair<RankedCost, Subproblem*>> guesses;
  for (Subproblem& subproblem : subproblems) {
    for (const RankedCost r : subproblem.tables.guesses()) guesses.emplace_back(r, &subproblem);
  }
  std::stable_sort(guesses.begin(), guesses.end(),
                   [](const auto& a, const auto& b) { return b.first.outranks(a.first); });

  double least = kInfinity;
  for (const auto& [r, subproblem] : guesses) {
    const double atLeast = levels.k * levels.high * r.cost;
    if (atLeast >= subproblem->value) continue;
    search.raiseBound(std::min(atLeast, least));
    if (search.shouldStop()) return;
    ++search.statistics().iterations;
    const double value = subproblem->tables.fill(r);
    if (!exceeds(subproblem->value, value)) continue;
    subproblem->value = value;
    subproblem->r = r;
    subproblem->built = subproblem->tree.builtLengths(subproblem->tables.subtree());
    search.offer(subproblem->facility());
    least = std::min(least, value);
  }
  search.raiseBound(least);
}

/// Records each root's candidate, and returns the best: none if time ran out before there was one.
Subproblem* compareRoots(std::deque<Subproblem>& subproblems, Search& search) {
  Subproblem* best = nullptr;
  for (Subproblem& subproblem : subproblems) {
    if (subproblem.value == kInfinity) continue;
    if (best == nullptr || exceeds(best->value, subproblem.value)) best = &subproblem;
    search.recordEssential([&] { return candidateStep(subproblem, best == &subproblem); });
  }
  return best;
}

/// Of equal optima, the answer is to be the one that the tables show.
void preferSubtree(const Subproblem& best, Search& search) {
  if (search.problem().model().discrete) {
    search.prefer(best.facility());
  } else if (!search.prefer(roundedFacility(best.rooted, best.built, kExactNoise))) {
    search.prefer(paddedFacility({search.problem(), best.rooted.root()}, best.built, 0));
  }
}

} // namespace

void checkPaperDpApplies(const Problem& problem) {
  const auto refuse = [](ErrorCode code, const std::string& reason) {
    throw Error(code, "The paper's dynamic program " + reason + ". Use the method auto.");
  };
  if (problem.isTactical()) {
    refuse(ErrorCode::MethodNotApplicable,
           "needs a price on length (the strategic model), not a budget");
  }
  checkExtensionsAreDiscrete(problem);
  if (problem.hasExtensions()) {
    refuse(ErrorCode::MethodNotApplicable, "cannot have a price on the diameter (beta), group "
                                           "customers, cost functions or existing facilities");
  }
  if (!twoLevelsOf(problem.lambda())) {
    refuse(ErrorCode::MethodNotApplicable,
           "needs an objective with at most two lambda values, such as the k-centrum");
  }
  const bool isDiscrete = problem.model().discrete;
  const int limit = isDiscrete ? kMostDiscreteDpNodes : kMostContinuousDpNodes;
  const int count = problem.tree().nodeCount();
  if (count > limit) {
    refuse(ErrorCode::TooLarge, "takes at most " + std::to_string(limit) + " nodes in a " +
                                    (isDiscrete ? "discrete" : "continuous") +
                                    " model, and this tree has " + std::to_string(count));
  }
}

void solveByPaperDp(Search& search) {
  const Problem& problem = search.problem();
  const TwoLevels levels = levelsOf(problem);
  search.takeRoute(Route::PaperDp);

  std::deque<Subproblem> subproblems;
  for (const Point root : findRoots(search)) {
    search.offer(root.facility());
    subproblems.emplace_back(problem, root, levels);
  }
  if (!problem.model().discrete) {
    search.recordEssential([&] { return dominatingSetStep(subproblems.front().tree); });
  }

  tryGuesses(subproblems, levels, search);
  Subproblem* best = compareRoots(subproblems, search);
  if (best == nullptr) return;
  preferSubtree(*best, search);

  if (!search.isTracing()) return;
  best->tables.fill(best->r);
  for (TableStep& step : best->tables.steps()) {
    search.recordEssential([&] { return std::move(step); });
  }
}

} // namespace trunkline
