#include "discrete/branching/branch_bounds.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>

namespace trunkline {
namespace {

/// Of some customers, at the prices μ.
struct Share {
  double cost = 0;
  double demand = 0; ///< What each unit further from them adds.
};

/// What the branch's own customers must still pay, with the length that serves them, if moving away
/// from the root does not pay by itself.
double leastWithin(const SubtreeProblem& problem, const Share& inside) {
  const Model& model = problem.model();
  if (model.type == ModelType::Tactical) {
    return std::max(0.0, inside.cost - model.budget * inside.demand * (1 + 2 * kRoundingSlack));
  }
  return inside.demand > model.alpha ? inside.cost * model.alpha / inside.demand : inside.cost;
}

/// From the ranks at the root, under the greatest λ below the problem's that never rises.
std::vector<double> boundsByPrices(const SubtreeProblem& problem, std::span<const double> costs) {
  const RootedTree& tree = problem.tree();
  std::vector<double> lambda(problem.lambda().size());
  std::partial_sum(problem.lambda().begin(), problem.lambda().end(), lambda.begin(),
                   [](double a, double b) { return std::min(a, b); });
  std::vector<double> mu;
  OrderedMedian(lambda).value(costs, mu);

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
    const Share outside{left.cost + right.cost, left.demand + right.demand};
    double further = problem.model().discrete ? outside.demand * tree.length(v) : 0;
    Share inside;
    for (int i = problem.firstAt(v); i < problem.firstAt(tree.end(v)); ++i)
      inside = plus(inside, i);
    if (problem.isLinear() && outside.demand >= inside.demand)
      further = std::max(further, leastWithin(problem, inside));
    bounds.push_back(outside.cost + further);
  }
  return bounds;
}

} // namespace

std::vector<double> branchBounds(const SubtreeProblem& problem) {
  std::vector<double> costs = problem.costs(problem.spanning({}));
  std::vector<double> bounds = boundsByPrices(problem, costs);
  if (problem.base().isConvex()) return bounds;

  // At best, the branch's customers are those who pay most.
  std::sort(costs.begin(), costs.end(), std::greater());
  std::map<int, double> bySize;
  const RootedTree& tree = problem.tree();
  for (int v = 1, branch = 0; v < tree.size(); v = tree.end(v), ++branch) {
    const int size = problem.firstAt(tree.end(v)) - problem.firstAt(v);
    const auto [known, isNew] = bySize.try_emplace(size);
    if (isNew) {
      known->second =
          std::inner_product(costs.begin() + size, costs.end(), problem.lambda().begin(), 0.0);
    }
    bounds[branch] = std::max(bounds[branch], known->second * (1 - kRoundingSlack));
  }
  return bounds;
}

} // namespace trunkline
