#pragma once

// The best facility so far, as the agenda knows it.

#include "model/ordered_median.hpp"
#include "search/agenda.hpp"
#include "tips/shape/opening.hpp"

#include <optional>
#include <span>
#include <vector>

namespace trunkline::tips {

class Incumbent {
public:
  /// Both must outlive this object.
  Incumbent(Agenda& agenda, std::span<const double> lambda) : agenda_(agenda), objective_(lambda) {}

  /// Whether a connected plan has few enough ends and fits the budget.
  [[nodiscard]] static bool fits(const Opening& opening, const Plan& plan);

  /// Keeps a connected plan if it fits and is the cheapest so far, and returns whether it is.
  /// O(m log m).
  bool offer(const Opening& opening, const Plan& plan);

  /// The same for a continuous facility that is known to fit. Returns its customers, from the
  /// dearest down, if it is the cheapest so far.
  std::optional<std::vector<int>> offer(const Problem& problem, Facility facility);

  [[nodiscard]] double value() const { return value_; }

private:
  Agenda& agenda_;
  OrderedMedian objective_;
  double value_ = kInfinity;
};

} // namespace trunkline::tips
