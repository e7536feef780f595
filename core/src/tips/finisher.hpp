#pragma once

// The exact end of the search in a continuous model, where splitting boxes alone would only
// converge.

#include "tips/incumbent.hpp"
#include "tips/rest/left_out.hpp"
#include "tips/rest/standing.hpp"
#include "tips/shape/cheapest.hpp"

#include <functional>
#include <memory>

namespace trunkline::tips {

class Finisher {
public:
  /// All must outlive this object.
  Finisher(Agenda& agenda, Incumbent& incumbent, const Problem& problem, const LambdaTable& table,
           double budget, const std::function<bool()>& shouldStop)
      : agenda_(agenda), incumbent_(incumbent), problem_(problem), table_(table), budget_(budget),
        shouldStop_(shouldStop), leftOut_(problem, shouldStop) {}

  /// Whether few enough stretches are open, or their number does not matter.
  [[nodiscard]] bool isQuick(const Opening& opening) const;

  /// Accounts for the facilities with this standing, by deciding the rest of it. The opening's ends
  /// must be free.
  void finish(const std::shared_ptr<const Opening>& opening, const Standing& standing);

  /// Offers the best facility on the plan's stretches with the plan's standing, and goes on from
  /// there while that gains. It proves nothing.
  void polish(const Opening& opening, Plan plan);

private:
  [[nodiscard]] double solveLeavingOut(const Opening& opening, const Standing& standing);
  void polishLeavingOut(const Opening& opening, const Plan& plan);
  void ask(const std::shared_ptr<const Opening>& opening, const Standing& standing,
           Standing::Question question, double bound);
  void proveAgain(const Opening& opening, const Standing& standing, Relaxed relaxed);

  Agenda& agenda_;
  Incumbent& incumbent_;
  const Problem& problem_;
  const LambdaTable& table_;
  double budget_;
  const std::function<bool()>& shouldStop_;
  LeftOut leftOut_;
};

} // namespace trunkline::tips
