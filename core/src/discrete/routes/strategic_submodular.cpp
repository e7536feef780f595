#include "discrete/routes/strategic_submodular.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// Starting again forgets the vertices found so far, so it must shrink the lattice by this share.
constexpr double kShareWorthRestart = 0.3;

/// Wolfe's method needs about as many steps as there are edges, unless rounding misleads it.
constexpr int kMostStepsPerEdge = 20;

/// Besides saving work, this keeps the terms of the bound within the size of the optimum.
void forbidTooDear(Lattice& lattice, const SubtreeProblem& problem, double cutoff) {
  const double price = problem.model().alpha + problem.model().beta;
  for (int v = 1; v < problem.tree().size(); ++v) {
    if (!lattice.isRequired(v) && price * problem.tree().depth(v) >= cutoff) lattice.forbid(v);
  }
}

} // namespace

void minimiseSubmodular(Agenda& agenda, const SharedProblem& problem, Lattice lattice,
                        Priorities priorities) {
  forbidTooDear(lattice, *problem, agenda.cutoff());
  const double alpha = problem->model().alpha;
  const double paid = alpha * problem->length(lattice.smallest());
  const OpenEdges edges = lattice.openEdges();
  if (edges.empty()) return offerSubtree(agenda, problem, lattice.smallest());

  Relaxation relaxation(*problem, lattice, edges, std::move(priorities));
  const auto goOnWith = [&](double bound, Branch branch, const Lattice& rest) {
    agenda.add(bound, branch, [&agenda, problem, rest, priorities = relaxation.priorities()] {
      minimiseSubmodular(agenda, problem, rest, priorities);
    });
  };

  for (int step = 0;; ++step) {
    agenda.countIteration();
    const bool hasMoved = relaxation.improve([&] { return agenda.shouldStop(); });
    if (agenda.shouldStop()) return;
    const Relaxation::Sample sample = relaxation.bestOfLastStep(alpha);
    if (paid + sample.cost < agenda.cutoff())
      offerSubtree(agenda, problem, lattice.subtreeOf(sample.selection));

    const Pricing pricing = priceLength(edges, relaxation.bound(), alpha);
    const double bound = paid + pricing.bound(0);
    if (bound >= agenda.cutoff()) return;
    Lattice rest = lattice;
    const int decided = decideByRegret(rest, edges, pricing, agenda.cutoff() - bound);
    const bool isStuck = !hasMoved || step > kMostStepsPerEdge * sizeOf(edges);
    if (decided > (isStuck ? 0 : kShareWorthRestart * sizeOf(edges)))
      return goOnWith(bound, {}, rest);
    if (!isStuck) continue;

    agenda.loosenCutoff();
    const auto longest =
        std::max_element(edges.begin(), edges.end(),
                         [](const auto& a, const auto& b) { return a.length < b.length; });
    rest.forbid(longest->vertex);
    lattice.require(longest->vertex);
    const int edge = problem->tree().edge(longest->vertex);
    goOnWith(bound, {Branch::Kind::Omit, edge}, rest);
    return goOnWith(bound, {Branch::Kind::Build, edge}, lattice);
  }
}

} // namespace trunkline
