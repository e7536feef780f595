#include "paper/lp_subedge.hpp"

#include "model/ordered_median.hpp"
#include "rooted/tangent_search.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

struct Minimum {
  double at = 0;
  std::vector<double> mu; ///< By node. It proves the minimum.
};

/// Of a convex piecewise-linear function on 0 … high.
template <class TangentAt>
Minimum minimise(double high, TangentAt tangentAt) {
  Tangent left = tangentAt(0.0);
  if (left.slope >= 0) return {0, std::move(left.prices.mu)};
  Tangent right = tangentAt(high);
  if (right.slope <= 0) return {high, std::move(right.prices.mu)};
  Bracket bracket{std::move(left), std::move(right)};
  while (bracket.narrow(tangentAt(bracket.meetingPoint()))) {
  }
  return {bracket.meetingPoint(), bracket.levelPrices().mu};
}

/// μ·y as a function of the gaps that a subedge leaves at the two ends of its edge.
struct Plane {
  double base = 0;
  double fromSlope = 0;
  double toSlope = 0;

  /// The least cost of a unit of gap, at either end.
  [[nodiscard]] double gapPrice() const { return std::min(fromSlope, toSlope); }
};

/// The customers as seen from one edge.
class EdgeView {
public:
  EdgeView(const Problem& problem, const Edge& edge)
      : weights_(problem.weights()), objective_(problem.lambda()), distances_(weights_.size()),
        isBeyondTo_(weights_.size()) {
    const RootedTree tree(problem.tree(), Point::atNode(edge.from));
    const int to = tree.vertexOf(edge.to);
    for (int v = 1; v < tree.size(); ++v) {
      isBeyondTo_[tree.node(v)] = tree.covers(to, v);
      if (v == to) continue;
      distances_[tree.node(v)] = distances_[tree.node(tree.parent(v))] + tree.length(v);
    }
  }

  [[nodiscard]] Plane plane(const std::vector<double>& mu) const {
    Plane plane;
    for (int i = 0; i < sizeOf(mu); ++i) {
      plane.base += mu[i] * weights_[i] * distances_[i];
      (isBeyondTo_[i] ? plane.toSlope : plane.fromSlope) += mu[i] * weights_[i];
    }
    return plane;
  }

  /// Section 3.2: where a subedge that leaves this much of the edge unbuilt should start.
  Minimum bestStart(double unbuilt) {
    return minimise(unbuilt, [&](double start) {
      std::vector<double> costs(weights_.size());
      for (int i = 0; i < sizeOf(costs); ++i) {
        costs[i] = weights_[i] * (distances_[i] + (isBeyondTo_[i] ? unbuilt - start : start));
      }
      std::vector<double> mu;
      objective_.value(costs, mu);
      const auto [base, fromSlope, toSlope] = plane(mu);
      return Tangent{start, base + toSlope * unbuilt, fromSlope - toSlope, {std::move(mu)}};
    });
  }

  /// Section 4.2: how much of the edge to leave unbuilt.
  Minimum bestUnbuilt(double length, double alpha) {
    return minimise(length, [&](double unbuilt) {
      std::vector<double> mu = bestStart(unbuilt).mu;
      const Plane below = plane(mu);
      return Tangent{
          unbuilt, below.base + alpha * length, below.gapPrice() - alpha, {std::move(mu)}};
    });
  }

private:
  std::span<const double> weights_;
  OrderedMedian objective_;
  std::vector<double> distances_; ///< By node, to the nearer end of the edge.
  std::vector<bool> isBeyondTo_;
};

} // namespace

LpCandidate bestWithinEdge(const Problem& problem, int edge) {
  const Edge& ends = problem.tree().edge(edge);
  const Model& model = problem.model();
  EdgeView view(problem, ends);

  double start = 0;
  double length = 0;
  double bound = 0;
  if (problem.isTactical()) {
    length = std::min(model.budget, ends.length);
    const Minimum best = view.bestStart(ends.length - length);
    const Plane proof = view.plane(best.mu);
    start = best.at;
    bound = proof.base + proof.gapPrice() * (ends.length - length);
  } else {
    const Minimum best = view.bestUnbuilt(ends.length, model.alpha);
    const Plane proof = view.plane(best.mu);
    length = ends.length - best.at;
    start = view.bestStart(best.at).at;
    bound = proof.base + std::min(proof.gapPrice(), model.alpha) * ends.length;
  }

  const RootedProblem rooted(problem, Point::onEdge(problem.tree(), edge, start));
  std::vector<double> built(rooted.tree().size());
  built[rooted.tree().vertexOf(ends.to)] = length;
  return tidiestCandidate(problem, rooted, built, bound);
}

} // namespace trunkline
