#include "model/rank_step.hpp"
#include "support/expect.hpp"
#include "support/numeric.hpp"
#include "support/random_problem.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

struct RankCase {
  std::vector<double> lambda, point, penalties;
};

/// With penalties up to `spread` times above or below one common size.
void redraw(Random& random, RankCase& given, double spread) {
  given.point = random.weights(sizeOf(given.lambda), random.tameNumbers());
  for (double& entry : given.point) entry -= 2;
  const double common = std::pow(10, random.integer(-2, 1));
  given.penalties.resize(given.lambda.size());
  for (double& penalty : given.penalties) penalty = common * std::pow(spread, random.real(-1, 1));
}

/// The best costs that fall in this order, by the min–max formula of isotonic regression. O(m³).
std::vector<double> costsInOrder(const RankCase& given, const std::vector<int>& order) {
  const int m = sizeOf(order);
  std::vector<double> costs(m, kInfinity);
  for (int rank = 0; rank < m; ++rank) {
    for (int first = 0; first <= rank; ++first) {
      double excess = 0;
      double penalty = 0;
      double greatestMean = -kInfinity;
      for (int last = first; last < m; ++last) {
        excess += given.penalties[order[last]] * given.point[order[last]] - given.lambda[last];
        penalty += given.penalties[order[last]];
        if (last >= rank) greatestMean = std::max(greatestMean, excess / penalty);
      }
      costs[order[rank]] = std::min(costs[order[rank]], greatestMean);
    }
  }
  return costs;
}

/// Tries every order.
std::vector<double> naiveProjection(const RankCase& given) {
  std::vector<int> order(given.point.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<double> best;
  double least = kInfinity;
  do {
    const std::vector<double> costs = costsInOrder(given, order);
    std::vector<double> mu(order.size());
    double value = 0;
    for (int rank = 0; rank < sizeOf(order); ++rank) {
      const int i = order[rank];
      mu[i] = given.penalties[i] * (given.point[i] - costs[i]);
      value += given.lambda[rank] * costs[i] + mu[i] * mu[i] / given.penalties[i] / 2;
    }
    if (value < least) best = mu;
    least = std::min(least, value);
  } while (std::next_permutation(order.begin(), order.end()));
  return best;
}

/// μ is the answer exactly if it is in the hull, and prices its own costs at their ordered median.
void requireOptimalProjection(const RankCase& given, std::vector<double> mu) {
  std::vector<double> costs(mu.size());
  double gap = 0;
  double scale = 0;
  for (int i = 0; i < sizeOf(mu); ++i) {
    costs[i] = given.point[i] - mu[i] / given.penalties[i];
    gap -= mu[i] * costs[i];
    scale += given.lambda[0] * (std::abs(given.point[i]) + given.lambda[0] / given.penalties[i]);
  }
  std::sort(costs.begin(), costs.end(), std::greater());
  std::sort(mu.begin(), mu.end(), std::greater());
  const double slack = 1e-12 * given.lambda[0] * sizeOf(mu);
  double unshared = 0;
  double leastUnshared = 0;
  for (int rank = 0; rank < sizeOf(mu); ++rank) {
    gap += given.lambda[rank] * costs[rank];
    unshared += given.lambda[rank] - mu[rank];
    leastUnshared = std::min(leastUnshared, unshared);
  }
  REQUIRE(leastUnshared >= -slack);
  REQUIRE(unshared <= slack);
  REQUIRE(gap <= 1e-12 * scale);
}

} // namespace

TEST_CASE("The rank step finds what the best of all orders gives", "[continuous]") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int m = random.integer(1, 5);
    RankCase given{expandLambda(random.objective(m), m), {}, {}};
    RankStep step(given.lambda);
    for (const double spread : {1, 3, 10, 1}) {
      CAPTURE(spread);
      redraw(random, given, spread);
      step.project(given.point, given.penalties);
      requireNear(step.mu(), naiveProjection(given), 1e-12, given.lambda[0] + 100);
    }
  }
}

TEST_CASE("The rank step is exact from any last order, whatever the penalties", "[continuous]") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int m = random.integer(6, 1000);
    RankCase given{expandLambda(random.objective(m), m), {}, {}};
    RankStep step(given.lambda);
    for (const double spread : {1, 2, 30, 1000}) {
      CAPTURE(m, spread);
      redraw(random, given, spread);
      step.project(given.point, given.penalties);
      requireOptimalProjection(given, step.mu());
    }
  }
}
