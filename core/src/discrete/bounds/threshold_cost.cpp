#include "discrete/bounds/threshold_cost.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace trunkline {

ThresholdCost::ThresholdCost(const SubtreeProblem& problem, const Lattice& lattice,
                             TwoLevels levels)
    : problem_(&problem), levels_(levels), edges_(lattice.openEdges()),
      payers_(payersOf(problem, lattice, edges_)), settled_{0, std::vector<double>(edges_.size())} {
}

LinearCost ThresholdCost::at(double threshold, double pivot) const {
  const double extra = levels_.high - levels_.low;
  LinearCost cost = settled_;
  cost.floor += extra * levels_.k * threshold;
  addCharges(cost, *problem_, edges_, payers_, {levels_.low, extra, threshold, pivot});
  return cost;
}

std::array<LinearCost, 2> ThresholdCost::atEnds(double low, double high) const {
  const double extra = levels_.high - levels_.low;
  const double pivot = low + (high - low) / 2;
  LinearCost lower = settled_;
  lower.floor += extra * levels_.k * low;
  std::vector<int> passers(edges_.size());
  addCharges(lower, *problem_, edges_, payers_, {levels_.low, extra, low, pivot}, passers);

  // Each who is above the pivot pays less by the same amount.
  const double step = extra * (high - low);
  const auto isAbove = [pivot](const Payer& payer) { return payer.least > pivot; };
  const auto above = std::count_if(payers_.begin(), payers_.end(), isAbove);
  LinearCost upper{lower.floor + step * static_cast<double>(levels_.k - above), lower.gains};
  for (int j = 0; j < sizeOf(edges_); ++j) upper.gains[j] -= step * passers[j];
  return {std::move(lower), std::move(upper)};
}

double ThresholdCost::bestThreshold(const Selection& selection, double low, double high) const {
  if (levels_.k <= 0) return high;
  if (levels_.k > sizeOf(payers_)) return low;
  return std::clamp(thresholdOf(costsUnder(*problem_, edges_, payers_, selection), levels_), low,
                    high);
}

double ThresholdCost::rise(const Selection& selection, double from, double to) const {
  const auto [low, high] = std::minmax(from, to);
  Sum rise(levels_.k * (to - from));
  for (const double cost : costsUnder(*problem_, edges_, payers_, selection)) {
    const double within = std::clamp(cost, low, high);
    rise += std::min(within, from) - std::min(within, to);
  }
  return (levels_.high - levels_.low) * rise.value();
}

ThresholdCost ThresholdCost::narrowed(const Selection& smaller, const Selection& larger, double low,
                                      double high) const {
  ThresholdCost narrow(*problem_, levels_);
  Selection either(edges_.size());        // Rounding can keep the two from being nested.
  std::vector<int> lowest(edges_.size()); // By edge, the one that stays open at or above it.
  Sum floor(settled_.floor);
  for (int j = 0; j < sizeOf(edges_); ++j) {
    either[j] = smaller[j] || larger[j];
    lowest[j] = edges_[j].parent < 0 ? -1 : lowest[edges_[j].parent];
    if (!either[j]) floor += settled_.gains[j];
    if (!either[j] || smaller[j]) continue;
    narrow.edges_.push_back({edges_[j].vertex, lowest[j], 0, edges_[j].length});
    narrow.settled_.gains.push_back(settled_.gains[j]);
    lowest[j] = sizeOf(narrow.edges_) - 1;
  }
  findEnds(narrow.edges_);
  narrow.settled_.floor = floor.value();

  const std::vector<double> least = costsUnder(*problem_, edges_, payers_, either);
  const std::vector<double> most = costsUnder(*problem_, edges_, payers_, smaller);
  std::vector<Payer> above;
  std::vector<Payer> below;
  for (int i = 0; i < sizeOf(payers_); ++i) {
    const int edge = payers_[i].edge < 0 ? -1 : lowest[payers_[i].edge];
    std::vector<Payer>& side = least[i] > high ? above : most[i] <= low ? below : narrow.payers_;
    side.push_back({payers_[i].customer, edge, least[i]});
  }
  addCharges(narrow.settled_, *problem_, narrow.edges_, above, {levels_.high});
  if (levels_.low > 0) addCharges(narrow.settled_, *problem_, narrow.edges_, below, {levels_.low});
  narrow.levels_.k -= sizeOf(above);
  return narrow;
}

double thresholdOf(std::vector<double> costs, TwoLevels levels) {
  if (levels.k == 0) return 0;
  std::nth_element(costs.begin(), costs.begin() + levels.k - 1, costs.end(), std::greater());
  return costs[levels.k - 1];
}

} // namespace trunkline
