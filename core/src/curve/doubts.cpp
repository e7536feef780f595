#include "curve/doubts.hpp"

#include "curve/envelope.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>

namespace trunkline {
namespace {

/// The solver's own gap, and as much again for a corner that was dropped as too slight.
bool isInDoubt(double value, double bound) { return bound < value * (1 - 2 * kOptimalityGap); }

/// The least strategic optimum that the probes allow, at any price.
class PriceFloor {
public:
  explicit PriceFloor(const Probes& probes) {
    for (const auto& [alpha, probe] : probes) {
      if (!hull_.empty() && probe.bound <= hull_.back().bound) continue;
      const Corner next{alpha, probe.bound};
      while (hull_.size() > 1 &&
             hull_.back().bound <= between(hull_.end()[-2], next, hull_.back().alpha)) {
        hull_.pop_back();
      }
      hull_.push_back(next);
    }
  }

  [[nodiscard]] double at(double alpha) const {
    const auto right = std::partition_point(
        hull_.begin(), hull_.end(), [&](const Corner& corner) { return corner.alpha <= alpha; });
    return right == hull_.end() ? hull_.back().bound : between(right[-1], *right, alpha);
  }

private:
  struct Corner {
    double alpha, bound;
  };

  static double between(const Corner& left, const Corner& right, double alpha) {
    const double share = (alpha - left.alpha) / (right.alpha - left.alpha);
    return left.bound + share * (right.bound - left.bound);
  }

  std::vector<Corner> hull_;
};

} // namespace

std::vector<Doubt> doubtsOnSteps(const std::vector<CurvePoint>& steps, const Probes& probes,
                                 double totalLength) {
  const auto endBefore = [&](auto next) {
    return next == steps.end() ? totalLength : justShortOf(next->length);
  };
  std::vector<Doubt> doubts;
  auto probe = probes.rbegin();
  double bound = 0;
  for (int p = sizeOf(steps) - 1; p >= 0; --p) {
    const CurvePoint& step = steps[p];
    const bool isLast = p + 1 == sizeOf(steps);
    const double end = endBefore(steps.begin() + p + 1);
    for (; probe != probes.rend() && probe->first >= end; ++probe) {
      bound = std::max(bound, probe->second.bound);
    }
    if (exceeds(step.length, end) || !isInDoubt(step.cost, bound)) continue;

    // Once a step is known to reach half way, it probably reaches to the next.
    const double reach = std::max(step.length, probe == probes.rend() ? 0 : probe->first);
    const bool triesEnd = reach - step.length >= end - reach || probes.contains(end);
    const double next = isLast ? step.cost : steps[p + 1].cost;
    // A bound some steps further on serves all of them, and still cuts the doubt to a third.
    const double height = step.cost - bound;
    const auto lower =
        std::partition_point(steps.begin() + p + 1, steps.end(), [&](const CurvePoint& later) {
          return later.cost >= step.cost - height / 3;
        });
    doubts.push_back({height, step.cost - std::max(next, bound), triesEnd ? end : (reach + end) / 2,
                      endBefore(lower)});
  }
  return doubts;
}

std::vector<Doubt> doubtsOnChords(const std::vector<CurvePoint>& corners, const Probes& probes) {
  const PriceFloor floor(probes);
  const int last = sizeOf(corners) - 1;
  const auto fallAfter = [&](int p) {
    if (p < 0) return kInfinity;
    return p < last ? fallBetween(corners[p], corners[p + 1]) : 0;
  };
  std::vector<Doubt> doubts;
  for (int p = 0; p <= last; ++p) {
    const double alpha = fallAfter(p);
    const double value = corners[p].cost + alpha * corners[p].length;
    const double bound = floor.at(alpha);
    if (!isInDoubt(value, bound)) continue;

    // If its neighbours are true chords, a missing point lies above their lines.
    const double room =
        p == last
            ? 0
            : triangleHeight({corners[p].length, corners[p].cost, fallAfter(p - 1), {}},
                             {corners[p + 1].length, corners[p + 1].cost, fallAfter(p + 1), {}});
    doubts.push_back({value - bound, std::min(room, value - bound), alpha, alpha, Axis::Price});
  }
  return doubts;
}

} // namespace trunkline
