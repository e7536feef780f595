#pragma once

// When to anneal, from where, and for how long. Annealing has most of the time at first, and little
// once it has long found nothing. A small network gets many short runs, and a large one ever longer
// ones.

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

  /// Tells of arcs handled elsewhere, and of a tree worth starting from.
  void catchUp(std::int64_t work, const Sketch& promising);

  [[nodiscard]] double price() const { return annealer_.price(); }

private:
  void runAfresh();
  void run(const Facility& start, double heat, double aim = kInfinity);

  const NetworkProblem& problem_;
  Incumbent& incumbent_;
  Annealer annealer_;
  double size_; ///< The number of nodes.
  double runLength_;
  double opening_; ///< The work for which annealing has most of the time.
  double credit_ = 0;
  double spent_ = 0;
  double spentAtLastFind_ = 0;
  int turns_ = 0;
  int freshRuns_ = 0;
};

} // namespace trunkline::cycles
