#include "rooted/point_problem.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/numeric.hpp"
#include "support/random_problem.hpp"

#include <algorithm>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// Along an edge the objective bends only where two customers' costs cross, so try all such points.
double naivePointOptimum(const Problem& problem) {
  const Tree& tree = problem.tree();
  const std::vector<double>& w = problem.weights();
  const Matrix d = allPairs(tree);
  const int n = tree.nodeCount();
  double best = n == 1 ? 0 : kInfinity;
  for (const Edge& edge : tree.edges()) {
    const auto costAt = [&](int i, double offset) {
      return w[i] * std::min(d[i][edge.from] + offset, d[i][edge.to] + (edge.length - offset));
    };
    std::vector<double> offsets{0, edge.length};
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < i; ++j) {
        const double atFrom = costAt(i, 0) - costAt(j, 0);
        const double atTo = costAt(i, edge.length) - costAt(j, edge.length);
        if (atFrom * atTo < 0) offsets.push_back(edge.length * (atFrom / (atFrom - atTo)));
      }
    }
    for (const double offset : offsets) {
      std::vector<double> costs(n);
      for (int i = 0; i < n; ++i) costs[i] = costAt(i, offset);
      best = std::min(best, naiveOrderedMedian(problem.lambda(), costs));
    }
  }
  return best;
}

} // namespace

TEST_CASE("The optimal point is the best of all crossing points, and is proven so",
          "[continuous]") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n = random.integer(1, 14);
    const Problem problem = random.problem(n, random.tameNumbers()).withModel(tactical(0));
    if (problem.weights() == std::vector(n, 0.0)) continue;
    const Approx optimum = near(naivePointOptimum(problem), kOptimalityGap);

    const PointSolution solution = solvePointProblem(problem);
    REQUIRE(naiveEvaluate(problem, solution.point.facility()).value == optimum);
    REQUIRE(certifiedBound(problem, solution.certificate).value() == optimum);

    const Result result = solveProven(problem);
    REQUIRE(result.evaluation.value == optimum);
    REQUIRE(result.evaluation.length == 0);
  }
}
