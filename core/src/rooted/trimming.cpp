#include "rooted/trimming.hpp"

#include "support/numeric.hpp"

namespace trunkline {
namespace {

/// Keeps the root.
Subtree trimmed(const SubtreeProblem& problem, const Subtree& built) {
  const std::vector<double> limits = toleratedCosts(problem.lambda(), problem.costs(built));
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
