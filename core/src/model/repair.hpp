#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace trunkline {

/// Turns any 0 ≤ built[v] ≤ length(v) into a connected facility of the same length that is no
/// further from any vertex, by moving length towards the root (Puerto and Tamir 2005,
/// Proposition 3.1). The tree is numbered like a RootedTree. O(n).
template <class Rooted>
[[nodiscard]] std::vector<double> repairConnectivity(const Rooted& tree,
                                                     std::span<const double> built) {
  std::vector<double> held(built.begin(), built.end()); // On an edge and below it.
  for (int v = tree.size() - 1; v > 0; --v) held[tree.parent(v)] += held[v];

  // An edge fills its gap with length from below. Tracking what is owed, not what is left, keeps a
  // facility that is connected already exactly as it is.
  std::vector<double> owed(tree.size());
  std::vector<double> repaired(tree.size());
  std::vector<bool> isCutOff(tree.size());
  for (int v = 1; v < tree.size(); ++v) {
    double& debtAbove = owed[tree.parent(v)];
    const double given = std::min(debtAbove, held[v]);
    debtAbove -= given;
    isCutOff[v] = isCutOff[tree.parent(v)];
    if (isCutOff[v]) continue;
    repaired[v] = std::min(tree.length(v), held[v] - given);
    isCutOff[v] = repaired[v] < tree.length(v);
    owed[v] = given + (repaired[v] - built[v]);
  }
  return repaired;
}

} // namespace trunkline
