#include "discrete/bounds/charges.hpp"

namespace trunkline {
namespace {

/// What a payer below an open edge pays if that is the highest one left out.
double costWithout(const SubtreeProblem& problem, const Payer& payer, const OpenEdge& edge) {
  return problem.cost(payer.customer, problem.tree().parent(edge.vertex));
}

/// Each payer gains at one rate up to the edge on which it passes the pivot, and at another above.
void addLinearGains(std::vector<double>& gains, const SubtreeProblem& problem,
                    const OpenEdges& edges, std::span<const Payer> payers, const Tariff& tariff,
                    std::span<int> passers) {
  std::vector<double> rates(edges.size());
  std::vector<int> levels(edges.size());
  std::vector<int> path;     // The open edges above the last one seen, and that one.
  SubtreeProblem::Path tops; // Their upper ends.
  int seen = 0;
  for (const Payer& payer : payers) {
    if (payer.edge < 0) continue;
    const double weight = problem.customers()[payer.customer].weight;
    const bool isAlwaysOver = payer.least > tariff.pivot;
    rates[payer.edge] += (tariff.rate + (isAlwaysOver ? tariff.extra : 0)) * weight;
    if (isAlwaysOver || tariff.extra == 0) continue;

    for (; seen <= payer.edge; ++seen) {
      levels[seen] = edges[seen].parent < 0 ? 0 : levels[edges[seen].parent] + 1;
      path.resize(levels[seen]);
      path.push_back(seen);
      problem.turn(tops, levels[seen], problem.tree().parent(edges[seen].vertex));
    }
    const int over =
        problem.countTooFar(payer.customer, tariff.pivot, tops, levels[payer.edge] + 1);
    if (over == 0) continue;
    const OpenEdge& passed = edges[path[over - 1]];
    gains[path[over - 1]] += tariff.surcharge(costWithout(problem, payer, passed));
    if (!passers.empty()) ++passers[path[over - 1]];
    if (passed.parent >= 0) rates[passed.parent] += tariff.extra * weight;
  }
  for (int j = sizeOf(edges) - 1; j >= 0; --j) {
    gains[j] += rates[j] * edges[j].length;
    if (edges[j].parent >= 0) rates[edges[j].parent] += rates[j];
  }
}

void addGeneralGains(std::vector<double>& gains, const SubtreeProblem& problem,
                     const OpenEdges& edges, std::span<const Payer> payers, const Tariff& tariff,
                     std::span<int> passers) {
  for (const Payer& payer : payers) {
    const double dearest = problem.cost(payer.customer, 0);
    double below = payer.least;
    for (int j = payer.edge; j >= 0 && below < dearest; j = edges[j].parent) {
      const double above = costWithout(problem, payer, edges[j]);
      gains[j] += tariff.charge(above) - tariff.charge(below);
      if (!passers.empty() && below <= tariff.pivot && above > tariff.pivot) ++passers[j];
      below = above;
    }
  }
}

} // namespace

std::vector<Payer> payersOf(const SubtreeProblem& problem, const Lattice& lattice,
                            const OpenEdges& edges) {
  const RootedTree& tree = problem.tree();
  std::vector<int> lowest(tree.size(), -1); // By vertex, the open edge at or above it.
  for (int v = 1, j = 0; v < tree.size(); ++v) {
    lowest[v] = j < sizeOf(edges) && edges[j].vertex == v ? j++ : lowest[tree.parent(v)];
  }
  const std::vector<double> least = problem.costs(lattice.largest());
  std::vector<Payer> payers(least.size());
  for (int i = 0; i < sizeOf(payers); ++i) {
    payers[i] = {i, lowest[problem.customers()[i].home], least[i]};
  }
  return payers;
}

std::vector<double> costsUnder(const SubtreeProblem& problem, const OpenEdges& edges,
                               std::span<const Payer> payers, const Selection& selection) {
  std::vector<int> gaps(edges.size(), -1); // By edge, the highest one left out at or above it.
  for (int j = 0; j < sizeOf(edges); ++j) {
    if (selection[j]) continue;
    const int above = edges[j].parent < 0 ? -1 : gaps[edges[j].parent];
    gaps[j] = above < 0 ? j : above;
  }
  std::vector<double> costs(payers.size());
  for (int i = 0; i < sizeOf(payers); ++i) {
    const int gap = payers[i].edge < 0 ? -1 : gaps[payers[i].edge];
    costs[i] = gap < 0 ? payers[i].least : costWithout(problem, payers[i], edges[gap]);
  }
  return costs;
}

void addCharges(LinearCost& total, const SubtreeProblem& problem, const OpenEdges& edges,
                std::span<const Payer> payers, const Tariff& tariff, std::span<int> passers) {
  Sum floor(total.floor);
  for (const Payer& payer : payers) floor += tariff.charge(payer.least);
  total.floor = floor.value();
  (problem.isLinear() ? addLinearGains : addGeneralGains)(total.gains, problem, edges, payers,
                                                          tariff, passers);
}

} // namespace trunkline
