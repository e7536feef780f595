#include "cycles/annealing/moves.hpp"

namespace trunkline::cycles {

bool Moves::makeOne() {
  if (!change()) return false;
  shedEnds();
  return true;
}

bool Moves::hasTooManyEnds() const {
  return problem_.maxEnds() && tree_.leafCount() > *problem_.maxEnds();
}

/// Prunes whole branches, each back to its fork.
void Moves::shedEnds() {
  while (hasTooManyEnds()) pruneFrom(randomLeaf(), 1);
}

/// The tree must have an edge.
int Moves::randomLeaf() {
  leaves_.clear();
  for (const int node : tree_.nodes()) {
    if (tree_.degree(node) == 1) leaves_.push_back(node);
  }
  return dice_.pick(leaves_);
}

bool Moves::change() {
  const double kind = dice_.share();
  if (kind < 0.5) return reroute();
  if (kind < 0.68) return shrink();
  if (!grow()) return false;
  // Trading one end for another keeps the length, and lets a short line travel.
  if (dice_.chance(0.45)) shrink();
  return true;
}

bool Moves::grow() {
  const int node = nodeNearby();
  if (tree_.holds(node)) return false;
  join(node);
  return true;
}

bool Moves::shrink() {
  constexpr int kTries = 12;
  const bool areEndsRare = problem_.maxEnds() && tree_.leafCount() > 0;
  for (int tries = 0; tries < kTries; ++tries) {
    const int node = areEndsRare ? randomLeaf() : dice_.pick(tree_.nodes());
    if (tree_.degree(node) == 1) return pruneFrom(node, dice_.chance(0.15) ? 1 : 0.35);
  }
  return false;
}

/// Closes a cycle by the shortest paths from both ends of an edge, and opens it somewhere else.
bool Moves::reroute() {
  const int near = nodeNearby();
  const auto [far, edgeIn] = dice_.pick(network_.neighbours(near));
  const int first = anchorOf(near);
  const int second = anchorOf(far);
  if (first == second || tree_.isBuilt(edgeIn)) return false;
  const int edgeOut = dice_.pick(tree_.pathBetween(first, second));
  join(near);
  join(far);
  tree_.swap(edgeIn, edgeOut);
  for (const int end : {network_.edge(edgeOut).from, network_.edge(edgeOut).to}) {
    if (hasTooManyEnds() && dice_.chance(0.8)) {
      pruneFrom(end, 1);
    } else if (dice_.chance(0.75)) {
      pruneFrom(end, dice_.chance(0.4) ? 1 : 0.4);
    }
  }
  return true;
}

/// The end of a short walk from the tree, or at times a place on some customer's way to it.
int Moves::nodeNearby() {
  if (dice_.chance(0.12)) {
    int node = dice_.pick(problem_.homesOf(dice_.below(problem_.customerCount())));
    while (!tree_.holds(node) && dice_.chance(0.4)) {
      node = network_.edge(distances_.way(node)).otherEnd(node);
    }
    return node;
  }
  // A tree that has all its ends can grow only from them.
  const bool isFromEnd = tree_.leafCount() == problem_.maxEnds() && dice_.chance(0.35);
  int node = isFromEnd ? randomLeaf() : dice_.pick(tree_.nodes());
  int lastEdge = -1;
  for (double chanceToGoOn = 0.9; dice_.chance(chanceToGoOn);) {
    const std::span<const Neighbour> around = network_.neighbours(node);
    Neighbour step = dice_.pick(around);
    while (step.edge == lastEdge && around.size() > 1) step = dice_.pick(around);
    node = step.node;
    lastEdge = step.edge;
    chanceToGoOn = network_.neighbours(node).size() == 2 ? 0.75 : 0.35;
  }
  return node;
}

/// Where the node's shortest path meets the tree.
int Moves::anchorOf(int node) const {
  while (!tree_.holds(node)) node = network_.edge(distances_.way(node)).otherEnd(node);
  return node;
}

/// Builds the node's shortest path.
void Moves::join(int node) {
  for (; !tree_.holds(node); node = network_.edge(distances_.way(node)).otherEnd(node)) {
    way_.push_back(node);
  }
  for (; !way_.empty(); way_.pop_back()) tree_.attach(way_.back(), distances_.way(way_.back()));
}

/// Removes the node if it is a leaf, and by chance those that this leaves as one.
bool Moves::pruneFrom(int node, double chanceToGoOn) {
  bool hasPruned = false;
  while (tree_.degree(node) == 1 && node != problem_.model().root &&
         (!hasPruned || dice_.chance(chanceToGoOn))) {
    node = tree_.detach(node);
    hasPruned = true;
  }
  return hasPruned;
}

} // namespace trunkline::cycles
