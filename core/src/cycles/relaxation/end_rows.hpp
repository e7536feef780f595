#pragma once

// The rows that limit a facility to k ends.
//
// A tree has two ends, and one more for each edge past the second at a point. So at each place,
//
//     (arcs out) − (arcs in) − 2·(start arcs) ≤ its forks,   and   Σ forks ≤ k − 2.
//
// A place holds all nodes at no distance from each other. A facility may pass through it twice, so
// there these rows can miss an end, and only branching finds it.
//
// With these rows alone, a fractional path would loop back through the nodes that it has passed.
// Two more kinds, which hold for any tree, are added where they are broken: a node is entered at
// most once, and no more than any set around it is.

#include "cycles/relaxation/region.hpp"
#include "cycles/relaxation/variable.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace trunkline::cycles {

/// Σ factor·arc ≤ limit, or ≤ the forks at a place.
struct EndRow {
  struct Term {
    int arc = 0;
    float factor = 1;
  };

  int number = -1; ///< A place, then n + a node, then 2n + an arc; −1 for a larger set.
  double price = 0;
  double limit = 0;
  std::vector<Term> terms = {};

  [[nodiscard]] double excess(std::span<const double> built) const;
};

struct EndPrices {
  std::vector<EndRow> rows = {}; ///< Those with a price.
  double ofFork = 0;
};

class EndRows {
public:
  /// The region, which needs a limit on ends, must outlive this object. `usualPrice` is that of an
  /// edge. The values are by arc, here and below.
  EndRows(const Region& region, const EndPrices& earlier, std::span<const double> built,
          double usualPrice);

  /// Adds these rows and the small ones that the values break, and forgets those that are idle.
  void renew(std::span<const double> built, std::vector<EndRow> loops);
  /// Meets each row in turn.
  void sweep(std::span<Variable> arcs);

  /// Adds the rows' prices to the reduced costs.
  void charge(std::span<double> reduced) const;
  /// The same for a bound, which needs no rows to enter each node once. Returns what it must give
  /// back, with room for rounding.
  [[nodiscard]] double chargeForBound(std::span<double> reduced) const;

  [[nodiscard]] std::int64_t termCount() const { return termCount_; }
  [[nodiscard]] EndPrices prices() const;

private:
  struct Row : EndRow {
    Variable forks = {}; ///< It yields only at a place, and only if k > 2.
    double lastForks = 0;
  };

  void addPlaces();
  void addRow(int number);
  void keepForksWithinLimit();

  const Region& region_;
  const Arcs& arcs_;
  int mostForks_;
  double forkPrice_;
  std::vector<Row> rows_; ///< Those of the places come first, and always stay.
  int placeCount_ = 0;
  std::int64_t termCount_ = 0;
};

} // namespace trunkline::cycles
