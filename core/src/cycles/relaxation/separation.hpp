#pragma once

// Finds the cuts that a fractional facility breaks.
//
// With the arcs' values as capacities, the share of a ring that must be paid is 1 less the greatest
// flow from the start arcs to the nodes inside it (Ford and Fulkerson 1956). A customer's rings are
// nested, and so are the least sets W of their minimum cuts, so one flow serves them all. Paths are
// sought backwards from the customer, and one that runs far enough is taken to arrive: on a large
// network that keeps the work local, and can only overlook a cut.

#include "cycles/relaxation/cuts.hpp"
#include "cycles/relaxation/end_rows.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace trunkline::cycles {

struct SeparationLimits {
  double leastViolation = 0;
  int longestSearch = 0;          ///< In nodes.
  std::int64_t mostCrossings = 0; ///< Shared evenly among the customers.
};

struct Separation {
  std::vector<Cut> cuts;
  std::vector<EndRow> loops; ///< Only with a limit on ends.
  bool wasCutShort = false;  ///< Whether a longer search might find more.
  std::int64_t work = 0;     ///< In arcs looked at.
};

/// `built` is by arc, and `paid` by ring; 1 for a ring that is to be left alone. Returns early,
/// with the cuts so far, once `shouldStop` says so.
[[nodiscard]] Separation separate(const Balls& balls, const Region& region, const Rings& rings,
                                  std::span<const double> built, std::span<const double> paid,
                                  const SeparationLimits& limits,
                                  const std::function<bool()>& shouldStop);

} // namespace trunkline::cycles
