#include "discrete/branching/subtree_offers.hpp"

#include "rooted/trimming.hpp"

#include <utility>

namespace trunkline {

Agenda subtreeAgenda(Search& search) {
  constexpr std::size_t kBytesPerNode = 5;
  return {search, kBytesPerNode * search.problem().tree().nodeCount()};
}

void offerSubtree(Agenda& agenda, const SharedProblem& problem, Subtree built) {
  const Model& model = problem->model();
  const double length = problem->length(built);
  if (problem->base().isTactical() && exceeds(length, model.budget)) return;
  double value = problem->transportCost(built) + model.alpha * length;
  if (model.beta > 0) value += model.beta * problem->diameter(built);
  offerSubtree(agenda, problem, std::move(built), value);
}

void offerSubtree(Agenda& agenda, const SharedProblem& problem, Subtree built, double value) {
  agenda.offer(value,
               [problem, best = std::move(built)] { return trimmedFacility(*problem, best); });
}

double roomAfter(const SubtreeProblem& problem, const Subtree& built) {
  return problem.model().budget * (1 + kRoundingSlack / 2) - problem.length(built);
}

} // namespace trunkline
