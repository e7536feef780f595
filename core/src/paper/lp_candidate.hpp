#pragma once

#include "rooted/rooted_problem.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <vector>

namespace trunkline {

/// The answer to one subproblem of the LP method: a root's, or an edge's.
struct LpCandidate {
  Facility facility;
  double value = kInfinity;
  double bound = 0; ///< Proven for every facility of the subproblem.

  /// With room to spare, so that the best of many candidates is proven too.
  [[nodiscard]] bool isSettled() const { return bound >= value * (1 - kOptimalityGap / 10); }
};

/// The tidiest facility within the budget that the bound settles, among those that differ from the
/// connected lengths `built` by rounding; failing that, the cheapest. Its value is infinite if none
/// fits the budget.
[[nodiscard]] LpCandidate tidiestCandidate(const Problem& problem, const RootedProblem& rooted,
                                           const std::vector<double>& built, double bound);

} // namespace trunkline
