#include "curve/ceiling_doubts.hpp"

#include "curve/envelope.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

/// Straight between its points, which start at length 0, and level after the last.
using Line = std::vector<CurvePoint>;

/// A false kink shows in a chart, and a missing proof does not.
constexpr double kKinkWeight = 16;

Line::const_iterator firstBeyond(const Line& line, double length) {
  return std::partition_point(line.begin(), line.end(),
                              [&](const CurvePoint& point) { return point.length <= length; });
}

double costOn(const Line& line, double length) {
  const auto right = firstBeyond(line, length);
  const CurvePoint& left = right[-1];
  if (right == line.end()) return left.cost;
  return std::lerp(left.cost, right->cost, (length - left.length) / (right->length - left.length));
}

/// The highest of the lines that the prices give.
Line tangentsOf(const Probes& prices) {
  Line line;
  for (auto entry = prices.rbegin(); entry != prices.rend(); ++entry) {
    const double alpha = entry->first;
    const auto costAt = [&](double length) { return entry->second.bound - alpha * length; };
    while (!line.empty() && costAt(line.back().length) >= line.back().cost) line.pop_back();
    double start = 0;
    if (!line.empty()) {
      const CurvePoint& last = line.back();
      start = last.length + (last.cost - costAt(last.length)) / (last.alpha - alpha);
    }
    line.push_back({start, costAt(start), alpha, {}});
  }
  return line;
}

/// The most by which `upper` lies above both `lower` and a level, between two lengths.
double widestGap(const Line& upper, const Line& lower, double level, double from, double to) {
  const auto gapAt = [&](double length) {
    return costOn(upper, length) - std::max(level, costOn(lower, length));
  };
  double widest = gapAt(from);
  while (from < to) {
    double next = to;
    for (const Line* line : {&upper, &lower}) {
      const auto corner = firstBeyond(*line, from);
      if (corner != line->end()) next = std::min(next, corner->length);
    }
    const double above = costOn(lower, from) - level;
    const double below = level - costOn(lower, next);
    if (above > 0 && below > 0) {
      widest = std::max(widest, gapAt(std::lerp(from, next, above / (above + below))));
    }
    widest = std::max(widest, gapAt(next));
    from = next;
  }
  return widest;
}

/// In order, the lengths up to the last sample's at which something is known. Of those that differ
/// by rounding alone, the least stands for all.
std::vector<double> stationsOf(const Line& samples, const Probes& budgets) {
  std::vector<double> stations;
  for (const CurvePoint& sample : samples) stations.push_back(sample.length);
  for (const auto& [budget, probe] : budgets) {
    if (budget < samples.back().length) stations.push_back(budget);
  }
  std::sort(stations.begin(), stations.end());
  const auto areOne = [](double a, double b) { return justShortOf(b) <= a; };
  stations.erase(std::unique(stations.begin(), stations.end(), areOne), stations.end());
  return stations;
}

} // namespace

std::vector<Doubt> doubtsOnCeiling(const Ceiling& ceiling, const Probes& budgets,
                                   const Probes& prices) {
  const Line samples = ceiling.samples();
  const Line upper = ceiling.corners();
  const Line hull = cornersOf(samples);
  const Line tangents = tangentsOf(prices);
  // The solver's own gap, and as much again for each of a chord and a corner that were let pass.
  const double noise = 3 * kOptimalityGap * samples.front().cost;

  std::vector<Doubt> doubts;
  const double tail = samples.back().cost - tangents.back().cost;
  if (tail > noise) doubts.push_back({tail, 0, 0, 0, Axis::Price});

  const std::vector<double> stations = stationsOf(samples, budgets);
  auto probe = budgets.rbegin();
  double level = 0;
  for (int s = sizeOf(stations) - 1; s > 0; --s) {
    const double from = stations[s - 1];
    const double to = stations[s];
    for (; probe != budgets.rend() && probe->first >= to; ++probe) {
      level = std::max(level, probe->second.bound);
    }
    const double height = widestGap(upper, tangents, level, from, to);
    if (height <= noise) continue;
    const double middle = (from + to) / 2;
    const auto corner = firstBeyond(hull, middle);
    const double alpha = corner == hull.end() ? 0 : fallBetween(corner[-1], *corner);
    if (prices.contains(alpha)) {
      const double fall = costOn(upper, from) - costOn(upper, to);
      doubts.push_back({height, std::min(height, fall), middle, to, Axis::Budget});
    } else {
      doubts.push_back({height, height, alpha, alpha, Axis::Price});
    }
  }

  for (int s = 0; s + 1 < sizeOf(samples); ++s) {
    if (const std::optional<Ceiling::Kink>& kink = ceiling.kinkAfter(s)) {
      const double fall = samples[s].cost - samples[s + 1].cost;
      doubts.push_back({0, std::min(kKinkWeight * kink->height, 2 * fall), kink->length,
                        kink->length, Axis::Budget});
    }
  }
  return doubts;
}

} // namespace trunkline
