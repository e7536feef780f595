#include "cycles/node_choice.hpp"

#include <algorithm>

namespace trunkline::cycles {

int NodeChoice::choose(const Region& region, std::span<const double> presence) const {
  constexpr double kLeastDoubt = 1e-3;
  int chosen = -1;
  double bestScore = 0;
  for (int node = 0; node < sizeOf(presence); ++node) {
    if (!region.isUndecided(node)) continue;
    const double share = std::clamp(presence[node], kLeastDoubt, 1 - kLeastDoubt);
    const double score = region.root() < 0 ? presence[node]
                                           : share * expectedGain(node, false) * (1 - share) *
                                                 expectedGain(node, true);
    if (chosen < 0 || score > bestScore) {
      chosen = node;
      bestScore = score;
    }
  }
  return chosen;
}

void NodeChoice::learn(const NodeDecision& decision, double bound) {
  constexpr double kLeastChange = 0.05;
  const double change = decision.isVisit ? 1 - decision.presence : decision.presence;
  const double gain = std::max(0.0, bound - decision.bound) / std::max(change, kLeastChange);
  for (Gains* gains : {&gains_[decision.node], &overall_}) {
    (*gains)[decision.isVisit].total += gain;
    ++(*gains)[decision.isVisit].count;
  }
}

/// Relative to the mean over all nodes, which also counts as one try of this one.
double NodeChoice::expectedGain(int node, bool isVisit) const {
  const Gain& all = overall_[isVisit];
  const Gain& own = gains_[node][isVisit];
  return all.total > 0 ? (own.total * all.count / all.total + 1) / (own.count + 1) : 1;
}

} // namespace trunkline::cycles
