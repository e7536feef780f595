#include "cycles/relaxation/concave_part.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace trunkline::cycles {
namespace {

/// By count, the function of the first slopes less that of the second.
std::vector<double> differenceOf(std::span<const double> first, std::span<const double> second) {
  std::vector<double> heights{0};
  for (int rank = 0; rank < sizeOf(first); ++rank)
    heights.push_back(heights.back() + first[rank] - second[rank]);
  return heights;
}

/// The slopes of the least concave function above the given one.
std::vector<double> concaveAbove(std::span<const double> slopes) {
  std::vector<double> concave(slopes.size());
  const std::vector<Corner> corners = convexEnvelopeOf(differenceOf(concave, slopes), 0);
  for (int side = 1; side < sizeOf(corners); ++side) {
    std::fill(concave.begin() + corners[side - 1].count, concave.begin() + corners[side].count,
              std::max(0.0, -corners[side - 1].slopeTo(corners[side])));
  }
  return concave;
}

/// The mean height of the rest above the best line under it that is no less steep than this,
/// with these weights by count.
double lossOf(std::span<const double> rest, std::span<const double> weights, double leastSlope) {
  double total = 0;
  double count = 0;
  double height = 0;
  for (int at = 0; at < sizeOf(rest); ++at) {
    total += weights[at];
    count += weights[at] * at;
    height += weights[at] * rest[at];
  }
  count /= total;
  const std::vector<Corner> corners = convexEnvelopeOf(rest, 0);
  int side = 1;
  while (side + 1 < sizeOf(corners) && corners[side].count < count) ++side;
  const double slope = std::max(leastSlope, corners[side - 1].slopeTo(corners[side]));
  return height / total - slope * count - interceptUnder(corners, slope);
}

} // namespace

std::vector<Corner> convexEnvelopeOf(std::span<const double> heights, int first) {
  std::vector<Corner> corners;
  for (const double height : heights) {
    const Corner corner{first++, height};
    while (corners.size() > 1 &&
           corners.end()[-2].slopeTo(corners.back()) >= corners.back().slopeTo(corner)) {
      corners.pop_back();
    }
    corners.push_back(corner);
  }
  return corners;
}

double interceptUnder(std::span<const Corner> corners, double slope) {
  double lowest = kInfinity;
  for (const auto& [count, height] : corners) lowest = std::min(lowest, height - slope * count);
  return lowest;
}

std::vector<double> concaveThrough(std::span<const double> slopes, int pivot) {
  std::vector<double> concave(slopes.begin(), slopes.end());
  for (int rank = pivot - 1; rank >= 0; --rank)
    concave[rank] = std::max(concave[rank], concave[rank + 1]);
  for (int rank = pivot + 1; rank < sizeOf(concave); ++rank)
    concave[rank] = std::min(concave[rank], concave[rank - 1]);
  return concave;
}

std::vector<double> concavePartOf(std::span<const double> slopes, int usual, double spread) {
  usual = std::clamp(usual, 0, sizeOf(slopes));
  std::vector<double> weights;
  for (int count = 0; count <= sizeOf(slopes); ++count) {
    const double off = 1 + std::abs(count - usual) / spread;
    weights.push_back(1 / (off * off * off * off));
  }
  // They suit a λ that mostly rises, one that falls by and large, and one with few bends.
  std::array parts{std::vector<double>(slopes.size()), concaveAbove(slopes),
                   concaveThrough(slopes, std::max(0, usual - 1))};
  std::vector<double> best;
  double leastLoss = kInfinity;
  for (std::vector<double>& part : parts) {
    const double loss = lossOf(differenceOf(slopes, part), weights, -part.back());
    if (!best.empty() && loss >= leastLoss) continue;
    leastLoss = loss;
    best = std::move(part);
  }
  return best;
}

} // namespace trunkline::cycles
