#include "cycles/annealing/schedule.hpp"

#include <algorithm>

namespace trunkline::cycles {
namespace {

/// First temperatures: from nothing, from the best so far, and from a rounded relaxation.
constexpr double kFreshHeat = 0.2;
constexpr double kBestHeat = 0.12;
constexpr double kRoundedHeat = 0.1;
/// Steps of annealing for each arc handled elsewhere. One takes as long as a hundred of those.
constexpr double kOpeningShare = 0.03;
constexpr double kHopefulShare = 0.008;
constexpr double kIdleShare = 0.001;
/// It stays hopeful until it has done this many times the work that led to its last find.
constexpr double kPatience = 4;

/// Above this many nodes, a run from nothing cannot catch up with the best so far.
constexpr double kMostNodesForFreshRuns = 500;

} // namespace

Schedule::Schedule(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent)
    : problem_(problem), incumbent_(incumbent), annealer_(agenda, problem, incumbent),
      size_(problem.network().nodeCount()),
      runLength_(size_ * std::min({6 * size_, 30.0 * problem.customerCount(), 500.0})),
      opening_(std::min(2 * size_ * size_ * problem.customerCount(), 1.2e6)) {}

void Schedule::begin() {
  run(incumbent_.facility(), kFreshHeat);
  while (spent_ < opening_ / 3) runAfresh();
}

void Schedule::catchUp(std::int64_t work, const Sketch& promising) {
  const bool isHopeful = spent_ < kPatience * spentAtLastFind_;
  const double share = spent_ < opening_ ? kOpeningShare : isHopeful ? kHopefulShare : kIdleShare;
  credit_ += share * static_cast<double>(work);
  while (credit_ >= runLength_) {
    credit_ -= runLength_;
    const int turn = turns_++ % (size_ > kMostNodesForFreshRuns ? 2 : 4);
    if (turn == 0) run(incumbent_.facility(), kBestHeat);
    if (turn == 1) run(problem_.treeOf(promising), kRoundedHeat);
    if (turn >= 2) runAfresh();
    runLength_ *= 1 + std::min(size_ / 5000, 0.6);
  }
}

/// At a price, short and long lines are valleys of their own, so some runs aim at a length.
void Schedule::runAfresh() {
  const int halvings = freshRuns_++ % 4;
  const double aim = 0.6 * size_ * problem_.usualLength() / (1 << halvings);
  const bool isAimed = !problem_.isBudgeted() && halvings < 3;
  run(annealer_.randomStart(), kFreshHeat, isAimed ? aim : kInfinity);
}

void Schedule::run(const Facility& start, double heat, double aim) {
  const double before = incumbent_.value();
  annealer_.run(start, heat, static_cast<std::int64_t>(runLength_), aim);
  spent_ += runLength_;
  if (incumbent_.value() < before) spentAtLastFind_ = spent_;
}

} // namespace trunkline::cycles
