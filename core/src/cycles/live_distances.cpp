#include "cycles/live_distances.hpp"

#include <utility>

namespace trunkline::cycles {

LiveDistances::LiveDistances(const NetworkProblem& problem, const std::vector<int>& nodes)
    : problem_(&problem), paths_(shortestPathsTo(problem.network(), {nodes, {}})),
      costs_(problem.costs(paths_.distances)), nodeSeenAt_(paths_.ways.size()),
      customerSeenAt_(costs_.size()), work_(sizeOf(paths_.ways)) {}

std::span<const LiveDistances::NewCost> LiveDistances::change(std::span<const int> added,
                                                              std::span<const int> removed) {
  ++changes_;
  log_.clear();
  cutOff(removed);
  for (const int node : added) {
    set(node, 0, -1);
    frontier_.push(0, node);
  }
  spread();
  listNewCosts();
  work_ += sizeOf(log_);
  return newCosts_;
}

void LiveDistances::keep() {
  for (const auto& [customer, cost] : newCosts_) costs_[customer] = cost;
}

void LiveDistances::undo() {
  for (const auto& [node, way, distance] : log_) {
    paths_.distances[node] = distance;
    paths_.ways[node] = way;
  }
}

void LiveDistances::set(int node, double distance, int way) {
  if (std::exchange(nodeSeenAt_[node], changes_) != changes_) {
    log_.push_back({node, paths_.ways[node], paths_.distances[node]});
  }
  paths_.distances[node] = distance;
  paths_.ways[node] = way;
}

/// Forgets the paths that end at these nodes, and starts new ones from those around them.
void LiveDistances::cutOff(std::span<const int> removed) {
  const Network& network = problem_->network();
  for (const int node : removed) set(node, kInfinity, -1);
  for (int next = 0; next < sizeOf(log_); ++next) {
    for (const auto& [node, edge] : network.neighbours(log_[next].node)) {
      if (paths_.ways[node] == edge) set(node, kInfinity, -1);
    }
  }
  for (const Before& lost : log_) {
    double& nearest = paths_.distances[lost.node];
    for (const auto& [node, edge] : network.neighbours(lost.node)) {
      const double distance = paths_.distances[node] + network.edge(edge).length;
      if (nodeSeenAt_[node] == changes_ || distance >= nearest) continue;
      nearest = distance;
      paths_.ways[lost.node] = edge;
    }
    if (nearest < kInfinity) frontier_.push(nearest, lost.node);
  }
}

void LiveDistances::spread() {
  const Network& network = problem_->network();
  while (!frontier_.isEmpty()) {
    const auto [distance, node] = frontier_.pop();
    if (distance > paths_.distances[node]) continue;
    for (const auto& [next, edge] : network.neighbours(node)) {
      const double further = distance + network.edge(edge).length;
      if (further >= paths_.distances[next]) continue;
      set(next, further, edge);
      frontier_.push(further, next);
    }
  }
}

void LiveDistances::listNewCosts() {
  newCosts_.clear();
  for (const Before& before : log_) {
    if (before.distance == paths_.distances[before.node]) continue;
    for (const int i : problem_->customersAt(before.node)) {
      if (std::exchange(customerSeenAt_[i], changes_) == changes_) continue;
      const double cost = problem_->cost(i, problem_->distanceOf(i, paths_.distances));
      if (cost != costs_[i]) newCosts_.push_back({i, cost});
    }
  }
}

} // namespace trunkline::cycles
