#pragma once

// The linear relaxation of a region, as far as its cuts are known:
//
//     minimise    (the floors and the rings that are paid, priced by rank) + α·length
//     subject to  the cuts,   length ≤ budget,   one start arc in all,   any rows for ends.
//
// With all cuts it is as strong as a flow of one commodity for each customer (Wong 1984).
//
// It is solved roughly, by the proximal method of multipliers (Rockafellar 1976) with one sweep of
// Hildreth's (1957) method for each step, which is linear in the size of the cuts and starts well
// from a neighbour's solution. Nothing rests on its convergence: any multipliers give a true bound,
// which is computed afresh from them.

#include "cycles/relaxation/cuts.hpp"
#include "cycles/relaxation/end_rows.hpp"
#include "cycles/relaxation/rank_prices.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace trunkline::cycles {

struct Goal {
  std::vector<Band> bands;
  double alpha = 0;
  double budget = kInfinity;
  /// The sizes of things, which set the steps.
  double usualPrice = 1;
  double usualLength = 1;
};

/// Where a program ended, for those of its subproblems to start from.
struct WarmStart {
  std::vector<Cut> cuts = {};
  std::vector<float> built; ///< By arc.
  std::vector<BandPrices> rankPrices = {};
  EndPrices endPrices = {};
  double budgetPrice = 0;
  double startPrice = 0;
  int longestSearch = 0; ///< For its cuts; 0 if none was made.
};

/// A facility of the region costs at least `bound`, plus `arcs` for each of its arcs, `omissions`
/// for each node that it lacks, and `rings` for each ring that it pays in full. All of them are ≥
/// 0.
struct Penalties {
  double bound = -kInfinity;
  std::vector<double> arcs, omissions, rings;
};

class CutProgram {
public:
  /// The first three must outlive this object. The start's cuts must hold in the region.
  CutProgram(const Region& region, const Rings& rings, const Goal& goal, const WarmStart& start);

  /// Adds these rows, and forgets those that have no price and room to spare.
  void renewCuts(std::vector<Cut> cuts, std::vector<EndRow> loops);
  void sweep();
  [[nodiscard]] Penalties penalties();

  /// The fractional facility by arc, and the shares paid by ring: 1 where that costs nothing.
  [[nodiscard]] const std::vector<double>& built() const { return built_; }
  [[nodiscard]] const std::vector<double>& paid() const { return paid_; }
  [[nodiscard]] const std::vector<BandPrices>& rankPrices() const { return rankPrices_.prices(); }

  [[nodiscard]] std::int64_t crossingCount() const { return crossingCount_; }
  [[nodiscard]] std::int64_t work() const { return work_; }
  [[nodiscard]] WarmStart finish() &&;

private:
  [[nodiscard]] std::vector<double> reducedCosts(std::span<const double> ringScales) const;
  [[nodiscard]] double coverOf(const Cut& cut) const;
  void forgetIdleCuts();
  void followCuts();
  void meet(Cut& cut, double curvature);
  template <class Size>
  void keepWithin(std::span<const int> arcs, Size sizeOfArc, double limit, double& price);
  void reprice();
  void recentre();

  const Region& region_;
  const Rings& rings_;
  const Goal& goal_;
  RankPrices rankPrices_;
  std::optional<EndRows> endRows_;
  std::vector<Cut> cuts_;
  std::vector<double> curvatures_; ///< By cut.
  std::vector<Variable> arcs_, shares_;
  std::vector<double> built_, paid_, ringPrices_;
  std::vector<int> freeArcs_, freeStarts_, cutRings_;
  double forcedLength_ = 0;
  double budgetPrice_, startPrice_;
  std::int64_t crossingCount_ = 0;
  std::int64_t work_ = 0;
  int sweeps_ = 0;
};

} // namespace trunkline::cycles
