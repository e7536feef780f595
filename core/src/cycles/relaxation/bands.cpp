#include "cycles/relaxation/bands.hpp"

#include "cycles/relaxation/concave_part.hpp"
#include "model/ordered_median.hpp"

#include <array>
#include <cmath>
#include <utility>

namespace trunkline::cycles {
namespace {

/// A wall's width, as a share of its cost. It is less than the gap that "optimal" allows.
constexpr double kWallWidth = 1e-10;

/// Extends the slopes of the concave part, given over the range, by its tangents.
void splitLambda(Band& band, std::span<const double> lambda, std::span<const double> concave) {
  band.lambda.resize(lambda.size());
  for (int rank = 0; rank < sizeOf(lambda); ++rank)
    band.lambda[rank] = concave[std::clamp(rank - band.least, 0, sizeOf(concave) - 1)];

  Sum rest;
  for (int rank = 0; rank < band.least; ++rank) rest += lambda[rank] - band.lambda[rank];
  band.steepest = band.lambda.front();
  if (!band.isWall && band.steepest > 0 && band.to < kInfinity && rises(lambda.first(band.most))) {
    Sum sum;
    for (int rank = 0; rank < band.least; ++rank) sum += lambda[rank];
    band.floor = sum.value() * (band.to - band.from);
  }
  if (!band.isWall && std::equal(lambda.begin() + band.least, lambda.begin() + band.most,
                                 band.lambda.begin() + band.least)) {
    if (band.least > 0) band.constant = rest.value() * (band.to - band.from);
    return;
  }
  band.rest.push_back(rest.value());
  for (int rank = band.least; rank < band.most; ++rank) {
    rest += lambda[rank] - band.lambda[rank];
    band.rest.push_back(rest.value());
    band.steepest = std::max(band.steepest, lambda[rank]);
  }
}

void append(std::vector<Band>& bands, Band band) {
  const auto isPlain = [](const Band& one) { return one.rest.empty() && !one.floor; };
  if (!bands.empty() && band.isStraight() && isPlain(band) && isPlain(bands.back()) &&
      bands.back().lambda == band.lambda) {
    bands.back().to = band.to;
    bands.back().least = band.least;
    bands.back().constant += band.constant;
  } else {
    bands.push_back(std::move(band));
  }
}

} // namespace

std::vector<Band> bandsOf(const RankRanges& ranks, std::span<const double> lambda,
                          std::span<const double> usual) {
  const bool hasRise = rises(lambda);
  std::vector<Band> bands;
  const auto add = [&](Band band) {
    const std::span<const double> range = lambda.subspan(band.least, band.most - band.least);
    if (range.empty()) {
      splitLambda(band, lambda, std::array{band.least < sizeOf(lambda) ? lambda[band.least] : 0});
    } else if (!hasRise || !rises(range)) {
      splitLambda(band, lambda, range);
    } else if (band.to == kInfinity) {
      // No line fits under a negative rest over an infinite width.
      splitLambda(band, lambda, concaveThrough(range, 0));
    } else {
      const auto isAbove = [&](double cost) { return cost > (band.from + band.to) / 2; };
      const int count = static_cast<int>(std::count_if(usual.begin(), usual.end(), isAbove));
      // About how far the counts of other good facilities lie from it.
      const double spread = 2 * std::sqrt(count + 0.05);
      splitLambda(band, lambda, concavePartOf(range, count - band.least, spread));
    }
    append(bands, std::move(band));
  };

  const std::vector<RankRanges::Range>& ranges = ranks.ranges();
  int mostBefore = sizeOf(lambda);
  for (int index = 0; index < sizeOf(ranges); ++index) {
    const auto [from, least, most] = ranges[index];
    const double to = index + 1 < sizeOf(ranges) ? ranges[index + 1].from : kInfinity;
    // A range that contradicts itself holds no facility, so any band will do for it.
    Band band{from, to, least, std::max(least, most)};
    // The tangents of a concave Λ already overcharge whatever breaks a range.
    const double wallEnd = from + kWallWidth * (from > 0 ? from : to);
    if (hasRise && most < std::exchange(mostBefore, most) && from < wallEnd && wallEnd < to) {
      add({.from = from, .to = wallEnd, .least = least, .most = band.most, .isWall = true});
      band.from = wallEnd;
    }
    add(std::move(band));
  }
  return bands;
}

} // namespace trunkline::cycles
