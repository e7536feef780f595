#include "cycles/relaxation/balls.hpp"

#include "model/shortest_paths.hpp"
#include "support/frontier.hpp"

#include <algorithm>
#include <tuple>

namespace trunkline::cycles {
namespace {

constexpr int kMostReaches = 4'000'000;

} // namespace

Balls::Balls(const NetworkProblem& problem, const Region& region,
             const std::function<bool()>& shouldStop)
    : balls_(problem.customerCount()), beyond_(problem.customerCount()) {
  // No way is longer than the network, and a cost that has levelled off needs no more nodes.
  for (int i = 0; i < sizeOf(beyond_); ++i)
    beyond_[i] = problem.cost(i, problem.network().totalLength());
  const std::vector<int> nodes = region.possibleNodes();
  if (sizeOf(nodes) < sizeOf(balls_) && sizeOf(nodes) <= kMostReaches / sizeOf(balls_)) {
    searchFromNodes(problem, nodes, shouldStop);
  } else {
    searchFromCustomers(problem, region, shouldStop);
  }
}

void Balls::searchFromNodes(const NetworkProblem& problem, std::span<const int> nodes,
                            const std::function<bool()>& shouldStop) {
  for (std::vector<Reach>& ball : balls_) ball.reserve(nodes.size());
  for (const int node : nodes) {
    if (shouldStop()) return;
    const std::vector<double> costs =
        problem.costs(shortestPathsTo(problem.network(), {{node}, {}}).distances);
    for (int i = 0; i < sizeOf(balls_); ++i) {
      if (costs[i] < beyond_[i]) balls_[i].push_back({node, costs[i]});
    }
  }
  for (std::vector<Reach>& ball : balls_) {
    if (shouldStop()) return;
    std::sort(ball.begin(), ball.end(), [](const Reach& a, const Reach& b) {
      return std::tie(a.cost, a.node) < std::tie(b.cost, b.node);
    });
  }
}

void Balls::searchFromCustomers(const NetworkProblem& problem, const Region& region,
                                const std::function<bool()>& shouldStop) {
  const Network& network = problem.network();
  const int mostListed = kMostReaches / sizeOf(balls_);
  std::vector<double> distances(network.nodeCount(), kInfinity);
  std::vector<int> touched;
  std::vector<Reach> ball;
  Frontier frontier;
  const auto reach = [&](int node, double distance) {
    if (distance >= distances[node]) return;
    distances[node] = distance;
    touched.push_back(node);
    frontier.push(distance, node);
  };
  for (int i = 0; i < sizeOf(balls_) && !shouldStop(); ++i) {
    for (const int home : problem.homesOf(i)) reach(home, 0);
    while (!frontier.isEmpty()) {
      const auto [distance, node] = frontier.pop();
      if (distance > distances[node]) continue;
      // A power may round a step backwards.
      const double cost = std::max(problem.cost(i, distance), ball.empty() ? 0 : ball.back().cost);
      if (cost >= beyond_[i]) break;
      if (sizeOf(ball) == mostListed) {
        beyond_[i] = cost;
        isComplete_ = false;
        break;
      }
      if (!region.isForbidden(node)) ball.push_back({node, cost});
      for (const auto& [next, edge] : network.neighbours(node)) {
        reach(next, distance + network.edge(edge).length);
      }
    }
    balls_[i] = ball;
    for (const int node : touched) distances[node] = kInfinity;
    touched.clear();
    ball.clear();
    frontier.clear();
  }
}

} // namespace trunkline::cycles
