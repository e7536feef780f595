#include "tips/solve_tips.hpp"

#include "discrete/branching/roots.hpp"
#include "rooted/point_problem.hpp"
#include "tips/without_limit.hpp"

#include <algorithm>

namespace trunkline {
namespace {

/// A node at which no branch holds more than half of the weight.
int weightedMedianOf(const Problem& problem) {
  const RootedTree tree(problem.tree(), Point::atNode(0));
  std::vector<double> below(tree.size());
  for (int v = 0; v < tree.size(); ++v) below[v] = problem.weights()[tree.node(v)];
  tree.accumulateUp(below);
  int median = 0;
  for (int v = 1; v < tree.size(); ++v) {
    if (2 * below[v] > below[0]) median = v;
  }
  return tree.node(median);
}

/// Any would do, but the search is quickest from one that a good facility holds.
int firstRootOf(const Problem& problem) {
  if (problem.model().root) return *problem.model().root;
  const std::vector<double>& weights = problem.weights();
  if (problem.hasExtensions() || *std::max_element(weights.begin(), weights.end()) == 0)
    return centroidOf(problem.tree());
  if (problem.lambdaRises()) return weightedMedianOf(problem);
  const Point point = solvePointProblem(problem).point;
  return point.isNode() ? point.node : problem.tree().edge(point.edge).from;
}

/// The lattice's facilities. With partial edges they may also go up to the nodes that it forbids;
/// and an edge from the root to one of those has been no root's yet, so its inside is covered here.
void coverLattice(Agenda& agenda, tips::TipSearch& search, const SharedProblem& problem,
                  const Lattice& lattice) {
  const RootedTree& tree = problem->tree();
  const bool isDiscrete = problem->model().discrete;
  for (int v = 1; v < tree.size() && !isDiscrete; v = tree.end(v)) {
    if (!lattice.isForbidden(v) || tree.length(v) == 0) continue;
    agenda.add(0, {Branch::Kind::Inside, tree.edge(v)}, [&search, problem, v] {
      search.cover({std::make_shared<const tips::Site>(problem, v), std::vector(3, true)});
    });
  }
  const auto site = std::make_shared<const tips::Site>(problem);
  std::vector<bool> isAllowed(site->size());
  for (int v = 1; v < site->size(); ++v) {
    const int origin = site->origin(v);
    isAllowed[v] = !lattice.isForbidden(isDiscrete ? origin : tree.parent(origin));
  }
  search.cover({site, isAllowed});
}

} // namespace

void solveByTips(Search& search, tips::Guessing guessing) {
  const Problem& problem = search.problem();
  if (guessing == tips::Guessing::On && tips::solveWithoutLimit(search)) return;
  search.takeRoute(Route::TipSearch);
  const auto first = std::make_shared<const SubtreeProblem>(problem, firstRootOf(problem));

  constexpr std::size_t kBytesPerNode = 16;
  Agenda agenda(search, kBytesPerNode * problem.tree().nodeCount());
  // Its bounds allow for rounding, so they seldom meet a value to the last digits.
  agenda.loosenCutoff();
  offerSubtree(agenda, first, first->spanning({}));
  search.offer(first->facility(first->spanning({})));
  if (agenda.cutoff() == 0) return agenda.run();

  tips::TipSearch tipSearch(agenda, *first, guessing);
  const RootedMethod method = [&](const SharedProblem& rooted, const Lattice& lattice) {
    coverLattice(agenda, tipSearch, rooted, lattice);
  };
  if (problem.model().root) {
    agenda.add(search.bound(), {Branch::Kind::Root, *problem.model().root},
               [&] { method(first, Lattice(first->tree())); });
  } else {
    agenda.add(search.bound(), {}, [&] { coverAllRoots(agenda, first, method); });
  }
  agenda.run();
}

} // namespace trunkline
