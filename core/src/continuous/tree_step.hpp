#pragma once

// The tree's half of the splitting method: given a target zᵢ and a penalty ρᵢ for each
// customer's cost yᵢ, find the facility that minimises
//
//     Σ (ρᵢ / 2)·((yᵢ − zᵢ)⁺)² + α·length,    or the first term alone within the budget.
//
// Only overshoot is penalised, which is sound because the ordered median never falls as a cost
// grows, and which makes the step greedy. Building a point p gains Σ ρᵢ·wᵢ·(wᵢ·d(i, p) − zᵢ)⁺
// over the customers below it: a sum of ramps that rises towards the root. So p is built exactly
// where that demand exceeds α, and the result is connected. With a budget, α is found by Newton's
// method.
//
// A few O(n) passes, after ReachPoints has found where each ramp starts.

#include "continuous/reach_points.hpp"
#include "rooted/rooted_problem.hpp"
#include "support/numeric.hpp"

#include <span>
#include <vector>

namespace trunkline {

class TreeStep {
public:
  /// The problem must outlive this object.
  explicit TreeStep(const RootedProblem& problem);

  /// The length built on each edge; it lives until the next call.
  const std::vector<double>& build(std::span<const double> targets,
                                   std::span<const double> penalties);

private:
  /// The demand along one edge.
  struct Profile {
    double bottom = 0;       ///< At its bottom, from the edges below.
    double bottomGrowth = 0; ///< The slope of that part, upwards.
    double top = 0;
    double topGrowth = 0;
    double least = 0; ///< At its bottom, with the edge's own customer.
  };

  struct Cut {
    double built = 0;
    double give = 0; ///< How much more is built for each unit that α falls.
  };

  void traceDemand(std::span<const double> targets, std::span<const double> penalties);
  [[nodiscard]] Cut cut(int v, double alpha) const;
  void openAround(double alpha, Sum& settled);
  void spendBudget();

  const RootedProblem* problem_;
  ReachPoints points_;
  std::vector<double> reach_, growth_, built_, spare_;
  std::vector<Profile> profiles_;
  std::vector<int> open_;
  double alpha_; ///< The last one found, where the next search starts.
};

} // namespace trunkline
