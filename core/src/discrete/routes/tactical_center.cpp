#include "discrete/routes/tactical_center.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {

void solveTacticalCenter(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice) {
  const double lambda = problem->lambda().front();
  const auto tryRadius = [&](double radius) {
    agenda.countIteration();
    const std::vector<double> limits(problem->customers().size(), radius);
    Subtree built = problem->spanning(problem->highestWithin(limits));
    if (roomAfter(*problem, built) < 0) return false;
    offerSubtree(agenda, problem, std::move(built));
    return true;
  };

  // Below this radius the paths would leave the lattice.
  const std::vector<double> least = problem->costs(lattice.largest());
  double tooSmall = *std::max_element(least.begin(), least.end());
  if (tryRadius(tooSmall)) return;
  // The cutoff drops with each success, and one failure just under it ends the search.
  while (!agenda.shouldStop() && tooSmall * lambda < agenda.cutoff() &&
         tryRadius(agenda.cutoff() / lambda)) {
    const double middle = (tooSmall + agenda.cutoff() / lambda) / 2;
    if (!tryRadius(middle)) tooSmall = middle;
  }
}

} // namespace trunkline
