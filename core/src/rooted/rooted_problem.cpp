#include "rooted/rooted_problem.hpp"

#include "support/market_price.hpp"
#include "support/numeric.hpp"

namespace trunkline {

RootedProblem::RootedProblem(const Problem& problem, Point root)
    : problem_(&problem), tree_(problem.tree(), root) {
  for (int v = 0; v < tree_.size(); ++v) {
    const double weight = tree_.node(v) < 0 ? 0 : problem.weights()[tree_.node(v)];
    if (weight > 0) customers_.push_back({v, weight});
  }
}

std::vector<double> RootedProblem::costs(std::span<const double> built) const {
  std::vector<double> distance(tree_.size());
  for (int v = 1; v < tree_.size(); ++v) {
    distance[v] = distance[tree_.parent(v)] + (tree_.length(v) - built[v]);
  }
  std::vector<double> costs(customers_.size());
  for (int i = 0; i < sizeOf(costs); ++i) {
    costs[i] = customers_[i].weight * distance[customers_[i].vertex];
  }
  return costs;
}

std::vector<double> RootedProblem::demandBelow(std::span<const double> mu) const {
  std::vector<double> demand(tree_.size());
  for (int i = 0; i < sizeOf(mu); ++i) demand[customers_[i].vertex] = mu[i] * customers_[i].weight;
  tree_.accumulateUp(demand);
  return demand;
}

std::vector<double> RootedProblem::spanningLengths() const {
  std::vector<double> built = demandBelow(std::vector(customers_.size(), 1.0));
  for (int v = 0; v < sizeOf(built); ++v) built[v] = built[v] > 0 ? tree_.length(v) : 0;
  return built;
}

double RootedProblem::bestAlpha(std::span<const double> demand) const {
  if (!isTactical()) return alpha();
  std::vector<Bid> bids(tree_.size() - 1);
  for (int v = 1; v < tree_.size(); ++v) bids[v - 1] = {demand[v], tree_.length(v)};
  return marketPrice(bids, budget());
}

double RootedProblem::bound(std::span<const double> demand, double alpha) const {
  Sum walked;
  Sum paidLength(isTactical() ? -budget() : 0);
  for (int v = 1; v < tree_.size(); ++v) {
    const bool isWalked = demand[v] < alpha;
    walked += isWalked ? tree_.length(v) * demand[v] : 0;
    paidLength += isWalked ? 0 : tree_.length(v);
  }
  return walked.value() + alpha * paidLength.value();
}

Certificate RootedProblem::certificate(const Prices& prices) const {
  Certificate certificate{std::vector<double>(tree_.base().nodeCount()), prices.alpha};
  for (int i = 0; i < sizeOf(prices.mu); ++i) {
    certificate.mu[tree_.node(customers_[i].vertex)] = prices.mu[i];
  }
  return certificate;
}

} // namespace trunkline
