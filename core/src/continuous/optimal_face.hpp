#pragma once

// Picks one clean facility from all that are optimal, given nearly optimal prices.
//
// By complementary slackness, a facility is optimal exactly when it builds the edges whose demand
// exceeds α, leaves those whose demand is less, spends the budget, and ranks the costs as μ does.
// Only the edges at the margin are unknown, so this is a small LP, which lp_solve takes to a
// vertex.
//
// Its objective makes the choice: the shortest facility in the strategic model; in the tactical
// one, the facility that favours the first edges in preorder. That preference does not depend on
// the budget, so the choice moves continuously with it.

#include "rooted/rooted_problem.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace trunkline {

/// Quantities within the relative `tolerance` of each other are read as equal. A wrong reading
/// gives nothing or a worse facility, so the caller must check the result. Also gives nothing if
/// the LP would take longer than the rest of the solve.
[[nodiscard]] std::optional<std::vector<double>>
chooseOnOptimalFace(const RootedProblem& problem, const Prices& prices, double tolerance,
                    const std::function<bool()>& shouldStop);

} // namespace trunkline
