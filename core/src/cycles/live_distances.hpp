#pragma once

// Shortest paths to a set of nodes that keeps changing (after Ramalingam and Reps 1996). A change
// costs a search over just the nodes whose distance it can alter, and can be taken back.

#include "cycles/network_problem.hpp"
#include "model/shortest_paths.hpp"
#include "support/frontier.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace trunkline::cycles {

class LiveDistances {
public:
  struct NewCost {
    int customer = 0;
    double cost = 0;
  };

  /// The set must never be empty. The problem must outlive this object.
  LiveDistances(const NetworkProblem& problem, const std::vector<int>& nodes);

  /// The edge by which the node sets out; −1 for a member of the set.
  [[nodiscard]] int way(int node) const { return paths_.ways[node]; }
  /// By customer, as of the last `keep`.
  [[nodiscard]] const std::vector<double>& costs() const { return costs_; }
  /// The nodes searched so far.
  [[nodiscard]] std::int64_t work() const { return work_; }

  /// Returns the costs that this changes. `keep` or `undo` must follow.
  std::span<const NewCost> change(std::span<const int> added, std::span<const int> removed);
  void keep();
  void undo();

private:
  struct Before {
    int node;
    int way;
    double distance;
  };

  void set(int node, double distance, int way);
  void cutOff(std::span<const int> removed);
  void spread();
  void listNewCosts();

  const NetworkProblem* problem_;
  ShortestPaths paths_;
  std::vector<double> costs_;
  Frontier frontier_;
  std::vector<Before> log_; ///< Each node of this change once.
  std::vector<NewCost> newCosts_;
  std::vector<std::int64_t> nodeSeenAt_, customerSeenAt_; ///< The number of the last change.
  std::int64_t changes_ = 0;
  std::int64_t work_ = 0;
};

} // namespace trunkline::cycles
