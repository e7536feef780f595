#include "continuous/free_certificate.hpp"

#include "continuous/solve_rooted.hpp"
#include "model/ordered_median.hpp"
#include "rooted/tangent_search.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// Far more than were ever needed; past it the answer is reported as unproven.
constexpr int kMostSolves = 64;

class FreeCertifier {
public:
  FreeCertifier(const RootedProblem& problem, const RootedSolution& solution, Search& search)
      : problem_(problem), tree_(problem.tree()), built_(solution.built), search_(search),
        value_(problem.bound(problem.demandBelow(solution.prices.mu), solution.prices.alpha)) {}

  void run(Prices forward) {
    for (int v = heavyEdgeBelow(0, forward); v > 0 && !isDone(); v = heavyEdgeBelow(v, forward)) {
      // Inside the facility, the demand on both sides is at least α, which settles it at once.
      double down = built_[v] > 0 ? built_[v] / 2 : tree_.length(v);
      Bracket bracket{tangentOf(v, std::move(forward)), {}};
      while (!isDone()) {
        Tangent tangent = tangentOf(v, pricesRootedAt(v, down));
        if (tangent.slope <= 0) {
          bracket.left = std::move(tangent);
          if (down == tree_.length(v)) break;
          if (bracket.right.slope == 0) {
            down = tree_.length(v);
            continue;
          }
        } else {
          bracket.right = std::move(tangent);
        }
        search_.offer(problem_.certificate(bracket.levelPrices()));
        // Halfway, since the place itself may be the far end of a level stretch, and teach nothing.
        down = whereBoundsMeet(v, bracket) / 2;
      }
      forward = std::move(bracket.left.prices);
    }
  }

private:
  bool isDone() {
    return search_.bound() >= value_ * (1 - kOptimalityGap / 4) || solves_ >= kMostSolves ||
           search_.shouldStop();
  }

  /// The first edge of positive length below v that leads to more than half of the demand, or 0.
  [[nodiscard]] int heavyEdgeBelow(int v, const Prices& prices) const {
    const std::vector<double> demand = problem_.demandBelow(prices.mu);
    for (int u = v + 1; u < tree_.end(v); ++u) {
      if (tree_.length(u) > 0 && 2 * demand[u] > demand[0]) return u;
    }
    return 0;
  }

  Prices pricesRootedAt(int v, double down) {
    ++solves_;
    const RootedProblem moved(search_.problem(),
                              Point::onEdge(tree_.base(), tree_.edge(v), tree_.offsetAt(v, down)));
    const Certificate certificate = moved.certificate(solveRooted(moved, search_).prices);
    search_.offer(certificate);
    Prices prices{{}, certificate.alpha};
    for (const Customer& customer : problem_.customers()) {
      prices.mu.push_back(certificate.mu[tree_.node(customer.vertex)]);
    }
    return prices;
  }

  /// The demand behind and ahead of a root on edge v.
  [[nodiscard]] std::pair<double, double> sidesOf(int v, const Prices& prices) const {
    Sum behind;
    Sum ahead;
    for (int i = 0; i < sizeOf(prices.mu); ++i) {
      const auto [vertex, weight] = problem_.customers()[i];
      (tree_.covers(v, vertex) ? ahead : behind) += prices.mu[i] * weight;
    }
    return {behind.value(), ahead.value()};
  }

  /// Only the slope is set: the imbalance across edge v, which a level mix cancels.
  [[nodiscard]] Tangent tangentOf(int v, Prices prices) const {
    const auto [behind, ahead] = sidesOf(v, prices);
    return {0, 0, behind - ahead, std::move(prices)};
  }

  /// Where on edge v the backward prices' bound on the rooted optimum falls to the value sought.
  [[nodiscard]] double whereBoundsMeet(int v, const Bracket& bracket) const {
    const Prices& back = bracket.right.prices;
    const std::vector<double> demand = problem_.demandBelow(back.mu);
    const auto slopeOn = [&](int u) {
      return std::min(back.alpha, demand[0] - demand[u]) - std::min(back.alpha, demand[u]);
    };
    double atTop = problem_.bound(demand, back.alpha);
    for (int u = tree_.parent(v); u > 0; u = tree_.parent(u)) atTop += tree_.length(u) * slopeOn(u);
    const double slope = slopeOn(v);
    return slope > 0 ? std::clamp((value_ - atTop) / slope, 0.0, tree_.length(v)) : 0;
  }

  const RootedProblem& problem_;
  const RootedTree& tree_;
  const std::vector<double>& built_;
  Search& search_;
  double value_;
  int solves_ = 0;
};

} // namespace

void certifyFreeOptimum(const RootedProblem& problem, const RootedSolution& solution,
                        Search& search) {
  FreeCertifier(problem, solution, search).run(solution.prices);
}

} // namespace trunkline
