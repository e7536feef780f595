#pragma once

// A node of the search on a network with cycles, and the ways to narrow it without splitting it.

#include "cycles/incumbent.hpp"
#include "cycles/relaxation/cut_program.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace trunkline::cycles {

struct Subproblem {
  Region region;            ///< The shape's part.
  RankRanges ranks;         ///< The objective's part.
  std::vector<double> caps; ///< By customer, the most that it may pay.
  std::shared_ptr<const WarmStart> start;
};

/// All facilities of the region, with bands and a start that suit the incumbent.
[[nodiscard]] Subproblem firstSubproblem(const NetworkProblem& problem, const Incumbent& incumbent,
                                         Region region, double budgetPrice);

/// Its objective, for the facilities that beat the incumbent.
[[nodiscard]] std::vector<Band> bandsOf(const Subproblem& part, const NetworkProblem& problem,
                                        const Incumbent& incumbent);

/// Draws the consequences of its decisions for facilities that cost at most the target, and returns
/// its rings; nothing if there is no such facility.
[[nodiscard]] std::optional<Rings> narrow(Subproblem& part, const NetworkProblem& problem,
                                          const Balls& balls, std::span<const Band> bands,
                                          double target);

/// The cost if every customer paid only its floor, and only the required nodes were joined.
/// Infinite if those floors break the ranks' ranges. O(m log m).
[[nodiscard]] double floorBound(const Subproblem& part, const NetworkProblem& problem,
                                const Rings& rings);

/// Rules out each node, arc and ring whose penalty alone is more than the gap.
void applyPenalties(Subproblem& part, const Rings& rings, const Penalties& penalties, double gap);

} // namespace trunkline::cycles
