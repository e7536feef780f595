#include "continuous/solve_rooted.hpp"

#include "continuous/optimal_face.hpp"
#include "continuous/splitting.hpp"
#include "continuous/threshold_search.hpp"
#include "model/facility_geometry.hpp"
#include "model/ordered_median.hpp"
#include "rooted/rounding.hpp"
#include "support/numeric.hpp"

#include <array>
#include <utility>

namespace trunkline {
namespace {

/// On small problems a few more digits are cheap, and make the optimal face easy to read.
double gapToAimFor(const RootedProblem& problem) {
  constexpr int kMostForSmall = 150;
  return sizeOf(problem.customers()) <= kMostForSmall ? kRoundingSlack : kOptimalityGap / 2;
}

/// How close two prices must be to be read as equal. The loose reading forgives an unfinished
/// iteration; the strict one tells apart data that really are close.
constexpr std::array kFaceTolerances{1e-6, 1e-9};

} // namespace

RootedSolution solveRooted(const RootedProblem& problem, Search& search) {
  const KeepGoing keepGoing = [&](const std::function<RootedSolution()>& bestSoFar) {
    ++search.statistics().iterations;
    if (search.isReportDue()) {
      const RootedSolution best = bestSoFar();
      search.offer(problem.tree().facility(best.built));
      search.offer(problem.certificate(best.prices));
    }
    return !search.shouldStop();
  };
  const std::optional<TwoLevels> levels = twoLevelsOf(problem.lambda());
  search.takeRoute(levels ? Route::ThresholdSearch : Route::Splitting);
  return levels ? searchThreshold(problem, *levels, keepGoing)
                : solveBySplitting(problem, gapToAimFor(problem), keepGoing);
}

void offerCleanest(const RootedProblem& problem, const RootedSolution& solution, Search& search) {
  const RootedTree& tree = problem.tree();
  const auto preferRounded = [&](const std::vector<double>& built, double noise) {
    Facility rounded = roundedFacility(tree, built, noise);
    // Only an overspend can undercut, and looking for one is quicker than evaluating.
    const bool isOver =
        problem.isTactical() && lengthOf(rounded) > problem.budget() * (1 + 4 * kEpsilon);
    if (isOver && undercuts(evaluate(search.problem(), rounded).value, search.bound()))
      return false;
    return search.prefer(std::move(rounded));
  };
  // From the tidiest form to the one that is surest of its proof.
  if (!twoLevelsOf(problem.lambda())) {
    for (const double tolerance : kFaceTolerances) {
      if (search.shouldStop()) break;
      const auto vertex = chooseOnOptimalFace(problem, solution.prices, tolerance,
                                              [&] { return search.shouldStop(); });
      if (vertex && preferRounded(*vertex, kSimplexNoise)) return;
    }
    if (preferRounded(solution.built, kSplittingNoise)) return;
  }
  if (preferRounded(solution.built, kExactNoise)) return;
  if (search.prefer(tree.facility(solution.built))) return;
  for (const double overspend : kOverspends) {
    if (search.prefer(paddedFacility(problem, solution.built, overspend))) return;
  }
}

} // namespace trunkline
