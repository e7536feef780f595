#pragma once

// Costs in order, for a λ that rises and so has no tangent from above. A change is priced exactly,
// in time linear in the ranks that it disturbs.

#include "cycles/live_distances.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

using Changes = std::span<const LiveDistances::NewCost>;

class RankedCosts {
public:
  /// The costs are by customer, and must outlive this object.
  explicit RankedCosts(const std::vector<double>& costs);

  /// From the dearest down, as of the last `keep`.
  [[nodiscard]] const std::vector<double>& ranked() const { return ranked_; }

  /// Tries a change that the costs do not show yet.
  void propose(Changes changes);
  /// How much that raises the ordered median under these weights.
  [[nodiscard]] double riseUnder(std::span<const double> lambda) const;
  void keep();

private:
  const std::vector<double>& costs_;
  std::vector<double> ranked_;
  std::vector<double> leaving_, coming_;
  int first_ = 0;                ///< The first rank that the proposal disturbs,
  std::vector<double> proposed_; ///< and the costs from there on.
};

} // namespace trunkline::cycles
