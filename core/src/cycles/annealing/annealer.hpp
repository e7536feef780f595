#pragma once

// Good facilities by simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). It proves nothing.
//
// A budget is treated as a price on length, which rises while the tree is too long and falls while
// it is too short; so the tree hovers about the budget, and the best one that fits is offered.
// Effort is counted in steps and not in seconds, so that a solve is repeatable.

#include "cycles/annealing/moves.hpp"
#include "cycles/incumbent.hpp"

#include <cstdint>

namespace trunkline::cycles {

class Annealer {
public:
  /// The problem needs a customer. All must outlive this object, and
  /// the incumbent must have a facility.
  Annealer(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent);

  /// One run of about this much work, or until the agenda stops. `heat` is the first temperature,
  /// in units of the price of one edge. A strategic run with a finite `aim` hovers about that
  /// length.
  void run(const Facility& start, double heat, std::int64_t work, double aim);

  /// The model's root, or else a random customer's node.
  [[nodiscard]] Facility randomStart();

  /// What a unit of length is worth: α, or an estimate of the budget's price.
  [[nodiscard]] double price() const { return price_; }

private:
  struct Walk;

  void step(Walk& walk, double temperature);
  [[nodiscard]] double priceAt(double length) const;
  void steerPrice(const LinkedTree& tree);

  Agenda& agenda_;
  const NetworkProblem& problem_;
  Incumbent& incumbent_;
  Dice dice_;
  double aim_ = kInfinity;
  double price_;
  double firstPrice_;
  double leastHeatPrice_ = 0; ///< Keeps a run warm where ends, and not length, are what is scarce.
};

} // namespace trunkline::cycles
