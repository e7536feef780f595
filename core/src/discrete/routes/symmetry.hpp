#pragma once

// The ordered median does not care who pays which cost. So of two branches that touch the built
// part and look alike, it is enough to try the first before the second, wherever in the tree they
// are.

#include "discrete/branching/lattice.hpp"

#include <vector>

namespace trunkline {

class Symmetry {
public:
  /// The lattice is the one that the search starts from. The problem must outlive this object.
  /// O(n log n).
  Symmetry(const SubtreeProblem& problem, const Lattice& lattice);

  /// For two open edges that touch the built part: whether a subtree with b but not a can be turned
  /// into one with a that is no longer and no dearer. It holds for branches that are alike, and for
  /// a leaf that is no longer than another and saves no less.
  [[nodiscard]] bool canReplace(int a, int b) const;

private:
  /// Whether building v brings one customer's cost to 0, and does nothing else.
  [[nodiscard]] bool isSimpleLeaf(int v) const;

  const SubtreeProblem* problem_;
  std::vector<int> shapes_; ///< By vertex; equal for branches that are alike.
};

} // namespace trunkline
