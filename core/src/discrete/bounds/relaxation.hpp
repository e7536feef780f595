#pragma once

// The best linear lower bound on ordered median + β·diameter over a lattice of subtrees.
//
// The bounds of greedy_gains.hpp and their mixtures form the function's base polytope. Its point of
// least Σ gainⱼ²/lengthⱼ is tight for every price of length at once (Fujishige 1980): it solves the
// strategic problem, and it bounds the tactical one at least as well as the continuous optimum
// does. Wolfe's method approaches that point, and every step on the way is a valid bound.
//
// An edge cannot be built before those above it. Wolfe's method would need many steps to learn that
// on a deep tree, so after each step it is also given the point of pooling.hpp.

#include "discrete/bounds/greedy_gains.hpp"
#include "support/min_norm_point.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace trunkline {

/// By vertex, a guess at each edge's gain for its length. It orders the first step.
using Priorities = std::vector<float>;

/// The weight that lies below each edge, at prices by customer if there are any.
[[nodiscard]] Priorities initialPriorities(const SubtreeProblem& problem,
                                           std::span<const double> mu = {});

class Relaxation {
public:
  /// The problem and the edges, which must be the lattice's, must outlive this object.
  Relaxation(const SubtreeProblem& problem, const Lattice& lattice, const OpenEdges& edges,
             Priorities priorities);

  /// One step. False if it was stopped, or if rounding allows no more.
  bool improve(const std::function<bool()>& shouldStop);

  /// These need a step that was not stopped.
  [[nodiscard]] const LinearCost& bound() const { return bound_; }
  [[nodiscard]] Priorities priorities() const;

  struct Sample {
    Selection selection;
    double cost = 0; ///< With α·length; no less than what its subtree really costs.
  };

  /// The best, at the price α, of the subtrees through which the last step grew.
  [[nodiscard]] Sample bestOfLastStep(double alpha) const;

private:
  void readPoint();
  /// Moves towards the pooled point, and takes the next order from that. False if there is none.
  bool pool();

  const OpenEdges* edges_;
  GreedyGains greedy_;
  Priorities priorities_;
  std::vector<double> scales_; ///< √length
  std::vector<double> ratios_; ///< Gain for length.
  std::vector<int> order_;
  std::vector<double> lastGains_;
  std::optional<MinNormPoint> nearest_;
  LinearCost bound_;
  bool isOrderPooled_ = false;
};

} // namespace trunkline
