#pragma once

// The best facility so far on a network with cycles, as the agenda knows it.

#include "cycles/network_problem.hpp"
#include "search/agenda.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

class Incumbent {
public:
  /// Both must outlive this object, and the problem the agenda's last use.
  Incumbent(Agenda& agenda, const NetworkProblem& problem) : agenda_(&agenda), problem_(&problem) {}

  /// Offers the shortest tree on these nodes, which must hold the model's root. Returns whether
  /// there is one, and it fits the budget and the limit on ends. O(e log n + m log m).
  bool offer(std::span<const int> nodes);
  /// Offers this tree, or a shorter one on its nodes.
  void offer(const Sketch& sketch) { consider(problem_->treeOf(sketch)); }

  /// The rest needs a facility to have been kept.
  [[nodiscard]] const Facility& facility() const { return facility_; }
  [[nodiscard]] const std::vector<double>& costs() const { return costs_; }
  [[nodiscard]] double value() const { return value_; }

  /// The scale of a price on length, where α or the budget says too little: a budget may be slack,
  /// and α tiny, while the ends keep the facility short.
  [[nodiscard]] double valuePerLength() const;

  /// A facility that is worth finding costs at most this.
  [[nodiscard]] double target() const;

private:
  bool consider(Facility tree);

  Agenda* agenda_;
  const NetworkProblem* problem_;
  Facility facility_;
  std::vector<double> costs_;
  double value_ = kInfinity;
};

} // namespace trunkline::cycles
