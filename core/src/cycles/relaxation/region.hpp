#pragma once

// A set of facilities on a network, narrowed by deciding nodes and closing arcs.
//
// It keeps one representative of each facility that is worth finding: with every node that lies at
// no distance from it, joined by the unique minimum spanning tree, and directed away from the root.
// Until a node is required there is no root, and every direction is kept. With a limit on ends,
// the nodes may be joined by any tree that takes the first of parallel edges.

#include "cycles/relaxation/arcs.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace trunkline::cycles {

class Region {
public:
  /// Every facility. The arcs must outlive this object.
  explicit Region(const Arcs& arcs);

  [[nodiscard]] const Arcs& arcs() const { return *arcs_; }
  [[nodiscard]] bool isRequired(int node) const { return fates_[node] == Fate::Required; }
  [[nodiscard]] bool isForbidden(int node) const { return fates_[node] == Fate::Forbidden; }
  [[nodiscard]] bool isUndecided(int node) const { return fates_[node] == Fate::Undecided; }
  [[nodiscard]] bool isOpen(int arc) const { return isOpen_[arc] != 0; }
  /// The first node that was required; −1 before.
  [[nodiscard]] int root() const { return root_; }

  /// The one open arc into a required node, or −1.
  [[nodiscard]] int forcedArcInto(int node) const;
  /// Whether the arc is open, and not the one way into a required node.
  [[nodiscard]] bool isInDoubt(int arc) const {
    return isOpen(arc) && forcedArcInto((*arcs_)[arc].head) != arc;
  }
  /// The region's one facility, if it has been narrowed and no arc is in doubt.
  [[nodiscard]] std::optional<Sketch> onlyTree() const;
  /// The nodes that are not forbidden.
  [[nodiscard]] std::vector<int> possibleNodes() const;
  [[nodiscard]] int undecidedCount() const;
  /// No facility is shorter: each required node's shortest way in.
  [[nodiscard]] double leastLength() const;

  void require(int node);
  void forbid(int node);
  void close(int arc);
  /// Makes it the only way into its head, and requires that. There must be a root.
  void force(int arc);

  /// Draws the consequences, for facilities no longer than this. False if none is left. O(e log n)
  /// a round, of which there are seldom more than three.
  [[nodiscard]] bool narrow(double mostLength);

  /// By node, the least cost of a path of open arcs from a start arc. The costs are ≥ 0, by arc.
  [[nodiscard]] std::vector<double> pathCosts(std::span<const double> costs) const;

  /// Forbids what no path reaches for at most this cost, and closes the arcs likewise.
  void closeBeyond(std::span<const double> costs, double most);

private:
  enum class Fate : std::uint8_t { Undecided, Required, Forbidden };

  [[nodiscard]] double shortestInto(int node) const;
  void followArcsInto(int node);
  void closeBypassedEdges();
  void closeSpareBranches(int maxEnds);

  const Arcs* arcs_;
  std::vector<Fate> fates_;
  std::vector<std::uint8_t> isOpen_;
  int root_ = -1;
  bool hasChanged_ = false;
  bool isEmpty_ = false;
};

} // namespace trunkline::cycles
