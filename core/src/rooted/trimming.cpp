#include "rooted/trimming.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <functional>

namespace trunkline {
namespace {

/// Keeps the root.
Subtree trimmed(const SubtreeProblem& problem, const Subtree& built) {
  const std::span<const double> lambda = problem.lambda();
  const int counted = static_cast<int>(std::find(lambda.begin(), lambda.end(), 0) - lambda.begin());
  if (counted == 0) return problem.spanning({});

  // Anyone may pay as much as the cheapest customer who counts.
  std::vector<double> limits = problem.costs(built);
  std::vector<double> ranked = limits;
  std::nth_element(ranked.begin(), ranked.begin() + counted - 1, ranked.end(), std::greater());
  for (double& limit : limits) limit = std::max(limit, ranked[counted - 1]);

  Subtree needed = problem.spanning(problem.highestWithin(limits));
  for (int v = 0; v < sizeOf(needed); ++v) needed[v] = needed[v] && built[v];
  return needed;
}

} // namespace

Facility trimmedFacility(const SubtreeProblem& problem, const Subtree& built) {
  const RootedTree& tree = problem.tree();
  const Subtree needed = trimmed(problem, built);
  int branches = 0;
  for (int v = 1; v < tree.size(); v = tree.end(v)) branches += needed[v] ? 1 : 0;
  Facility facility = problem.facility(needed);
  if (problem.model().root || branches != 1) return facility;

  // The root is itself a leaf, which only the view from another node can judge.
  int last = tree.size() - 1;
  while (!needed[last]) --last;
  const SubtreeProblem turned(problem.base(), tree.node(last));
  Subtree same(tree.size());
  for (const int node : facility.nodes) same[turned.tree().vertexOf(node)] = true;
  return turned.facility(trimmed(turned, same));
}

} // namespace trunkline
