#include "curve/ceiling.hpp"

#include "curve/envelope.hpp"
#include "curve/reshaping.hpp"
#include "model/facility_geometry.hpp"
#include "support/numeric.hpp"
#include "support/ranking.hpp"
#include "trunkline/operations.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trunkline {
namespace {

/// Whether all that lies between two facilities has few enough ends.
bool canBlend(const Problem& problem, const Facility& a, const Facility& b) {
  const Network& network = problem.network();
  const std::optional<int> maxEnds = problem.model().maxEnds;
  return !maxEnds || (intersect(network, a, b) != Facility{} &&
                      endsOf(network, unite(network, a, b)) <= *maxEnds);
}

const Facility& facilityOf(const CurvePoint& sample) { return *sample.facility; }

} // namespace

Ceiling::Ceiling(const Problem& problem) : problem_(&problem), bands_(bandsOf(problem.lambda())) {}

void Ceiling::add(CurvePoint sample) {
  samples_.push_back(std::move(sample));
  samples_ = stepsOf(std::move(samples_));
  std::map<Span, std::optional<Kink>> known = std::exchange(kinks_, {});
  for (int s = 0; s + 1 < sizeOf(samples_); ++s) {
    if (auto entry = known.extract(spanAfter(s))) {
      kinks_.insert(kinks_.end(), std::move(entry));
    } else {
      kinks_.emplace(spanAfter(s), findKink(s));
    }
  }
}

std::vector<CurvePoint> Ceiling::samples() const { return withoutFacilities(samples_); }

std::vector<CurvePoint> Ceiling::corners(bool withFacilities) const {
  std::vector<CurvePoint> corners;
  const auto append = [&](CurvePoint point) {
    if (corners.size() > 1) {
      const CurvePoint& left = corners.end()[-2];
      const double onChord =
          left.cost - fallBetween(left, point) * (corners.back().length - left.length);
      if (std::abs(corners.back().cost - onChord) <= slack()) corners.pop_back();
    }
    corners.push_back(std::move(point));
  };
  for (int s = 0; s < sizeOf(samples_); ++s) {
    const CurvePoint& sample = samples_[s];
    append({sample.length, sample.cost, 0, withFacilities ? sample.facility : std::nullopt});
    if (s + 1 == sizeOf(samples_)) break;
    const std::optional<Kink>& kink = kinkAfter(s);
    if (!kink) continue;
    CurvePoint point{kink->length, kink->cost, 0, {}};
    if (withFacilities) {
      const CurvePoint& right = samples_[s + 1];
      const double partLength = lengthOf(kink->part);
      point.facility = shortened(*problem_, facilityOf(right), kink->part,
                                 (kink->length - partLength) / (right.length - partLength));
    }
    append(std::move(point));
  }
  return corners;
}

const std::optional<Ceiling::Kink>& Ceiling::kinkAfter(int sample) const {
  return kinks_.at(spanAfter(sample));
}

Ceiling::Span Ceiling::spanAfter(int sample) const {
  const CurvePoint& left = samples_[sample];
  const CurvePoint& right = samples_[sample + 1];
  return {left.length, left.cost, right.length, right.cost};
}

std::optional<Ceiling::Kink> Ceiling::findKink(int sample) const {
  const auto costsOf = [&](const Facility& facility) {
    return evaluate(*problem_, facility).costs;
  };
  const CurvePoint& left = samples_[sample];
  const CurvePoint& right = samples_[sample + 1];
  const std::vector<double> leftCosts = costsOf(facilityOf(left));
  const std::vector<double> rightCosts = costsOf(facilityOf(right));

  // What the line from the left costs at the right one's length, and the other way round.
  double arrival = left.cost;
  double departure = kInfinity;
  if (canBlend(*problem_, facilityOf(left), facilityOf(right))) {
    arrival = std::min(arrival, convexValue(leftCosts, rightCosts));
    if (convexValue(rightCosts, leftCosts) <= left.cost + slack()) return std::nullopt;
  }
  const Facility longer =
      extrapolated(*problem_, facilityOf(left), facilityOf(samples_[std::max(sample - 1, 0)]),
                   right.length - left.length);
  arrival = std::min(arrival, convexValue(leftCosts, costsOf(longer)));
  if (arrival <= right.cost + slack()) return std::nullopt;

  Kink kink;
  const CurvePoint& next = samples_[std::min(sample + 2, sizeOf(samples_) - 1)];
  for (const Facility& part :
       {partNearest(*problem_, facilityOf(right), facilityOf(left)),
        partNearest(*problem_, facilityOf(right), facilityOf(samples_.front())),
        extrapolated(*problem_, facilityOf(right), facilityOf(next), left.length - right.length)}) {
    const double partLength = lengthOf(part);
    if (exceeds(partLength, left.length) || partLength >= right.length) continue;
    const double share = std::max(left.length - partLength, 0.0) / (right.length - partLength);
    std::vector<double> costs = costsOf(part);
    for (int i = 0; i < sizeOf(costs); ++i) costs[i] = std::lerp(costs[i], rightCosts[i], share);
    const double value = convexValue(rightCosts, costs);
    if (value >= departure) continue;
    departure = value;
    kink.part = part;
  }
  if (departure <= left.cost + slack()) return std::nullopt;

  const double share = (departure - left.cost) / (departure - left.cost + arrival - right.cost);
  kink.length = std::lerp(left.length, right.length, share);
  kink.cost = std::lerp(left.cost, arrival, share);
  kink.height = share * (arrival - right.cost);
  // The lengths may differ by rounding alone.
  if (!(left.length < kink.length && kink.length < right.length)) return std::nullopt;
  return kink;
}

double Ceiling::convexValue(std::span<const double> own, std::span<const double> costs) const {
  // Among customers who tie, those are left out who gain most by it.
  std::vector<double> keys(own.size());
  for (int i = 0; i < sizeOf(keys); ++i) keys[i] = own[i] + kRoundingSlack * costs[i];
  Ranking ranking;
  std::vector<int> ownRanks(own.size());
  int rank = 0;
  for (const Ranked& item : ranking.sort(keys)) ownRanks[item.index] = rank++;

  const std::span<const Ranked> dearest = ranking.sort(costs);
  Sum value;
  for (auto band = bands_.begin(); band != bands_.end();) {
    const int skip = band->skip;
    Sum kept;
    int last = skip;
    for (auto item = dearest.begin(); band != bands_.end() && band->skip == skip; ++item) {
      if (ownRanks[item->index] < skip) continue;
      kept += item->key;
      if (++last == band->last) value += (band++)->height * kept.value();
    }
  }
  return value.value();
}

double Ceiling::slack() const { return kOptimalityGap * samples_.front().cost; }

} // namespace trunkline
