#pragma once

#include "rooted/subtree_problem.hpp"

#include <cstdint>
#include <vector>

namespace trunkline {

/// An undecided edge of positive length. A list of them is in preorder, like a RootedTree.
struct OpenEdge {
  int vertex = 0;
  int parent = -1; ///< The open edge above it; −1 if it touches what is built already.
  int end = 0;     ///< One past the last open edge below it.
  double length = 0;
};

using OpenEdges = std::vector<OpenEdge>;

/// Sets each `end`, which must be 0, from the parents.
void findEnds(OpenEdges& edges);

/// By open edge, whether it is taken. One below an edge that is not taken counts as not taken.
using Selection = std::vector<bool>;

/// The subtrees that lie between a smallest and a largest one. They are closed under union and
/// intersection, and narrow as edges are decided.
class Lattice {
public:
  /// Every subtree that holds the root. The tree must outlive this object.
  explicit Lattice(const RootedTree& tree);

  /// Decides for an edge that is not forbidden, and so for those above it.
  void require(int v);
  /// Decides against an edge that is not required, and so against those below it.
  void forbid(int v);

  /// The least lattice that holds the subtrees of both.
  [[nodiscard]] Lattice joinedWith(Lattice other) const;

  [[nodiscard]] bool isRequired(int v) const { return fates_[v] == Fate::Required; }
  [[nodiscard]] bool isForbidden(int v) const { return fates_[v] == Fate::Forbidden; }

  [[nodiscard]] Subtree smallest() const;
  [[nodiscard]] Subtree largest() const;

  /// Edges of length 0 are left out: they cost nothing, and are built with their parents.
  [[nodiscard]] OpenEdges openEdges() const;
  [[nodiscard]] Subtree subtreeOf(const Selection& selection) const;

private:
  enum class Fate : std::uint8_t { Open, Required, Forbidden };

  const RootedTree* tree_;
  std::vector<Fate> fates_;
};

} // namespace trunkline
