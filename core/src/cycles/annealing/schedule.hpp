#pragma once

// When to anneal, from where, and for how long. The runs grow longer, and take a smaller share of
// the work the longer they have found nothing.

#include "cycles/annealing/annealer.hpp"

#include <cstdint>
#include <vector>

namespace trunkline::cycles {

class Schedule {
public:
  /// As Annealer's.
  Schedule(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent);

  /// A first good facility.
  void begin();

  /// Tells of work done elsewhere, and of a tree worth starting from, given by its nodes.
  void catchUp(std::int64_t work, const std::vector<int>& promising);

  [[nodiscard]] double price() const { return annealer_.price(); }

private:
  void run(const Facility& start, double heat);

  const NetworkProblem& problem_;
  Incumbent& incumbent_;
  Annealer annealer_;
  double runLength_;
  double credit_ = 0;
  double spent_ = 0;
  double spentAtLastFind_ = 0;
  int runs_ = 0;
};

} // namespace trunkline::cycles
