#include "support/expect.hpp"
#include "support/grain.hpp"
#include "support/random_problem.hpp"

#include <cmath>
#include <numeric>

using namespace trunkline;
using namespace trunkline::testing;

TEST_CASE("The grain of decimals is their greatest common divisor", "[support]") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double unit = std::pow(10, random.integer(-9, 9));
    const int factor = random.integer(1, 12);
    std::vector<double> values(random.integer(1, 8));
    int divisor = 0;
    for (double& value : values) {
      const int whole = factor * random.integer(0, 100);
      divisor = std::gcd(divisor, whole);
      value = whole * unit;
    }
    REQUIRE(grainOf(values) == near(divisor * unit));
  }
}

TEST_CASE("Numbers without a common measure have no grain", "[support]") {
  CHECK(grainOf(std::vector{1.0, std::sqrt(2.0), std::sqrt(3.0)}) == 0);
  CHECK(grainOf(std::vector{1.0, 1e-12}) == 0);
  CHECK(roundedDown(0.37, 0) == 0.37);
  CHECK(roundedDown(0.37, 0.1) == near(0.3));
  CHECK(roundedDown(0.3, 0.1) == 0.3);
}
