#include "search/rank_ranges.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_problem.hpp"

#include <algorithm>
#include <functional>

using namespace trunkline;
using namespace trunkline::testing;

TEST_CASE("The bands add up to the ordered median of any costs within the ranges", "[search]") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = random.integer(1, 10);
    const std::vector<double> lambda = expandLambda(random.objective(count), count);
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
    for (const Band& band : ranges.bands(lambda)) {
      std::vector<double> parts = costs;
      for (double& part : parts) part = std::clamp(part, band.from, band.to) - band.from;
      total += band.constant + naiveOrderedMedian(band.lambda, parts);
    }
    REQUIRE(total == near(naiveOrderedMedian(lambda, costs)));
  }
}
