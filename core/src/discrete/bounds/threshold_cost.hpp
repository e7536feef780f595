#pragma once

// For λ = k times a and then b, the ordered median of y is the least value over t of
//
//     (a − b)·k·t + Σ [b·yᵢ + (a − b)·(yᵢ − t)⁺]        (Ogryczak and Tamir 2003),
//
// reached at the k-th largest cost. For a fixed t this is a sum over customers, and so linear in
// the edges of a subtree.

#include "discrete/bounds/charges.hpp"
#include "model/ordered_median.hpp"

#include <array>
#include <vector>

namespace trunkline {

/// That sum on the subtrees of a lattice.
class ThresholdCost {
public:
  /// The problem must outlive this object. O(n + m).
  ThresholdCost(const SubtreeProblem& problem, const Lattice& lattice, TwoLevels levels);

  [[nodiscard]] const OpenEdges& edges() const { return edges_; }

  /// With yᵢ − t in place of (yᵢ − t)⁺ where yᵢ > pivot ≥ 0, and 0 elsewhere. That is exact when
  /// the pivot is t, and otherwise a lower bound that is linear in t. It takes one addCharges.
  [[nodiscard]] LinearCost at(double threshold, double pivot) const;

  /// The same at both ends of an interval, with the pivot in its middle, in the time of one.
  [[nodiscard]] std::array<LinearCost, 2> atEnds(double low, double high) const;

  /// The best threshold for a selection, among low … high. O(edges + customers).
  [[nodiscard]] double bestThreshold(const Selection& selection, double low, double high) const;

  /// How much the sum rises for a selection as the threshold moves. O(edges + customers).
  [[nodiscard]] double rise(const Selection& selection, double from, double to) const;

  /// The same sum on the selections between two, and for thresholds and pivots in low … high only.
  /// Its edges are those of `larger` that `smaller` lacks. The customers who stay on one side of
  /// all those thresholds are charged once and for all, and no later call spends time on them.
  [[nodiscard]] ThresholdCost narrowed(const Selection& smaller, const Selection& larger,
                                       double low, double high) const;

private:
  ThresholdCost(const SubtreeProblem& problem, TwoLevels levels)
      : problem_(&problem), levels_(levels) {}

  const SubtreeProblem* problem_;
  TwoLevels levels_; ///< Its k is less the settled customers who are above the threshold.
  OpenEdges edges_;
  std::vector<Payer> payers_;
  LinearCost settled_;
};

/// The best threshold for these costs; 0 if λ is constant.
[[nodiscard]] double thresholdOf(std::vector<double> costs, TwoLevels levels);

} // namespace trunkline
