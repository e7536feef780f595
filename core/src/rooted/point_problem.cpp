#include "rooted/point_problem.hpp"

#include "model/ordered_median.hpp"
#include "rooted/rooted_problem.hpp"
#include "rooted/tangent_search.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

class PointSearch {
public:
  explicit PointSearch(const Problem& problem)
      : problem_(problem, Point::atNode(0)), tree_(problem_.tree()), objective_(problem_.lambda()),
        distance_(tree_.size()), costs_(problem_.customers().size()) {}

  PointSolution run() {
    std::vector<int> candidates; // The edges that may hold the optimum, in preorder.
    for (int v = 1; v < tree_.size(); ++v) candidates.push_back(v);
    while (sizeOf(candidates) != 1) {
      const int centre = candidates.empty() ? 0 : centroidOf(candidates);
      Prices prices = tangentAt(centre, tree_.length(centre)).prices;
      const int heavy = heavyEdgeAt(centre, problem_.demandBelow(prices.mu));
      if (heavy < 0) return solution(Point::atNode(tree_.node(centre)), std::move(prices));
      std::erase_if(candidates, [&](int v) {
        return heavy == centre ? v != centre && tree_.covers(centre, v) : !tree_.covers(heavy, v);
      });
    }
    return searchEdge(candidates.front());
  }

private:
  /// The vertex at which no branch holds more than half of these two or more connected edges.
  [[nodiscard]] int centroidOf(const std::vector<int>& edges) const {
    int centre = tree_.parent(edges.front());
    for (auto v = edges.begin(); v != edges.end(); ++v) {
      const auto below = std::lower_bound(v, edges.end(), tree_.end(*v)) - v - 1;
      if (2 * below >= sizeOf(edges)) centre = *v;
    }
    return centre;
  }

  /// The edge at v that leads to more than half of the demand, or −1.
  [[nodiscard]] int heavyEdgeAt(int v, const std::vector<double>& demand) const {
    if (v > 0 && exceeds(demand[0], 2 * demand[v])) return v;
    for (int child = v + 1; child < tree_.end(v); child = tree_.end(child)) {
      if (exceeds(2 * demand[child], demand[0])) return child;
    }
    return -1;
  }

  /// At `down` below the top of edge v; the slope is that of moving further down.
  Tangent tangentAt(int v, double down) {
    std::fill(distance_.begin(), distance_.end(), -1);
    distance_[v] = tree_.length(v) - down;
    double above = down;
    for (int u = tree_.parent(v); u >= 0; u = tree_.parent(u)) {
      distance_[u] = above;
      above += tree_.length(u);
    }
    for (int u = 1; u < tree_.size(); ++u) {
      if (distance_[u] < 0) distance_[u] = distance_[tree_.parent(u)] + tree_.length(u);
    }
    const std::vector<Customer>& customers = problem_.customers();
    for (int i = 0; i < sizeOf(customers); ++i) {
      costs_[i] = customers[i].weight * distance_[customers[i].vertex];
    }

    Tangent tangent{down, 0, 0, {}};
    const double value = objective_.value(costs_, tangent.prices.mu);
    Sum ahead;
    Sum behind;
    for (int i = 0; i < sizeOf(customers); ++i) {
      const auto [vertex, weight] = customers[i];
      (tree_.covers(v, vertex) ? ahead : behind) += tangent.prices.mu[i] * weight;
    }
    if (exceeds(ahead.value(), behind.value()) || exceeds(behind.value(), ahead.value())) {
      tangent.slope = behind.value() - ahead.value();
    }
    tangent.intercept = value - tangent.slope * down;
    return tangent;
  }

  PointSolution searchEdge(int v) {
    const Point topNode = Point::atNode(tree_.node(tree_.parent(v)));
    const Point bottomNode = Point::atNode(tree_.node(v));
    Bracket bracket{tangentAt(v, 0), tangentAt(v, tree_.length(v))};
    if (bracket.left.slope >= 0) return solution(topNode, std::move(bracket.left.prices));
    if (bracket.right.slope <= 0) return solution(bottomNode, std::move(bracket.right.prices));

    const double topValue = bracket.left.intercept;
    const double bottomValue = bracket.right.heightAt(tree_.length(v));
    double down = 0;
    double least = 0;
    for (bool isOpen = true; isOpen;) {
      down = bracket.meetingPoint();
      Tangent tangent = tangentAt(v, down);
      least = tangent.heightAt(down);
      isOpen = bracket.narrow(std::move(tangent));
    }
    Point best = Point::onEdge(tree_.base(), tree_.edge(v), tree_.offsetAt(v, down));
    if (!exceeds(bottomValue, least)) best = bottomNode;
    if (!exceeds(topValue, least)) best = topNode;
    return solution(best, bracket.levelPrices());
  }

  [[nodiscard]] PointSolution solution(Point point, Prices prices) const {
    const std::vector<double> demand = problem_.demandBelow(prices.mu);
    for (int v = 1; v < tree_.size(); ++v) {
      prices.alpha = std::max(prices.alpha, std::min(demand[v], demand[0] - demand[v]));
    }
    return {point, problem_.certificate(prices)};
  }

  RootedProblem problem_;
  const RootedTree& tree_;
  OrderedMedian objective_;
  std::vector<double> distance_, costs_;
};

} // namespace

PointSolution solvePointProblem(const Problem& problem) { return PointSearch(problem).run(); }

} // namespace trunkline
