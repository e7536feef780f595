#include "discrete/branching/lattice.hpp"

#include "support/numeric.hpp"

#include <algorithm>

namespace trunkline {

void findEnds(OpenEdges& edges) {
  for (int j = sizeOf(edges) - 1; j >= 0; --j) {
    const int end = edges[j].end = std::max(edges[j].end, j + 1);
    if (const int above = edges[j].parent; above >= 0)
      edges[above].end = std::max(edges[above].end, end);
  }
}

Lattice::Lattice(const RootedTree& tree) : tree_(&tree), fates_(tree.size(), Fate::Open) {
  fates_[0] = Fate::Required;
}

void Lattice::require(int v) {
  for (; !isRequired(v); v = tree_->parent(v)) fates_[v] = Fate::Required;
}

void Lattice::forbid(int v) {
  if (isForbidden(v)) return;
  std::fill(fates_.begin() + v, fates_.begin() + tree_->end(v), Fate::Forbidden);
}

Lattice Lattice::joinedWith(Lattice other) const {
  for (int v = 0; v < tree_->size(); ++v) {
    if (other.fates_[v] != fates_[v]) other.fates_[v] = Fate::Open;
  }
  return other;
}

Subtree Lattice::smallest() const {
  Subtree built(fates_.size());
  for (int v = 0; v < tree_->size(); ++v) built[v] = isRequired(v);
  return built;
}

Subtree Lattice::largest() const {
  Subtree built(fates_.size());
  for (int v = 0; v < tree_->size(); ++v) built[v] = !isForbidden(v);
  return built;
}

OpenEdges Lattice::openEdges() const {
  OpenEdges edges;
  std::vector<int> nearest(fates_.size(), -1); // By vertex, the open edge at or above it.
  for (int v = 1; v < tree_->size(); ++v) {
    if (fates_[v] != Fate::Open) continue;
    nearest[v] = nearest[tree_->parent(v)];
    if (tree_->length(v) == 0) continue;
    edges.push_back({v, nearest[v], 0, tree_->length(v)});
    nearest[v] = sizeOf(edges) - 1;
  }
  findEnds(edges);
  return edges;
}

Subtree Lattice::subtreeOf(const Selection& selection) const {
  Subtree built = smallest();
  int next = 0;
  for (int v = 1; v < tree_->size(); ++v) {
    if (fates_[v] != Fate::Open) continue;
    const bool isTaken = tree_->length(v) == 0 || selection[next++];
    built[v] = isTaken && built[tree_->parent(v)];
  }
  return built;
}

} // namespace trunkline
