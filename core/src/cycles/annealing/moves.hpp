#pragma once

// Random changes to a tree inside a network. They add and remove whole paths, since on a sparse
// network a single node seldom pays, and they reroute, since on a dense one a line must be able to
// move sideways. The chances were tuned on city networks and grids; none is critical.

#include "cycles/annealing/linked_tree.hpp"
#include "cycles/live_distances.hpp"

#include <cstdint>
#include <vector>

namespace trunkline::cycles {

/// SplitMix64 (Steele, Lea and Flood 2014), which gives the same numbers on every platform.
class Dice {
public:
  /// In 0 … count − 1.
  int below(std::size_t count) { return static_cast<int>((std::uint64_t{next()} * count) >> 32U); }
  /// Strictly between 0 and 1.
  double share() { return (next() + 0.5) * 0x1p-32; }
  bool chance(double probability) { return share() < probability; }

  template <class Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

private:
  std::uint32_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return static_cast<std::uint32_t>(bits >> 32U);
  }

  std::uint64_t state_ = 0;
};

class Moves {
public:
  /// All must outlive this object.
  Moves(const NetworkProblem& problem, LinkedTree& tree, const LiveDistances& distances, Dice& dice)
      : problem_(problem), network_(problem.network()), tree_(tree), distances_(distances),
        dice_(dice) {}

  /// Changes the tree, whose distances must be current. It keeps the model's root, and leaves no
  /// more ends than the limit. False if the
  /// dice found nothing to change.
  bool makeOne();

private:
  bool change();
  void shedEnds();
  bool grow();
  bool shrink();
  bool reroute();

  [[nodiscard]] bool hasTooManyEnds() const;
  [[nodiscard]] int randomLeaf();
  [[nodiscard]] int nodeNearby();
  [[nodiscard]] int anchorOf(int node) const;
  void join(int node);
  bool pruneFrom(int node, double chanceToGoOn);

  const NetworkProblem& problem_;
  const Network& network_;
  LinkedTree& tree_;
  const LiveDistances& distances_;
  Dice& dice_;
  std::vector<int> way_, leaves_;
};

} // namespace trunkline::cycles
