#include "continuous/solve_continuous.hpp"

#include "continuous/free_certificate.hpp"
#include "continuous/solve_rooted.hpp"
#include "model/ordered_median.hpp"
#include "rooted/point_problem.hpp"
#include "rooted/rounding.hpp"
#include "support/numeric.hpp"

#include <algorithm>

namespace trunkline {
namespace {

/// The shortest facility at which nobody who counts has to travel.
std::vector<double> reachEveryone(const RootedProblem& problem) {
  const bool anyoneCounts = !problem.customers().empty() && problem.lambda().front() > 0;
  return anyoneCounts ? problem.spanningLengths() : std::vector<double>(problem.tree().size());
}

/// Settles the problems whose optimum is 0, which no relative gap could.
bool solveIfFreeOfCost(Search& search) {
  const Problem& problem = search.problem();
  const std::vector<double>& weights = problem.weights();
  const auto heaviest = std::max_element(weights.begin(), weights.end()) - weights.begin();
  const RootedProblem rooted(problem, Point::atNode(problem.model().root.value_or(heaviest)));
  const std::vector<double> built = reachEveryone(rooted);
  Sum length;
  for (const double part : built) length += part;
  if (problem.isTactical() ? exceeds(length.value(), problem.model().budget)
                           : problem.model().alpha * length.value() > 0) {
    return false;
  }
  search.takeRoute(Route::SpanningSubtree);
  search.offer(rooted.tree().facility(built));
  return true;
}

/// The model's root, or the optimal point, after offering what it proves on its own.
Point offerRoot(Search& search) {
  const Problem& problem = search.problem();
  if (problem.model().root) return Point::atNode(*problem.model().root);
  PointSolution solution = solvePointProblem(problem);
  if (!problem.isTactical()) solution.certificate.alpha = problem.model().alpha;
  search.offer(std::move(solution.certificate));
  search.recordPoint(solution.point);
  return solution.point;
}

void findOptimum(Search& search) {
  const Problem& problem = search.problem();
  search.offer(Certificate{std::vector<double>(problem.customerCount()), problem.model().alpha});
  if (solveIfFreeOfCost(search)) return;

  const RootedProblem rooted(problem, offerRoot(search));
  search.takeRoute(Route::PointSearch);
  const std::vector<double> nothing(rooted.tree().size());
  if (search.prefer(roundedFacility(rooted.tree(), nothing, kExactNoise))) return;

  const RootedSolution solution = solveRooted(rooted, search);
  search.offer(rooted.certificate(solution.prices));
  if (!problem.model().root) certifyFreeOptimum(rooted, solution, search);
  offerCleanest(rooted, solution, search);
}

} // namespace

void solveContinuous(Search& search) {
  findOptimum(search);
  search.recordEssential([&] {
    const Certificate& certificate = *search.certificate();
    return DemandStep{crossingDemands(search.problem(), certificate.mu), certificate.alpha};
  });
}

} // namespace trunkline
