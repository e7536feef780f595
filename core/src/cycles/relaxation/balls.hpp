#pragma once

// For each customer, the nodes from which it could be served, from the nearest on.
//
// The lists hold some four million entries in all, so on a large network each ends early, and the
// bound treats whatever lies beyond as if it were just past the end.

#include "cycles/relaxation/region.hpp"

#include <functional>
#include <span>
#include <vector>

namespace trunkline::cycles {

struct Reach {
  int node = 0;
  double cost = 0;
};

class Balls {
public:
  /// Lists the region's possible nodes. One search for each customer or for each such node. Once
  /// `shouldStop` says so, the result must not be used.
  Balls(const NetworkProblem& problem, const Region& region,
        const std::function<bool()>& shouldStop);

  /// By cost.
  [[nodiscard]] std::span<const Reach> of(int customer) const { return balls_[customer]; }
  /// The customer pays at least this when it is served from a node that is not listed.
  [[nodiscard]] double beyond(int customer) const { return beyond_[customer]; }
  /// Whether it always pays just that.
  [[nodiscard]] bool isComplete() const { return isComplete_; }

private:
  void searchFromNodes(const NetworkProblem& problem, std::span<const int> nodes,
                       const std::function<bool()>& shouldStop);
  void searchFromCustomers(const NetworkProblem& problem, const Region& region,
                           const std::function<bool()>& shouldStop);

  std::vector<std::vector<Reach>> balls_;
  std::vector<double> beyond_;
  bool isComplete_ = true;
};

} // namespace trunkline::cycles
