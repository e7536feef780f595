#pragma once

// The exact end of the search in a continuous model, where splitting boxes alone would only
// converge.

#include "tips/incumbent.hpp"
#include "tips/rest/standing.hpp"
#include "tips/shape/cheapest.hpp"

#include <functional>
#include <memory>

namespace trunkline::tips {

class Finisher {
public:
  /// All must outlive this object.
  Finisher(Agenda& agenda, Incumbent& incumbent, const LambdaTable& table, double budget,
           const std::function<bool()>& shouldStop)
      : agenda_(agenda), incumbent_(incumbent), table_(table), budget_(budget),
        shouldStop_(shouldStop) {}

  /// Whether few enough stretches are open, or splitting would not make them fewer.
  [[nodiscard]] static bool isQuick(const Opening& opening);

  /// Accounts for the facilities with this standing, by deciding the rest of it. The opening's ends
  /// must be free.
  void finish(const std::shared_ptr<const Opening>& opening, const Standing& standing);

  /// Offers the best facility on the plan's stretches with the plan's standing, and goes on from
  /// there while that gains. It proves nothing.
  void polish(const Opening& opening, Plan plan);

private:
  void proveAgain(const Opening& opening, const Standing& standing, Relaxed relaxed);

  Agenda& agenda_;
  Incumbent& incumbent_;
  const LambdaTable& table_;
  double budget_;
  const std::function<bool()>& shouldStop_;
};

} // namespace trunkline::tips
