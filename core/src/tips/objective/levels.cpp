#include "tips/objective/levels.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace trunkline::tips {
namespace {

/// With more drops than this, a ceiling for each takes longer than it saves.
constexpr int kMostCeilings = 16;
constexpr double kCeilingSlack = 1e-11;
/// A cap that requires less of a stretch than this share is not worth starting over for.
constexpr double kShareThatMatters = 0.05;

/// The most customers whose costs one plan can lower, given its ends.
int mostHelpedIn(const Opening& opening) {
  if (opening.areEndsFree()) return sizeOf(opening.doubtful());
  std::vector<int> below(opening.size());
  for (const int i : opening.doubtful()) ++below[opening.anchor(i)];
  std::vector<int> tops;
  for (int j = opening.size() - 1; j > 0; --j) {
    below[opening.parent(j)] += below[j];
    if (opening.parent(j) == 0) tops.push_back(below[j]);
  }
  const auto& slots = opening.slots();
  const int ways =
      std::accumulate(slots.begin() + opening.size(), slots.end(), opening.spareEnds());
  const auto last = tops.begin() + std::min(ways, sizeOf(tops));
  std::nth_element(tops.begin(), last, tops.end(), std::greater());
  return std::accumulate(tops.begin(), last, 0);
}

} // namespace

Levels::Levels(const Opening& opening, const LambdaTable& table, RankRanges ranks, double cutoff,
               CostSorter& sorter)
    : opening_(&opening), table_(&table) {
  const std::span<const Ranked> floors = sorter.floors.sort(opening.floors());
  const std::span<const Ranked> ceilings = sorter.ceilings.sort(opening.ceilings());
  const int mostHelped = mostHelpedIn(opening);
  sweep(floors, ceilings, ranks, mostHelped);
  if (floor_ >= cutoff) return;

  int steepest = 0;
  for (const int k : table.rises()) {
    if (steepest == 0 || table.bendAt(k) > table.bendAt(steepest)) steepest = k;
  }
  std::vector<int> capped{steepest + 1};
  if (sizeOf(table.drops()) <= kMostCeilings)
    capped.insert(capped.end(), table.drops().begin(), table.drops().end());
  bool hasLowered = false;
  for (const int k : capped) {
    const double ceiling = ceilingOfRank(k, cutoff);
    ranks.lowerRank(k, ceiling);
    hasLowered = hasLowered || ceiling < kInfinity;
  }
  if (hasLowered) sweep(floors, ceilings, ranks, mostHelped);
  if (steepest > 0) findGate(steepest);
}

void Levels::sweep(std::span<const Ranked> floors, std::span<const Ranked> ceilings,
                   const RankRanges& ranks, int mostHelped) {
  levels_.clear();
  Sum floor;
  int sure = sizeOf(floors);
  int possible = sure;
  auto range = ranks.ranges().begin();
  for (double from = 0;; from = levels_.back().to) {
    while (sure > 0 && floors[sure - 1].key <= from) --sure;
    while (possible > 0 && ceilings[possible - 1].key <= from) --possible;
    while (range + 1 != ranks.ranges().end() && range[1].from <= from) ++range;
    const int least = std::max({sure, range->least, possible - mostHelped});
    const int most = std::min(possible, range->most);
    floor_ = least > most ? kInfinity : floor.value();
    if (least > most || possible == 0) return;
    double to = ceilings[possible - 1].key;
    if (sure > 0) to = std::min(to, floors[sure - 1].key);
    if (range + 1 != ranks.ranges().end()) to = std::min(to, range[1].from);
    levels_.push_back({from, to, sure, possible, least, most});
    floor += table_->sum(least) * (to - from);
  }
}

/// The k-th largest cost at which the floor would pass the cutoff; infinite if that is no news.
double Levels::ceilingOfRank(int k, double cutoff) const {
  double left = cutoff - floor_ + kCeilingSlack * cutoff;
  const auto isSure = [k](const Level& level) { return level.least >= k; };
  auto level = std::partition_point(levels_.begin(), levels_.end(), isSure);
  for (; level != levels_.end() && level->most >= k; ++level) {
    const double rate = table_->sum(k) - table_->sum(level->least);
    if (rate * level->width() > left) return (level->from + left / rate) * (1 + kCeilingSlack);
    left -= rate * level->width();
  }
  return kInfinity;
}

void Levels::findGate(int k) {
  const auto isWider = [k](const Level& level) { return level.most > k; };
  const auto level = std::partition_point(levels_.begin(), levels_.end(), isWider);
  if (level != levels_.end() && level->most < level->possible)
    gate_ = {level->from, level->most - level->sure};
}

int Levels::around(double cost) const {
  const auto isBelow = [cost](const Level& level) { return level.to <= cost; };
  return static_cast<int>(std::partition_point(levels_.begin(), levels_.end(), isBelow) -
                          levels_.begin());
}

bool Levels::applyCaps(Box& box) const {
  const Opening& opening = *opening_;
  std::vector<Level> full;
  std::copy_if(levels_.begin(), levels_.end(), std::back_inserter(full), [](const Level& level) {
    return level.most == level.sure && level.most < level.possible;
  });
  const bool isLinear = opening.site().problem().isLinear();
  if (full.empty() || (!isLinear && !opening.isShallow())) return false;

  // By stretch, how far above its bottom the facility may end.
  std::vector<double> leeways(opening.size(), kInfinity);
  for (const int i : opening.doubtful()) {
    const double floor = opening.floors()[i];
    const auto level = std::partition_point(full.begin(), full.end(),
                                            [floor](const Level& one) { return one.to <= floor; });
    if (level == full.end() || level->from >= opening.ceilings()[i]) continue;
    const double cap = std::max(floor, level->from);
    int j = opening.anchor(i);
    if (isLinear) {
      const double leeway = (cap * (1 + kCeilingSlack) - floor) / opening.site().weight(i);
      leeways[j] = std::min(leeways[j], leeway);
    } else {
      while (opening.costFromTop(i, j) <= cap) j = opening.parent(j);
      leeways[j] = 0;
    }
  }

  bool matters = false;
  for (int j = opening.size() - 1; j > 0; --j) {
    const Limits& limits = opening.limitsOf(j);
    const double needed = opening.length(j) - leeways[j] - 4 * kEpsilon * limits.high;
    double& above = leeways[opening.parent(j)];
    above = std::min(above, std::max(0.0, -needed));
    if (needed <= 0) continue;
    box.require(opening[j].place, limits.built() + needed);
    matters = matters || !limits.isEntered() || needed > kShareThatMatters * opening.length(j);
  }
  return matters;
}

} // namespace trunkline::tips
