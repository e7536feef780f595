#include "discrete/branching/roots.hpp"

#include "discrete/branching/branch_bounds.hpp"

#include <utility>

namespace trunkline {
namespace {

/// The centroid of the vertices at and below `top` that are not forbidden.
int centroidBelow(const RootedTree& tree, const Lattice& lattice, int top) {
  std::vector<int> sizes(tree.end(top) - top);
  for (int v = tree.end(top) - 1; v > top; --v) {
    if (!lattice.isForbidden(v)) sizes[tree.parent(v) - top] += ++sizes[v - top];
  }
  int centroid = top;
  for (int v = top + 1; v < tree.end(top); ++v) {
    if (2 * sizes[v - top] > sizes[0] + 1) centroid = v;
  }
  return centroid;
}

/// A part of the tree: what can be reached from `root` without passing an excluded node.
struct Part {
  SharedProblem problem;
  std::vector<int> excluded;
  bool coversBranches;
};

/// The most that a facility within the lattice can build. Partial edges can come as near as they
/// like to the nodes that it forbids.
Subtree reachOf(const SubtreeProblem& problem, const Lattice& lattice) {
  Subtree built = lattice.largest();
  for (int v = 1; v < sizeOf(built) && !problem.model().discrete; ++v) {
    built[v] = !lattice.isForbidden(problem.tree().parent(v));
  }
  return built;
}

void explore(Agenda& agenda, const Part& part, const RootedMethod& method);

void addPart(Agenda& agenda, double bound, const Problem& problem, int root,
             std::vector<int> excluded, bool coversBranches, const RootedMethod& method) {
  agenda.add(bound, {Branch::Kind::Part, root},
             [=, &agenda, &problem, excluded = std::move(excluded)] {
               const auto rooted = std::make_shared<const SubtreeProblem>(problem, root);
               explore(agenda, {rooted, excluded, coversBranches}, method);
             });
}

void explore(Agenda& agenda, const Part& part, const RootedMethod& method) {
  const SubtreeProblem& problem = *part.problem;
  const RootedTree& tree = problem.tree();
  Lattice lattice(tree);
  for (const int node : part.excluded) lattice.forbid(tree.vertexOf(node));
  const double bound = problem.transportCost(reachOf(problem, lattice));
  if (bound >= agenda.cutoff()) return;

  if (part.coversBranches) {
    std::vector<int> excluded = part.excluded;
    excluded.push_back(tree.node(0));
    const std::vector<double> bounds = branchBounds(problem);
    for (int v = 1, branch = 0; v < tree.size(); v = tree.end(v), ++branch) {
      if (lattice.isForbidden(v)) continue;
      addPart(agenda, std::max(bound, bounds[branch]), problem.base(),
              tree.node(centroidBelow(tree, lattice, v)), excluded, true, method);
    }
  }
  agenda.add(bound, {Branch::Kind::Root, tree.node(0)},
             [method, rooted = part.problem, lattice] { method(rooted, lattice); });
}

} // namespace

void coverAllRoots(Agenda& agenda, const SharedProblem& first, const RootedMethod& method) {
  explore(agenda, {first, {}, true}, method);
}

void coverOneRoot(Agenda& agenda, const Problem& problem, int node, int excluded,
                  const RootedMethod& method) {
  addPart(agenda, 0, problem, node, {excluded}, false, method);
}

int centroidOf(const Tree& tree) {
  const RootedTree rooted(tree, Point::atNode(0));
  return rooted.node(centroidBelow(rooted, Lattice(rooted), 0));
}

} // namespace trunkline
