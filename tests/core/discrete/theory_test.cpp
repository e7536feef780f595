// The statements of Puerto and Tamir (2005) on which the discrete methods rest.

#include "rooted/point_problem.hpp"
#include "support/enumeration.hpp"
#include "support/examples.hpp"
#include "support/expect_discrete.hpp"
#include "support/numeric.hpp"
#include "support/random_discrete.hpp"
#include "support/random_facility.hpp"

#include <algorithm>
#include <iterator>

using namespace trunkline;
using namespace trunkline::testing;

TEST_CASE("Tactical discrete optima are not nested: the example of section 5.1", "[discrete]") {
  CHECK(requireOptimum(madeDiscrete(fourTowns(tactical(0))), 5.5).facility == Facility{{1}, {}});
  CHECK(requireOptimum(madeDiscrete(fourTowns(tactical(1))), 4.75).facility ==
        Facility{{2, 3}, {{2, 0, 1}}});
}

TEST_CASE("The ordered median is submodular on vectors: Theorem 4.1", "[discrete]") {
  int strict = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int m = random.integer(1, 12);
    const std::vector<double> lambda = expandLambda(random.objective(m), m);
    std::vector<double> a = random.weights(m, static_cast<Numbers>(1 + seed % 3));
    std::vector<double> b = random.weights(m, static_cast<Numbers>(1 + seed % 3));
    const double apart = orderedMedian(lambda, a) + orderedMedian(lambda, b);
    for (int i = 0; i < m; ++i) {
      if (a[i] > b[i]) std::swap(a[i], b[i]);
    }
    const double meetAndJoin = orderedMedian(lambda, a) + orderedMedian(lambda, b);
    REQUIRE_FALSE(exceeds(meetAndJoin, apart));
    if (exceeds(apart, meetAndJoin)) ++strict;
  }
  CHECK(strict > 500);
}

TEST_CASE("The value is submodular on subtrees that share a node, with extensions", "[discrete]") {
  int strict = 0;
  for (int seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = randomDiscreteProblem(random, 16, random.tameNumbers(), seed % 3 > 0);
    const auto value = [&](const std::vector<int>& nodes) {
      return evaluate(problem, facilityOn(problem.tree(), nodes)).value;
    };
    std::vector<int> a = randomGroup(random, problem.tree(), 0);
    std::vector<int> b = randomGroup(random, problem.tree(), 0);
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    std::vector<int> meet;
    std::vector<int> join;
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(meet));
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(join));
    REQUIRE_FALSE(exceeds(value(meet) + value(join), value(a) + value(b)));
    if (exceeds(value(a) + value(b), value(meet) + value(join))) ++strict;
  }
  CHECK(strict > 100);
}

TEST_CASE("A strategic optimum holds a node next to the optimal point, for any λ", "[discrete]") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n = random.integer(2, 9);
    const Problem drawn = random.problem(n, static_cast<Numbers>(seed % 4));
    if (*std::max_element(drawn.weights().begin(), drawn.weights().end()) == 0) continue;
    const double alpha = drawn.isTactical() ? random.integer(0, 8) / 2.0 : drawn.model().alpha;
    const Problem problem = drawn.withModel(strategic(alpha));
    const Point point = solvePointProblem(problem).point;
    const Edge ends =
        point.isNode() ? Edge{point.node, point.node, 0} : problem.tree().edge(point.edge);
    REQUIRE(optimumByEnumeration(problem, 1U << ends.from | 1U << ends.to) ==
            near(optimumByEnumeration(problem)));
  }
}
