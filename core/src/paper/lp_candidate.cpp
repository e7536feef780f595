#include "paper/lp_candidate.hpp"

#include "model/facility_geometry.hpp"
#include "rooted/rounding.hpp"

#include <utility>

namespace trunkline {

LpCandidate tidiestCandidate(const Problem& problem, const RootedProblem& rooted,
                             const std::vector<double>& built, double bound) {
  LpCandidate best{{}, kInfinity, bound};
  const auto settles = [&](Facility facility) {
    if (problem.isTactical() && !fitsBudget(facility, rooted.budget())) return false;
    const double value = evaluate(problem, facility).value;
    if (value < best.value) best = {std::move(facility), value, bound};
    return best.isSettled();
  };
  for (const double noise : {kSimplexNoise, kExactNoise}) {
    const Facility rounded = roundedFacility(rooted.tree(), built, noise);
    if (!undercuts(evaluate(problem, rounded).value, bound) && settles(rounded)) return best;
  }
  if (settles(rooted.tree().facility(built))) return best;
  for (const double overspend : kOverspends) {
    if (settles(paddedFacility(rooted, built, overspend))) return best;
  }
  return best;
}

} // namespace trunkline
