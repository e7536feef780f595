#pragma once

// Two ways to turn computed lengths, which carry rounding errors, into a facility. Neither is sure
// to keep it optimal or within the budget, so the caller checks.

#include "rooted/rooted_problem.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <array>
#include <vector>

namespace trunkline {

/// The relative error of lengths from a finite method, from lp_solve, and from a method that only
/// converges.
inline constexpr double kExactNoise = 1e-13;
inline constexpr double kSimplexNoise = 1e-11;
inline constexpr double kSplittingNoise = 1e-8;

/// Moves each end that is within noise of a node or of a short decimal onto it: 4.75, not
/// 4.7499999999999991. The noise is relative to the end's distance from the root.
[[nodiscard]] Facility roundedFacility(const RootedTree& tree, std::vector<double> built,
                                       double noise);

/// Whether a rounded facility beats a true bound. It can only have gained that from the budget's
/// allowance for rounding, so the unrounded one is the better answer.
[[nodiscard]] inline bool undercuts(double value, double bound) {
  return value < bound * (1 - kOptimalityGap / 10);
}

/// The overspends to try in turn, all within the budget's allowance for rounding.
inline constexpr std::array kOverspends{0.0, 16 * kEpsilon, 128 * kEpsilon, 1024 * kEpsilon};

/// Moves each end outwards by a few units in the last place, and by a share `overspend` of the
/// budget between them. Stopping that much short of a heavy customer can cost more than the
/// optimality gap, whereas the extra length never does.
[[nodiscard]] Facility paddedFacility(const RootedProblem& problem, std::vector<double> built,
                                      double overspend);

} // namespace trunkline
