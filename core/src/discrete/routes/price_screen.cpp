#include "discrete/routes/price_screen.hpp"

#include "discrete/bounds/tree_knapsack.hpp"

#include <utility>

namespace trunkline {
namespace {

LinearCost costAtPrices(const SubtreeProblem& problem, const Lattice& lattice,
                        const OpenEdges& edges, const std::vector<double>& mu) {
  const RootedTree& tree = problem.tree();
  std::vector<double> demand(tree.size());
  for (const auto& customer : problem.customers()) {
    demand[customer.home] += mu[customer.index] * customer.weight;
  }
  tree.accumulateUp(demand);
  Sum floor;
  for (int v = 1; v < tree.size(); ++v) {
    if (lattice.isForbidden(v)) floor += demand[v] * tree.length(v);
  }
  LinearCost cost{floor.value(), {}};
  for (const OpenEdge& edge : edges) cost.gains.push_back(demand[edge.vertex] * edge.length);
  return cost;
}

} // namespace

Pricing priceAndOffer(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice,
                      const OpenEdges& edges, const LinearCost& cost) {
  agenda.countIteration();
  const double room = roomAfter(*problem, lattice.smallest());
  const bool isTactical = problem->base().isTactical();
  Pricing pricing = isTactical ? priceBudget(edges, cost, room)
                               : priceLength(edges, cost, problem->model().alpha);
  if (pricing.bound(room) < agenda.cutoff()) {
    offerSubtree(
        agenda, problem,
        lattice.subtreeOf(isTactical ? fillGreedily(edges, pricing, room) : pricing.selection));
  }
  return pricing;
}

RootedMethod screenedByPrices(Agenda& agenda, std::vector<double> mu, RootedMethod method) {
  // Each task has a copy of its method, so they share μ.
  return [&agenda, prices = std::make_shared<const std::vector<double>>(std::move(mu)),
          method = std::move(method)](const SharedProblem& problem, Lattice lattice) {
    const OpenEdges edges = lattice.openEdges();
    const Pricing pricing = priceAndOffer(agenda, problem, lattice, edges,
                                          costAtPrices(*problem, lattice, edges, *prices));
    const double bound = pricing.bound(roomAfter(*problem, lattice.smallest()));
    if (bound >= agenda.cutoff()) return;
    decideByRegret(lattice, edges, pricing, agenda.cutoff() - bound);
    agenda.add(bound, {}, [=] { method(problem, lattice); });
  };
}

} // namespace trunkline
