#include "discrete/branching/roots.hpp"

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

/// By branch of the root, a bound on the facilities within it, from the ranks at the root: the
/// customers of the other branches pay at least what they pay there, and more for the edge between.
std::vector<double> branchBounds(const SubtreeProblem& problem) {
  const RootedTree& tree = problem.tree();
  const std::vector<double> costs = problem.costs(problem.spanning({}));
  std::vector<double> mu;
  OrderedMedian(problem.lambda()).value(costs, mu);

  struct Share {
    double cost = 0;
    double demand = 0;
  };
  const auto plus = [&](const Share& share, int i) {
    // A group at the root may reach into the branch.
    const auto& customer = problem.customers()[i];
    const bool walks =
        problem.isLinear() && (customer.home > 0 || problem.base().demand().groups.empty());
    return Share{share.cost + mu[i] * costs[i],
                 share.demand + (walks ? mu[i] * customer.weight : 0)};
  };
  std::vector<Share> before(costs.size() + 1);
  std::vector<Share> after(costs.size() + 1);
  for (int i = 0; i < sizeOf(costs); ++i) before[i + 1] = plus(before[i], i);
  for (int i = sizeOf(costs) - 1; i >= 0; --i) after[i] = plus(after[i + 1], i);

  std::vector<double> bounds;
  for (int v = 1; v < tree.size(); v = tree.end(v)) {
    const Share& left = before[problem.firstAt(v)];
    const Share& right = after[problem.firstAt(tree.end(v))];
    bounds.push_back(left.cost + right.cost + (left.demand + right.demand) * tree.length(v));
  }
  return bounds;
}

/// A part of the tree: what can be reached from `root` without passing an excluded node.
struct Part {
  SharedProblem problem;
  std::vector<int> excluded;
  bool coversBranches;
};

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
  const double bound = problem.transportCost(lattice.largest());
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
