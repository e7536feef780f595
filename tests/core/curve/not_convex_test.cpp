#include "curve/ceiling_doubts.hpp"
#include "curve/envelope.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/numeric.hpp"
#include "support/random_discrete.hpp"
#include "support/random_network.hpp"
#include "support/random_problem.hpp"
#include "trunkline/curve.hpp"
#include "trunkline/operations.hpp"

#include <algorithm>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// By turns with a limit on ends, with any λ, and with both.
Problem leftConvexity(const Problem& plain, Random& random, int turn) {
  Model model = tactical(0, plain.model().root);
  model.discrete = plain.model().discrete;
  if (turn % 3 != 1) model.maxEnds = random.chance(0.7) ? 2 : 3;
  const int count = plain.customerCount();
  const int skip = random.integer(0, count - 1);
  Objective objective = General{plain.lambda()};
  if (turn % 3 != 0) {
    objective = random.chance(0.5) ? Objective(General{random.weights(count, Numbers::Small)})
                                   : Trimmed{skip, random.integer(1, count - skip)};
  }
  return Problem::onNetwork(plain.network(), plain.demand(), objective, model);
}

double drawnAt(const Curve& curve, double length) {
  const CurvePoint& left =
      *std::find_if(curve.points.rbegin(), curve.points.rend(),
                    [&](const CurvePoint& point) { return !exceeds(point.length, length); });
  const double slope = curve.shape == CurveShape::Staircase ? 0 : left.alpha;
  return left.cost - slope * (length - left.length);
}

/// Where λ rises, ties can delay a proof for long. Its bound and its facility hold all the same.
Result solvedBriefly(const Problem& problem) { return solve(problem, {.timeLimit = 0.05}); }

Result solvedAt(const Problem& problem, double budget) {
  Model model = problem.model();
  model.budget = budget;
  return solvedBriefly(problem.withModel(model));
}

/// Each point has a facility that the model allows, and that is no longer and no dearer.
void requireAttainable(const Problem& problem, const Curve& curve) {
  const double noise = 1e-8 * curve.points.front().cost;
  REQUIRE(curve.points.front().length == 0);
  for (const CurvePoint& point : curve.points) {
    const Evaluation found = evaluate(problem, point.facility.value());
    const Fit fit = fitOf(problem, point.facility.value());
    REQUIRE((fit.ends && fit.root && fit.wholeEdges && point.alpha >= 0));
    REQUIRE(found.length <= point.length + 1e-12 * problem.network().totalLength());
    REQUIRE(found.transportCost <= point.cost + noise);
  }
}

/// Solves across all lengths and within each stretch.
void requireTrueError(const Problem& problem, const Curve& curve) {
  constexpr int kSteps = 24;
  std::vector<double> budgets;
  for (int step = 0; step <= kSteps; ++step) {
    budgets.push_back(problem.network().totalLength() * step / kSteps);
  }
  for (int p = 1; p < sizeOf(curve.points); ++p) {
    budgets.push_back(curve.points[p].length);
    budgets.push_back((curve.points[p - 1].length + curve.points[p].length) / 2);
  }
  const double noise = 1e-8 * curve.points.front().cost;
  for (const double budget : budgets) {
    CAPTURE(budget);
    const Result best = solvedAt(problem, budget);
    REQUIRE(drawnAt(curve, budget) >= best.lowerBound - noise);
    REQUIRE(drawnAt(curve, budget) - curve.error <= best.evaluation.value + noise);
  }
}

} // namespace

TEST_CASE("A quantile's curve has the kink at which the facility jumps", "[curve]") {
  // To serve two of four: the light pair costs (4 − L)/2, and the heavy pair 3·(2 − L)/2.
  const Problem problem(path({4, 50, 2}), {{1, 1, 3, 3}}, Trimmed{2, 1}, tactical(0));
  const Curve curve = tradeOffCurve(problem);
  REQUIRE(curve.shape == CurveShape::Polyline);
  std::vector<double> found;
  for (const CurvePoint& point : curve.points)
    found.insert(found.end(), {point.length, point.cost});
  requireNear(found, std::vector<double>{0, 2, 1, 1.5, 2, 0}, 1e-7, 1);
}

