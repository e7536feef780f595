#include "tips/objective/slope_bands.hpp"

#include <algorithm>
#include <functional>

namespace trunkline::tips {
namespace {

/// A band ends once the counts have moved by this share of the customers in doubt there.
constexpr double kStride = 1.0 / 6;
/// The highest slope against plans that pass a ceiling, as a multiple of the largest λ.
constexpr double kSteepest = 3;
constexpr int kMostLines = 7;
/// Lines cost next to nothing in a band of few levels, and ties need all of them.
constexpr int kLevelsToSpend = 60;

/// The constant is concave in the slope, and falls at the rate `count`.
struct Support {
  Line line;
  double count = 0;
};

Support supportOf(const SlopeBand& band, double slope, const Levels& levels,
                  const LambdaTable& table, std::span<double> heights = {}) {
  const auto isLower = [&](int a, int b) { return table.sum(a) - table.sum(b) < slope * (a - b); };
  // The ranges only move down, so the rises within them pass through a queue of rising heights.
  const std::vector<int>& rises = table.rises();
  auto next = std::lower_bound(rises.begin(), rises.end(), levels.all()[band.first].most);
  std::vector<int> queue;
  std::size_t head = 0;
  Sum constant;
  double count = 0;
  for (int index = band.first; index < band.end; ++index) {
    const Level& level = levels.all()[index];
    for (; next != rises.begin() && next[-1] > level.least; --next) {
      while (queue.size() > head && !isLower(queue.back(), next[-1])) queue.pop_back();
      queue.push_back(next[-1]);
    }
    while (head < queue.size() && queue[head] >= level.most) ++head;
    int lowest = isLower(level.most, level.least) ? level.most : level.least;
    if (head < queue.size() && isLower(queue[head], lowest)) lowest = queue[head];
    const double height = table.sum(lowest) - slope * (lowest - level.sure);
    if (!heights.empty()) heights[index] = height;
    constant += height * level.width();
    count += (lowest - level.sure) * level.width();
  }
  return {{slope, constant.value()}, count};
}

/// Tries next where the tangents at two known slopes are furthest above their chord.
std::vector<Line> linesBetween(double low, double high, const SlopeBand& band, const Levels& levels,
                               const LambdaTable& table) {
  std::vector<Support> known{supportOf(band, low, levels, table),
                             supportOf(band, high, levels, table)};
  while (sizeOf(known) < std::max(kMostLines, kLevelsToSpend / (band.end - band.first))) {
    int widest = 0;
    double where = 0;
    double most = kRoundingSlack * high * known.back().count;
    for (int index = 1; index < sizeOf(known); ++index) {
      const auto& [left, leftCount] = known[index - 1];
      const auto& [right, rightCount] = known[index];
      if (rightCount <= leftCount) continue;
      const double width = right.slope - left.slope;
      const double rate = (left.constant - right.constant) / width;
      const double step = width * (rightCount - rate) / (rightCount - leftCount);
      if (const double excess = step * (rate - leftCount); excess > most && step < width) {
        most = excess;
        widest = index;
        where = left.slope + step;
      }
    }
    if (widest == 0 || where <= known[widest - 1].line.slope || where >= known[widest].line.slope)
      break;
    known.insert(known.begin() + widest, supportOf(band, where, levels, table));
  }
  std::vector<Line> lines(known.size());
  std::transform(known.begin(), known.end(), lines.begin(), std::mem_fn(&Support::line));
  return lines;
}

enum class Bend { None, Down, Up };

/// What levels must share to be in one band.
struct Kind {
  Bend bend;
  bool isRaised, isLowered; ///< Whether the range leaves out counts that the box allows.

  bool operator==(const Kind&) const = default;
};

/// Beyond the range, a chord may lie under a rise. Then plans that break the range look cheap, and
/// the slope must be free to charge them, as if the range's ends were rises too.
Kind kindOf(const Level& level, const LambdaTable& table) {
  const bool isRaised = level.least > level.sure;
  const bool isLowered = level.most < level.possible;
  if (table.risesWithin(level.sure, level.possible)) return {Bend::Up, isRaised, isLowered};
  return {table.isStraight(level.least, level.most) ? Bend::None : Bend::Down, false, false};
}

double chordOf(const Level& level, const LambdaTable& table) {
  if (table.isStraight(level.least, level.most))
    return table.lambda()[std::min(level.least, sizeOf(table.lambda()) - 1)];
  return (table.sum(level.most) - table.sum(level.least)) / (level.most - level.least);
}

void chooseLines(SlopeBand& band, Kind kind, const Levels& levels, const LambdaTable& table) {
  Sum slopes;
  Sum doubt;
  for (int index = band.first; index < band.end; ++index) {
    const Level& level = levels.all()[index];
    const double weight = (level.possible - level.sure) * level.width();
    slopes += weight * chordOf(level, table);
    doubt += weight;
  }
  band.chord = doubt.value() > 0 ? slopes.value() / doubt.value() : 0;
  if (kind.bend != Bend::Up) {
    band.lines = {supportOf(band, band.chord, levels, table).line};
    return;
  }
  const auto lambda = table.lambda().begin();
  const auto [low, high] = std::minmax_element(lambda + levels.all()[band.end - 1].sure,
                                               lambda + levels.all()[band.first].possible);
  band.lines = linesBetween(kind.isRaised ? 0 : *low, kind.isLowered ? kSteepest * *high : *high,
                            band, levels, table);
}

} // namespace

std::vector<SlopeBand> slopeBands(const Levels& levels, const LambdaTable& table) {
  const std::vector<Level>& all = levels.all();
  std::vector<SlopeBand> bands;
  const Level* opener = nullptr; // The first level in doubt of the last band.
  const auto close = [&](int end) {
    bands.back().end = end;
    chooseLines(bands.back(), opener != nullptr ? kindOf(*opener, table) : Kind{}, levels, table);
  };
  bands.emplace_back();
  for (int index = 0; index < sizeOf(all); ++index) {
    const Level& level = all[index];
    if (level.sure == level.possible) continue;
    if (opener != nullptr) {
      const Kind kind = kindOf(level, table);
      const int moved = std::max(opener->sure - level.sure, opener->least - level.least) +
                        std::max(opener->possible - level.possible, opener->most - level.most);
      const bool isAlike = kind.bend == Bend::None
                               ? chordOf(level, table) == chordOf(*opener, table)
                               : moved < kStride * (level.possible - level.sure);
      if (isAlike && kind == kindOf(*opener, table)) continue;
      close(index);
      bands.push_back({index, 0, level.from});
    }
    opener = &level;
  }
  close(sizeOf(all));
  return bands;
}

double constantOf(const SlopeBand& band, double slope, const Levels& levels,
                  const LambdaTable& table, std::span<double> heights) {
  return supportOf(band, slope, levels, table, heights).line.constant;
}

} // namespace trunkline::tips
