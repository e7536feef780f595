#pragma once

// Which node to branch on, by what branching on each has gained so far (pseudo-costs: Bénichou and
// others 1971; scored by their product, as in Achterberg 2007).

#include "cycles/relaxation/region.hpp"

#include <array>
#include <span>
#include <vector>

namespace trunkline::cycles {

/// One side of a branching.
struct NodeDecision {
  int node = -1;
  bool isVisit = false;
  double presence = 0; ///< The node's, before.
  double bound = 0;    ///< Likewise.
};

class NodeChoice {
public:
  explicit NodeChoice(int nodeCount) : gains_(nodeCount) {}

  /// An undecided node, of which there must be one. Without a root it is the most present, since it
  /// will become the root. O(n).
  [[nodiscard]] int choose(const Region& region, std::span<const double> presence) const;

  /// Tells of the bound that a decision led to.
  void learn(const NodeDecision& decision, double bound);

private:
  struct Gain {
    double total = 0;
    int count = 0;
  };
  using Gains = std::array<Gain, 2>; ///< Of avoiding and of visiting, for each unit of presence.

  [[nodiscard]] double expectedGain(int node, bool isVisit) const;

  std::vector<Gains> gains_;
  Gains overall_;
};

} // namespace trunkline::cycles
