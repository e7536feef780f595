#include "cycles/relaxation/lift.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_problem.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

using namespace trunkline;
using namespace trunkline::cycles;
using namespace trunkline::testing;

namespace {

/// Over the band's width, at the number of these parts that reach past each cost.
double integralOfRest(const Band& band, std::span<const double> parts) {
  double total = 0;
  for (int count = band.least; count <= band.most && !band.rest.empty(); ++count) {
    const double rest = band.rest[count - band.least];
    const double until = count == 0 ? band.to - band.from : parts[count - 1];
    if (rest != 0) total += rest * (until - (count < sizeOf(parts) ? parts[count] : 0));
  }
  return total;
}

} // namespace

TEST_CASE("The bands add up to the ordered median of any costs within the ranges", "[cycles]") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = random.integer(1, 10);
    const std::vector<double> lambda = seed % 2 == 0 ? expandLambda(random.objective(count), count)
                                                     : random.weights(count, Numbers::Small);
    std::vector<double> costs = random.weights(count, random.tameNumbers());
    std::sort(costs.begin(), costs.end(), std::greater());

    RankRanges ranges(count);
    for (int decisions = random.integer(0, 6); decisions > 0; --decisions) {
      const int k = random.integer(1, count);
      const double cost = random.chance(0.3) ? costs[k - 1] : random.integer(0, 20) / 2.0;
      const bool isAbove = cost == costs[k - 1] ? random.chance(0.5) : costs[k - 1] > cost;
      isAbove ? ranges.raiseRank(k, cost) : ranges.lowerRank(k, cost);
      REQUIRE((isAbove ? ranges.floorOf(k) >= cost : ranges.ceilingOf(k) <= cost));
      ranges.cutAt(random.real(0, 10));
    }
    for (int k = 1; k <= count; ++k) {
      REQUIRE((ranges.floorOf(k) <= costs[k - 1] && costs[k - 1] <= ranges.ceilingOf(k)));
    }

    double total = 0;
    for (const Band& band : bandsOf(ranges, lambda, random.weights(count, Numbers::Ordinary))) {
      std::vector<double> parts = costs;
      for (double& part : parts) part = std::clamp(part, band.from, band.to) - band.from;
      REQUIRE(std::is_sorted(band.lambda.begin(), band.lambda.end(), std::greater()));
      const double rest = integralOfRest(band, parts);
      const double share = band.constant + naiveOrderedMedian(band.lambda, parts) + rest;
      REQUIRE(band.floor.value_or(0) <= share + 1e-11);
      total += share;

      const double sum = std::accumulate(parts.begin(), parts.end(), 0.0);
      double underRest = 0;
      if (band.isLifted()) {
        Lift lift(band, random.real(-5, 5));
        lift.step(sum, random.real(0, 2));
        REQUIRE(band.lambda.back() + lift.slope() >= 0);
        underRest = lift.constant() + lift.slope() * sum;
      }
      REQUIRE(underRest <= rest + 1e-11);
    }
    REQUIRE(total == near(naiveOrderedMedian(lambda, costs), 1e-11, 1));
  }
}

TEST_CASE("A lift steps to the slope that charges the mean count in full", "[cycles]") {
  const std::vector<double> lambda{0, 0, 1, 1, 3};
  RankRanges ranges(5);
  ranges.cutAt(10);
  const Band band = bandsOf(ranges, lambda, {}).front();
  for (const auto& [count, due] : {std::pair{1.5, 0.0}, {3.5, 1.5}, {4.5, 3.5}}) {
    Lift lift(band, 0);
    for (int step = 0; step < 100; ++step) lift.step(10 * count, 0.1);
    CHECK(lift.constant() + (band.lambda[0] + lift.slope()) * 10 * count ==
          near(10 * due, 1e-12, 1));
  }
}
