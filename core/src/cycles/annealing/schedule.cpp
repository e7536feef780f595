#include "cycles/annealing/schedule.hpp"

#include <algorithm>

namespace trunkline::cycles {

Schedule::Schedule(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent)
    : problem_(problem), incumbent_(incumbent), annealer_(agenda, problem, incumbent),
      runLength_(std::min(6.0 * problem.network().nodeCount(), 500.0) *
                 problem.network().nodeCount()) {}

void Schedule::begin() {
  run(incumbent_.facility(), 0.2);
  if (problem_.network().nodeCount() < 200)
    for (int i = 0; i < 2; ++i) run(annealer_.randomStart(), 0.2);
}

void Schedule::catchUp(std::int64_t work, const std::vector<int>& promising) {
  const double patience = 2.0 * spentAtLastFind_ +
                          100.0 * problem_.network().nodeCount() * problem_.network().nodeCount();
  credit_ += static_cast<double>(work) * (spent_ < patience ? 0.04 : 0.003);
  if (credit_ < runLength_) return;
  credit_ -= runLength_;
  switch (runs_++ % 3) {
  case 0: run(*problem_.spanningTree(promising), 0.07); break;
  case 1: run(incumbent_.facility(), 0.2); break;
  default: run(annealer_.randomStart(), 0.2);
  }
  runLength_ *= problem_.network().nodeCount() < 200 ? 1.02 : 1.5;
}

void Schedule::run(const Facility& start, double heat) {
  const double before = incumbent_.value();
  annealer_.run(Facility(start), heat, static_cast<std::int64_t>(runLength_));
  spent_ += runLength_;
  if (incumbent_.value() < before) spentAtLastFind_ = spent_;
}

} // namespace trunkline::cycles
