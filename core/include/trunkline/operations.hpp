#pragma once

// Operations on facilities of the caller's own. Each is O(n log n), and throws Error for a node or
// a segment that is not on the network.

#include "trunkline/facility.hpp"
#include "trunkline/problem.hpp"

#include <span>
#include <vector>

namespace trunkline {

/// Connected if the two are connected and meet; it may close a cycle of the network. Nodes and
/// segments come in order, without overlaps.
[[nodiscard]] Facility unite(const Network& network, const Facility& a, const Facility& b);

/// Empty if the two do not meet.
[[nodiscard]] Facility intersect(const Network& network, const Facility& a, const Facility& b);

/// Which of the model's conditions a facility meets. One that the model does not set is met.
struct Fit {
  bool budget = true;
  bool root = true;
  bool wholeEdges = true;
  bool ends = true;
};

[[nodiscard]] Fit fitOf(const Problem& problem, const Facility& facility);

struct Repair {
  std::vector<Segment>
      pieces;                ///< What was given, each from its edge's end that is nearer the root.
  std::vector<double> costs; ///< By node, as the LP counts them: only unbuilt length is paid for.
  double transportCost = 0;  ///< Their ordered median.
  Facility facility;         ///< Connected, just as long, and no dearer for anyone.
};

/// Puerto and Tamir (2005), Proposition 3.1, for any lengths 0 ≤ built[j] ≤ lⱼ by edge. The problem
/// must be on a tree, and have no extensions.
[[nodiscard]] Repair repair(const Problem& problem, int root, std::span<const double> built);

} // namespace trunkline
