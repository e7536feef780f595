#include "rooted/subtree_problem.hpp"

#include "model/facility_geometry.hpp"
#include "support/numeric.hpp"

#include <numeric>

namespace trunkline {
namespace {

/// In a sorted list; the last entry if there is none. Free of branches to mispredict.
int firstNotBelow(std::span<const double> sorted, double value) {
  int first = 0;
  for (int count = sizeOf(sorted); count > 1; count -= count / 2) {
    first += count / 2 * static_cast<int>(sorted[first + count / 2 - 1] < value);
  }
  return first;
}

} // namespace

SubtreeProblem::SubtreeProblem(const Problem& problem, int rootNode)
    : problem_(&problem), tree_(problem.tree(), Point::atNode(rootNode)),
      isLinear_(problem.demand().costs.empty() && problem.demand().existing == Facility{}),
      depths_(tree_.size()), firstAt_(tree_.size() + 1) {
  for (int v = 1; v < tree_.size(); ++v) {
    const Depth& above = depths_[tree_.parent(v)];
    Sum depth(above.high);
    depth += tree_.length(v);
    const double high = above.high + tree_.length(v);
    depth += -high;
    depths_[v] = {high, above.low + depth.value()};
  }
  placeCustomers();
}

void SubtreeProblem::placeCustomers() {
  const Demand& demand = problem_->demand();
  const std::vector<double> toExisting = distancesTo(tree_, demand.existing);
  std::vector<Customer> unsorted;
  for (int index = 0; index < problem_->customerCount(); ++index) {
    if (demand.weights[index] == 0) continue;
    Customer customer{tree_.size(), index, demand.weights[index], kInfinity};
    for (const int node : demand.groups.empty() ? std::span<const int>(&index, 1)
                                                : std::span<const int>(demand.groups[index])) {
      customer.home = std::min(customer.home, tree_.vertexOf(node));
      customer.toExisting = std::min(customer.toExisting, toExisting[node]);
    }
    ++firstAt_[customer.home];
    unsorted.push_back(customer);
  }
  std::partial_sum(firstAt_.begin(), firstAt_.end(), firstAt_.begin());
  customers_.resize(unsorted.size());
  for (auto customer = unsorted.rbegin(); customer != unsorted.rend(); ++customer) {
    customers_[--firstAt_[customer->home]] = *customer;
  }
}

std::vector<double> SubtreeProblem::costs(const Subtree& built) const {
  std::vector<int> server(tree_.size());
  for (int v = 1; v < tree_.size(); ++v) server[v] = built[v] ? v : server[tree_.parent(v)];
  std::vector<double> costs(customers_.size());
  for (int i = 0; i < sizeOf(costs); ++i) costs[i] = cost(i, server[customers_[i].home]);
  return costs;
}

double SubtreeProblem::transportCost(const Subtree& built) const {
  return customers_.empty() ? 0 : OrderedMedian(lambda()).value(costs(built));
}

double SubtreeProblem::length(const Subtree& built) const {
  Sum length;
  for (int v = 1; v < tree_.size(); ++v) length += built[v] ? tree_.length(v) : 0;
  return length.value();
}

double SubtreeProblem::diameter(const Subtree& built) const {
  return diameterOf(tree_, facility(built));
}

Facility SubtreeProblem::facility(const Subtree& built) const {
  std::vector<double> lengths(tree_.size());
  // An infinite length builds the whole edge, even one of length 0.
  for (int v = 1; v < tree_.size(); ++v) lengths[v] = built[v] ? kInfinity : 0;
  return tree_.facility(lengths);
}

int SubtreeProblem::countTooFar(int i, double limit, const Path& path, int count) const {
  const auto vertices = std::span(path.vertices).first(count);
  const auto isTooFar = [&](int v) { return cost(i, v) > limit; };
  if (!isTooFar(vertices.front())) return 0;
  if (isTooFar(vertices.back())) return count;
  if (isLinear_) {
    // Comparing depths is several times faster, but rounds differently, so it is only a guess.
    const double depth = depths_[customers_[i].home].high - limit / customers_[i].weight;
    const int guess = firstNotBelow(std::span(path.depths).first(count), depth);
    if (guess > 0 && !isTooFar(vertices[guess]) && isTooFar(vertices[guess - 1])) return guess;
  }
  return static_cast<int>(std::partition_point(vertices.begin(), vertices.end(), isTooFar) -
                          vertices.begin());
}

std::vector<int> SubtreeProblem::highestWithin(std::span<const double> limits) const {
  std::vector<int> highest(customers_.size());
  Path path; // From the root to v.
  for (int v = 0; v < tree_.size(); ++v) {
    int above = sizeOf(path.vertices);
    while (v > 0 && path.vertices[above - 1] != tree_.parent(v)) --above;
    turn(path, above, v);
    for (int i = firstAt_[v]; i < firstAt_[v + 1]; ++i) {
      highest[i] = path.vertices[std::min(above, countTooFar(i, limits[i], path, above + 1))];
    }
  }
  return highest;
}

Subtree SubtreeProblem::spanning(std::span<const int> vertices) const {
  Subtree built(tree_.size());
  built[0] = true;
  for (int v : vertices) {
    for (; !built[v]; v = tree_.parent(v)) built[v] = true;
  }
  return built;
}

} // namespace trunkline
