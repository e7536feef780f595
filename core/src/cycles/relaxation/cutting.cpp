#include "cycles/relaxation/cutting.hpp"

#include "cycles/relaxation/separation.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::cycles {
namespace {

constexpr int kShortestSearch = 3;
/// Without a root a cut holds a start arc for each node inside, so choosing one is cheaper than
/// searching further, unless there are very many to choose from.
constexpr int kLongestUnrootedSearch = 10;
constexpr double kManyNodes = 1000;
constexpr double kLeastViolation = 0.12;
constexpr int kBoundsPerRound = 2;
constexpr int kSweepsPerBound = 8;
/// A round should close this share of the gap,
constexpr double kLeastRise = 0.1;
/// and less in proportion where more nodes than this are undecided.
constexpr double kFewNodes = 100;
/// The prices of ends spread along the network one node a sweep, so rounds gain less but go on.
constexpr double kLeastRiseWithEnds = 0.025;

/// At 8 bytes each.
constexpr std::int64_t kMostCrossings = 10'000'000;
constexpr int kMostRounds = 300;

} // namespace

Cutting::Cutting(const Balls& balls, const Region& region, const Rings& rings, const Goal& goal,
                 const WarmStart& start, const std::function<bool()>& shouldStop)
    : balls_(balls), region_(region), rings_(rings), shouldStop_(shouldStop),
      program_(region, rings, goal, start), isCold_(start.longestSearch == 0),
      longestSearch_(std::max(start.longestSearch / 2, kShortestSearch)) {}

bool Cutting::improve(double limit) {
  // Cuts that were handed down need sweeps before it is clear what they miss.
  if (!bounds_.empty() || program_.crossingCount() == 0) addCuts();
  for (int look = 0; look < kBoundsPerRound && best_.bound <= limit; ++look) {
    for (int sweep = 0; sweep < kSweepsPerBound; ++sweep) {
      if (shouldStop_()) return false;
      program_.sweep();
    }
    Penalties penalties = program_.penalties();
    if (penalties.bound > best_.bound) best_ = std::move(penalties);
  }
  bounds_.push_back(best_.bound);
  const double gap = limit - best_.bound;
  if (gap < 0 || sizeOf(bounds_) == kMostRounds) return false;

  const int undecided = region_.undecidedCount();
  const double leastRise = region_.arcs().maxEnds() ? kLeastRiseWithEnds : kLeastRise;
  const bool mayWiden =
      wasSearchCutShort_ && longestSearch_ < region_.arcs().nodeCount() &&
      (region_.root() >= 0 || longestSearch_ < kLongestUnrootedSearch || undecided > kManyNodes);
  if (mayWiden && !hasRisen(1, leastRise * std::min(1.0, kManyNodes / undecided) * gap)) {
    longestSearch_ *= 2;
    return true;
  }
  // The more nodes are undecided, the less a branching decides.
  const double least = leastRise * std::min(1.0, kFewNodes / undecided) * gap;
  return hasRisen(isCold_ ? 3 : 1, least);
}

void Cutting::addCuts() {
  const std::int64_t room = std::min(kMostCrossings / 2, kMostCrossings - program_.crossingCount());
  Separation found = separate(balls_, region_, rings_, program_.built(), program_.paid(),
                              {kLeastViolation, longestSearch_, room}, shouldStop_);
  wasSearchCutShort_ = found.wasCutShort;
  separationWork_ += 3 * found.work;
  program_.renewCuts(std::move(found.cuts), std::move(found.loops));
}

/// Also true while there have been too few rounds to tell.
bool Cutting::hasRisen(int rounds, double least) const {
  return sizeOf(bounds_) <= rounds || bounds_.back() - bounds_.end()[-1 - rounds] > least;
}

WarmStart Cutting::finish() && {
  WarmStart start = std::move(program_).finish();
  start.longestSearch = longestSearch_;
  return start;
}

} // namespace trunkline::cycles
