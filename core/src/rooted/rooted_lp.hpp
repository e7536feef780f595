#pragma once

// The linear program for the facilities that hold a root (Puerto and Tamir 2005, sections 3.1 and
// 4.1), where xⱼ is the length built from the top of edge j:
//
//     minimise    Σₖ (λₖ − λₖ₊₁)·(k·tₖ + Σᵢ dᵢₖ)   + α·Σ xⱼ if strategic
//     subject to  dᵢₖ ≥ wᵢ·Dᵢ − tₖ,   dᵢₖ ≥ 0
//                 Dⱼ = D(parent of j) + lⱼ − xⱼ,   0 ≤ xⱼ ≤ lⱼ
//                 Σ xⱼ ≤ L if tactical
//
// The paper sums each distance Dᵢ along its path; the recurrence keeps the matrix sparse. With K
// drops in λ there are O(nK) rows and columns.
//
// lp_solve's tolerances are absolute, so every variable is measured against the range that it can
// have in a facility that costs little more than a known one. Nor are they trusted: the duals only
// suggest a μ, from which the bound of certificate.hpp is computed here.

#include "lp/drops.hpp"
#include "lp/lp_solve.hpp"
#include "rooted/rooted_problem.hpp"

#include <vector>

namespace trunkline {

class RootedLp {
public:
  /// `knownValue` > 0 is that of some facility that holds the root. The nearer it is to the
  /// optimum, the more digits come out right. `rooted` must outlive this object.
  RootedLp(const RootedProblem& rooted, std::vector<Drop> drops, double knownValue);

  [[nodiscard]] const LinearProgram& program() const { return program_; }

  /// The xⱼ by vertex: admissible, but perhaps not connected.
  [[nodiscard]] std::vector<double> built(const LpSolution& solution) const;

  /// The tₖ by drop.
  [[nodiscard]] std::vector<double> thresholds(const LpSolution& solution) const;

  /// μ is majorised by λ, however wrong the duals are.
  [[nodiscard]] Prices prices(const LpSolution& solution) const;

  /// No facility that holds the root costs less.
  [[nodiscard]] double bound(const Prices& prices) const;

private:
  /// xⱼ = lⱼ − widestGap + range·(a variable between 0 and 1).
  struct EdgeScale {
    double widestGap = 0;
    double range = 0;
    double distanceUnit = 0; ///< Of Dⱼ; 0 if that distance is 0, or concerns nobody.
    int buildVariable = -1;
    int distanceVariable = -1;
  };

  void chooseUnits();
  void addDistances();
  void addBudget();
  void addOrderedMedian();

  const RootedProblem* rooted_;
  std::vector<Drop> drops_;
  double knownValue_;
  double costUnit_;        ///< Of tₖ and dᵢₖ: the most that one customer can pay.
  double spareBudget_ = 0; ///< What is left once no gap is too wide.
  std::vector<EdgeScale> edges_;
  std::vector<int> thresholdVariables_;
  std::vector<int> travellers_; ///< The customers who may have to travel.
  int firstExcessRow_ = 0;      ///< From here on, one row for each drop and traveller.
  LinearProgram program_;
};

} // namespace trunkline
