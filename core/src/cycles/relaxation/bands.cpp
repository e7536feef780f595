#include "cycles/relaxation/bands.hpp"

#include "model/ordered_median.hpp"

#include <utility>

namespace trunkline::cycles {
namespace {

/// A wall's width, as a share of its cost. It is less than the gap that "optimal" allows.
constexpr double kWallWidth = 1e-10;

/// Gives the band the concave part that has Λ's slope at the pivot, and from which the rest only
/// grows on both sides. An infinite band has the pivot 0, so that its rest is never negative.
void splitConcavePart(Band& band, std::span<const double> lambda, int pivot) {
  const int count = sizeOf(lambda);
  const int last = std::max(band.least, band.most - 1);
  pivot = std::clamp(pivot, band.least, last);
  const auto slopeAt = [&](int rank) { return rank < count ? lambda[rank] : 0; };
  band.lambda.assign(count, slopeAt(pivot));
  for (int rank = pivot - 1; rank >= 0; --rank) {
    const double next = rank + 1 < count ? band.lambda[rank + 1] : 0;
    band.lambda[rank] = rank < band.least ? next : std::max(next, lambda[rank]);
  }
  for (int rank = pivot + 1; rank < count; ++rank) {
    const double before = band.lambda[rank - 1];
    band.lambda[rank] = rank > last ? before : std::min(before, lambda[rank]);
  }

  Sum rest;
  for (int rank = 0; rank < band.least; ++rank) rest += lambda[rank] - band.lambda[rank];
  band.steepest = band.lambda.front();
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
  if (!bands.empty() && band.isStraight() && band.rest.empty() && bands.back().rest.empty() &&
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
    const auto isAbove = [&](double cost) { return cost > (band.from + band.to) / 2; };
    const auto pivot = hasRise ? std::count_if(usual.begin(), usual.end(), isAbove) - 1 : 0;
    splitConcavePart(band, lambda, static_cast<int>(pivot));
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
