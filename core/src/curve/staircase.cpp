#include "curve/staircase.hpp"

#include "curve/envelope.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace trunkline {
namespace {

/// The budgets at which the cost is still unknown.
struct BudgetRange {
  double low, high;
  double lowCost, highCost;
  bool triesTop = false;

  [[nodiscard]] double height() const { return lowCost - highCost; }
  bool operator<(const BudgetRange& other) const { return height() < other.height(); }
};

} // namespace

Curve traceStaircase(Sampler& sampler) {
  const auto [first, firstGap] = sampler.atBudget(0);
  const auto [last, lastGap] = sampler.atBudget(sampler.outline().amplestBudget());
  std::vector<CurvePoint> points{first, last};
  std::priority_queue<BudgetRange> open;
  const auto addStretch = [&](const BudgetRange& stretch) {
    if (stretch.low < stretch.high && exceeds(stretch.lowCost, stretch.highCost))
      open.push(stretch);
  };
  addStretch({0, justShortOf(last.length), first.cost, last.cost});

  const double endGaps = firstGap + lastGap;
  const double worstError = first.cost; // No cost is below 0, however little is proven.
  const auto error = [&] {
    return std::min((open.empty() ? 0 : open.top().height()) + endGaps, worstError);
  };
  while (!open.empty() && sampler.wantsMore(points, error())) {
    const BudgetRange stretch = open.top();
    const double budget = stretch.triesTop ? stretch.high : (stretch.low + stretch.high) / 2;
    auto [point, gap] = sampler.atBudget(budget);
    if (gap > 0) break;
    open.pop();
    const bool isNew = exceeds(stretch.lowCost, point.cost);
    addStretch(
        {stretch.low, justShortOf(point.length), stretch.lowCost, point.cost, stretch.triesTop});
    addStretch({budget, stretch.high, point.cost, stretch.highCost, !isNew});
    if (isNew) points.push_back(std::move(point));
  }
  return sampler.outline().through(std::move(points), error());
}

} // namespace trunkline
