#include "support/every_order.hpp"

#include "lp/lp_solve.hpp"
#include "support/naive.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace trunkline::testing {
namespace {

using LpRow = LinearProgram::Row;

/// By edge, whether it has a length and lies between two of the nodes.
std::vector<bool> spannedBy(const Tree& tree, unsigned nodes) {
  std::vector<bool> isSpanned;
  for (int edge = 0; edge < tree.edgeCount(); ++edge) {
    const std::vector<bool> side = fromSide(tree, edge);
    unsigned near = 0;
    for (int node = 0; node < tree.nodeCount(); ++node) near |= side[node] ? 1U << node : 0;
    isSpanned.push_back(tree.edge(edge).length > 0 && (nodes & near) != 0 && (nodes & ~near) != 0);
  }
  return isSpanned;
}

/// Variable i is the distance of node i. Each edge is split into a part that is built and a part
/// that each of its sides walks. An edge that may not be built is walked towards the node `inside`.
LinearProgram facilityProgram(const Problem& problem, const std::vector<bool>& mayBuild,
                              int inside) {
  const Tree& tree = problem.tree();
  const Model& model = problem.model();
  LinearProgram lp;
  std::vector<LpRow> walks;
  for (int i = 0; i < tree.nodeCount(); ++i) walks.push_back({{{lp.add({}), -1}}, 0, 0});
  LpRow budget{{}, -kInfinity, model.budget};
  for (int edge = 0; edge < tree.edgeCount(); ++edge) {
    const std::vector<bool> side = fromSide(tree, edge);
    const double length = tree.edge(edge).length;
    const int built = lp.add({.upper = mayBuild[edge] ? kInfinity : 0, .cost = model.alpha});
    const std::optional<int> held = mayBuild[edge] ? model.root : inside;
    const int forth = lp.add({.upper = held && side[*held] ? 0 : kInfinity});
    const int back = lp.add({.upper = held && !side[*held] ? 0 : kInfinity});
    lp.rows.push_back({{{built, 1}, {forth, 1}, {back, 1}}, length, length});
    budget.terms.push_back({built, 1});
    for (int i = 0; i < sizeOf(walks); ++i) walks[i].terms.push_back({side[i] ? forth : back, 1});
  }
  lp.rows.insert(lp.rows.end(), walks.begin(), walks.end());
  if (problem.isTactical() && tree.edgeCount() > 0) lp.rows.push_back(budget);
  return lp;
}

/// `runs` gives by rank the run of λ, between two rises, that holds it, and `groups` the same by
/// customer. Within a run, the ordered median is the dual of assigning its customers to its ranks.
double leastInOrder(LinearProgram lp, const Problem& problem, const std::vector<int>& runs,
                    const std::vector<int>& groups) {
  const int count = problem.customerCount();
  const int firstRank = sizeOf(lp.variables);
  for (int rank = 0; rank < count; ++rank) lp.add({.cost = 1});
  const int firstCost = sizeOf(lp.variables);
  for (int i = 0; i < count; ++i) lp.add({});
  for (int i = 0; i < count; ++i) {
    const int customer = lp.add({.cost = 1});
    lp.rows.push_back({{{firstCost + i, 1}, {i, -problem.weights()[i]}}, 0});
    for (int other = 0; other < count; ++other) {
      if (groups[other] == groups[i] + 1)
        lp.rows.push_back({{{firstCost + i, 1}, {firstCost + other, -1}}, 0});
      const double weight = problem.lambda()[other];
      if (runs[other] == groups[i] && weight > 0)
        lp.rows.push_back({{{customer, 1}, {firstRank + other, 1}, {firstCost + i, -weight}}, 0});
    }
  }
  const LpSolution solution = runLpSolve(lp, [] { return false; });
  if (solution.status != LpStatus::Optimal) throw std::runtime_error("an order was not solved");
  double value = 0;
  for (int j = 0; j < sizeOf(lp.variables); ++j) value += lp.variables[j].cost * solution.values[j];
  return value;
}

} // namespace

double optimumByEveryOrder(const Problem& problem) {
  const Tree& tree = problem.tree();
  const std::vector<double>& lambda = problem.lambda();
  std::vector<int> runs{0};
  for (int rank = 1; rank < sizeOf(lambda); ++rank)
    runs.push_back(runs.back() + (lambda[rank] > lambda[rank - 1] ? 1 : 0));
  unsigned leaves = 0;
  for (int node = 0; node < tree.nodeCount(); ++node)
    leaves |= tree.neighbours(node).size() <= 1 ? 1U << node : 0;
  const int ends = std::min(std::popcount(leaves), problem.model().maxEnds.value_or(32));

  double least = kInfinity;
  for (unsigned chosen = leaves; chosen > 0; chosen = (chosen - 1) & leaves) {
    if (std::popcount(chosen) != ends) continue;
    const std::vector<bool> mayBuild = spannedBy(tree, chosen);
    const std::optional<int> root = problem.model().root;
    if (root && spannedBy(tree, chosen | 1U << *root) != mayBuild) continue;
    const LinearProgram lp = facilityProgram(problem, mayBuild, std::countr_zero(chosen));
    std::vector<int> groups = runs;
    do {
      least = std::min(least, leastInOrder(lp, problem, runs, groups));
    } while (std::next_permutation(groups.begin(), groups.end()));
  }
  return least;
}

} // namespace trunkline::testing