TEST_CASE("A polyline is within its error of single solves", "[curve]") {
  for (int seed = 0; seed < 90; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = leftConvexity(
        random.problem(random.integer(1, 8), static_cast<Numbers>(seed % 4)), random, seed);
    const Curve curve = tradeOffCurve(problem, {.tolerance = 0.02,
                                                .timeLimit = problem.lambdaRises() ? 0.5 : 30,
                                                .keepsFacilities = true});
    const double first = curve.points.front().cost;
    requireAttainable(problem, curve);
    if (!problem.lambdaRises()) REQUIRE(curve.error <= 0.02 * first);
    requireTrueError(problem, curve);
  }
}

TEST_CASE("A curve that is not convex and is cut short keeps within its error", "[curve]") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem plain = random.problem(8, static_cast<Numbers>(seed % 4));
    const Problem problem =
        leftConvexity(seed % 5 == 0 ? madeDiscrete(plain) : plain, random, seed);
    const int maxPoints = random.integer(3, 16);
    const Curve curve = tradeOffCurve(problem, {.maxPoints = maxPoints, .keepsFacilities = true});
    REQUIRE(sizeOf(curve.points) <= maxPoints);
    requireAttainable(problem, curve);
    requireTrueError(problem, curve);
  }
}

TEST_CASE("The error of a polyline is true for any facilities and any bounds", "[curve]") {
  for (int seed = 0; seed < 90; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = leftConvexity(random.problem(8, random.tameNumbers()), random, seed);
    // The optima of another objective are facilities that fit, but are not the best.
    const Problem other(problem.tree(), problem.demand(), Median{}, problem.model());
    Ceiling ceiling(problem);
    Probes budgets;
    Probes prices{{0, {}}};
    for (int solves = 0; solves < 6; ++solves) {
      const double budget = solves == 0 ? 0 : random.real(0, 0.6) * problem.tree().totalLength();
      const Facility facility = solvedAt(random.chance(0.5) ? problem : other, budget).facility;
      const Evaluation found = evaluate(problem, facility);
      ceiling.add({found.length, found.transportCost, 0, facility});
      budgets[budget].bound = random.real(0.9, 1) * solvedAt(problem, budget).lowerBound;

      Model priced = strategic(random.real(0, 9), problem.model().root);
      priced.maxEnds = problem.model().maxEnds;
      prices[priced.alpha].bound =
          random.real(0.9, 1) * solvedBriefly(problem.withModel(priced)).lowerBound;
    }
    Curve curve{CurveShape::Polyline, ceiling.corners(true)};
    for (int p = 0; p + 1 < sizeOf(curve.points); ++p) {
      curve.points[p].alpha = fallBetween(curve.points[p], curve.points[p + 1]);
    }
    for (const Doubt& doubt : doubtsOnCeiling(ceiling, budgets, prices)) {
      curve.error = std::max(curve.error, doubt.height);
    }
    requireAttainable(problem, curve);
    requireTrueError(problem, curve);
  }
}

TEST_CASE("A staircase with few ends or any lambda is complete", "[curve]") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int size = random.integer(2, 7);
    const Numbers numbers = random.tameNumbers();
    const Problem plain = seed % 2 == 0 ? madeDiscrete(random.problem(size, numbers))
                                        : randomNetworkProblem(random, size, numbers, true);
    const Problem problem = leftConvexity(plain, random, seed);
    const Curve curve = tradeOffCurve(problem, {.keepsFacilities = true});
    REQUIRE(curve.error == 0);
    requireAttainable(problem, curve);
    requireTrueError(problem, curve);
  }
}

TEST_CASE("The curve of a path goes on beyond a minimum spanning tree", "[curve]") {
  const Network network(4, {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {1, 2, 5}});
  const Model model{.discrete = true, .maxEnds = 2};
  const Curve curve = tradeOffCurve(Problem::onNetwork(network, {{1, 1, 1, 1}}, Median{}, model));
  REQUIRE(curve.points.back().length == 7);
  REQUIRE(curve.points.back().cost == 0);
}
