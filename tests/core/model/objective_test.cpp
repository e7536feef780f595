#include "model/ordered_median.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_problem.hpp"

#include <algorithm>
#include <numeric>

using namespace trunkline;
using namespace trunkline::testing;

TEST_CASE("Each objective expands to its lambda", "[model]") {
  const auto expands = [](const Objective& objective, const std::vector<double>& lambda) {
    CHECK(expandLambda(objective, static_cast<int>(lambda.size())) == lambda);
  };
  expands(Median{}, {1, 1, 1});
  expands(Center{}, {1, 0, 0});
  expands(KCentrum{2}, {1, 1, 0});
  expands(KCentrum{3}, {1, 1, 1});
  expands(Centdian{0.25}, {1, 0.75, 0.75});
  expands(TwoLevel{2, 5, 3}, {5, 5, 3, 3});
  expands(Linear{}, {1, 0.75, 0.5, 0.25});
  expands(Linear{}, {1});
  expands(Custom{{4, 4, 1}}, {4, 4, 1, 0, 0});
  expands(Custom{{4, 2, 1}}, {4, 2});
  expands(Custom{}, {0, 0});
}

TEST_CASE("A lambda of at most two values is recognised", "[model]") {
  const auto levels = twoLevelsOf(std::vector<double>{3, 3, 1}).value();
  CHECK((levels.k == 2 && levels.high == 3 && levels.low == 1));
  const auto constant = twoLevelsOf(std::vector<double>{2, 2}).value();
  CHECK((constant.k == 0 && constant.low == 2));
  CHECK_FALSE(twoLevelsOf(std::vector<double>{3, 2, 1}).has_value());
}

TEST_CASE("The ordered median and its subgradient match a plain sort", "[model]") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int m = random.integer(1, 40);
    const std::vector<double> lambda = expandLambda(random.objective(m), m);
    OrderedMedian reused(lambda);
    for (int call = 0; call < 3; ++call) {
      const std::vector<double> costs = random.weights(m, random.tameNumbers());
      const Approx expected = near(naiveOrderedMedian(lambda, costs));
      std::vector<double> mu(m);
      REQUIRE(orderedMedian(lambda, costs) == expected);
      REQUIRE(reused.value(costs, mu) == expected);
      REQUIRE(std::inner_product(mu.begin(), mu.end(), costs.begin(), 0.0) == expected);
      REQUIRE(std::is_permutation(mu.begin(), mu.end(), lambda.begin(), lambda.end()));
    }
  }
}

TEST_CASE("Cost functions follow their definitions", "[model]") {
  const auto pays = [](const CostFunction& function, double distance, double cost) {
    CAPTURE(function.index(), distance);
    CHECK(costAt(function, distance) == cost);
  };
  pays(DistanceCost{}, 2.5, 2.5);
  pays(PowerCost{2}, 3, 9);
  pays(PowerCost{0.5}, 0, 0);
  pays(CoverCost{0.3}, 0.1 + 0.2, 0);
  pays(CoverCost{0.3}, 0.3000001, 1);
  pays(CoverCost{0}, 0, 0);
  const PiecewiseCost steps{{{1, 2}, {3, 6}, {4, 7}}};
  pays(steps, 0, 2);
  pays(steps, 2, 4);
  pays(steps, 3, 6);
  pays(steps, 3.5, 6.5);
  pays(steps, 9, 7);
}

TEST_CASE("Paying all that is tolerated leaves any ordered median as it is") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = random.integer(1, 9);
    const std::vector<double> lambda = random.weights(count, Numbers::Small);
    const std::vector<double> costs = random.weights(count, random.tameNumbers());
    std::vector<double> raised = toleratedCosts(lambda, costs);
    const auto leftOut = std::count(raised.begin(), raised.end(), kInfinity);
    REQUIRE(leftOut == std::find_if(lambda.begin(), lambda.end(), [](double x) { return x > 0; }) -
                           lambda.begin());
    for (double& cost : raised) cost = std::min(cost, 1000.0);
    REQUIRE(orderedMedian(lambda, raised) == near(naiveOrderedMedian(lambda, costs)));
  }
}

TEST_CASE("Trimmed and general expand to a lambda that may rise, and custom names the way on") {
  CHECK(expandLambda(Trimmed{1, 2}, 4) == std::vector<double>{0, 1, 1, 0});
  CHECK(expandLambda(General{{1, 3}}, 3) == std::vector<double>{1, 3, 0});
  requireError("skip + k", [] { (void)expandLambda(Trimmed{2, 2}, 3); });
  requireError("general", [] { (void)expandLambda(Custom{{1, 3}}, 3); });
}
