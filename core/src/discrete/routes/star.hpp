#pragma once

// A lattice in which each open edge touches the built part and takes one customer's cost to 0.
//
// Go through the customers from the dearest down. One that is passed over has the rank of its
// place, less the edges built before it, so the ordered median is a sum along a walk through
// (place, edges built).

#include "discrete/branching/lattice.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace trunkline {

class Star {
public:
  /// Nothing unless the lattice, whose edges these are, has that form. The problem must outlive it.
  [[nodiscard]] static std::optional<Star> of(const SubtreeProblem& problem, const Lattice& lattice,
                                              const OpenEdges& edges);

  /// The best walks when length has a price and the number of edges is limited.
  struct Priced {
    double alpha = 0;
    double cost = 0; ///< Of the best whole walk, without the price of its length.
    double length = 0;
    std::vector<std::vector<double>> toGo; ///< By place and edges built, with that price.

    [[nodiscard]] double bound(double room) const { return cost + alpha * (length - room); }
  };

  /// For `fewest` … `most` edges, at the α that makes the bound greatest. The bound is infinite if
  /// no such selection fits. About ten passes of O(m·most).
  [[nodiscard]] Priced price(int fewest, int most, double room) const;

  struct Outcome {
    std::optional<Selection> best;
    bool isComplete = true; ///< False if the effort ran out.
  };

  /// The cheapest selection that fits, among those whose cost with the price of length stays under
  /// the limit, by lists of undominated walks. O(m·most + effort).
  [[nodiscard]] Outcome search(const Priced& priced, double room, double limit,
                               std::int64_t effort) const;

private:
  struct Place {
    double cost = 0;
    int edge = -1; ///< The one that serves this customer, if there is one.
    double length = 0;
  };

  [[nodiscard]] Priced priceAt(int fewest, int most, double costWeight, double alpha) const;
  [[nodiscard]] double passing(int place, int built) const {
    return lambda_[place - built] * places_[place].cost;
  }

  std::span<const double> lambda_;
  std::vector<Place> places_;
  int edgeCount_ = 0;
};

} // namespace trunkline
