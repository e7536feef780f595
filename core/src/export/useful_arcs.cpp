#include "export/useful_arcs.hpp"

#include "model/shortest_paths.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace trunkline {
namespace {

Network withoutParallels(const Network& network) {
  std::vector<Edge> edges = network.edges();
  for (Edge& edge : edges) {
    if (edge.from > edge.to) std::swap(edge.from, edge.to);
  }
  std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) {
    return std::tie(a.from, a.to, a.length) < std::tie(b.from, b.to, b.length);
  });
  const auto areParallel = [](const Edge& a, const Edge& b) {
    return a.from == b.from && a.to == b.to;
  };
  edges.erase(std::unique(edges.begin(), edges.end(), areParallel), edges.end());
  return {network.nodeCount(), std::move(edges)};
}

/// By node, whether it is the root or the home of a customer who pays.
std::vector<bool> anchorsOf(const Problem& problem) {
  std::vector<bool> isAnchor(problem.network().nodeCount());
  if (const std::optional<int> root = problem.model().root) isAnchor[*root] = true;
  const std::vector<std::vector<int>>& groups = problem.demand().groups;
  for (int i = 0; i < problem.customerCount(); ++i) {
    if (problem.weights()[i] == 0) continue;
    for (const int home : groups.empty() ? std::vector{i} : groups[i]) isAnchor[home] = true;
  }
  return isAnchor;
}

/// By node, whether it goes when leaves other than anchors are removed for as long as there are
/// any.
std::vector<bool> deadEndsOf(const Network& network, const std::vector<bool>& isAnchor) {
  std::vector<bool> isDead(network.nodeCount());
  std::vector<int> degrees(network.nodeCount());
  for (int node = 0; node < sizeOf(degrees); ++node)
    degrees[node] = sizeOf(network.neighbours(node));
  for (int node = 0; node < sizeOf(degrees); ++node) {
    for (int leaf = node; degrees[leaf] == 1 && !isAnchor[leaf] && !isDead[leaf];) {
      isDead[leaf] = true;
      const auto around = network.neighbours(leaf);
      leaf = std::find_if(around.begin(), around.end(), [&](const Neighbour& next) {
               return !isDead[next.node];
             })->node;
      --degrees[leaf];
    }
  }
  return isDead;
}

} // namespace

UsefulArcs usefulArcsOf(const Problem& problem) {
  const Model& model = problem.model();
  const Network network = withoutParallels(problem.network());
  const std::vector<bool> isDead = deadEndsOf(network, anchorsOf(problem));
  const std::vector<double> fromRoot = model.root
                                           ? shortestPathsTo(network, {{*model.root}, {}}).distances
                                           : std::vector(network.nodeCount(), 0.0);
  const auto isUseful = [&](int node, double lengthToIt) {
    return !isDead[node] && !(problem.isTactical() && exceeds(lengthToIt, model.budget));
  };

  UsefulArcs useful;
  for (int node = 0; node < network.nodeCount(); ++node) {
    if (isUseful(node, fromRoot[node])) useful.nodes.push_back(node);
  }
  for (const auto& [a, b, length] : network.edges()) {
    for (const auto& [from, to] : {std::pair(a, b), {b, a}}) {
      if (to != model.root && !isDead[from] && isUseful(to, fromRoot[from] + length)) {
        useful.arcs.push_back({from, to, length});
      }
    }
  }
  return useful;
}

} // namespace trunkline
