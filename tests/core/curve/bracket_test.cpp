#include "curve/doubts.hpp"
#include "curve/envelope.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/numeric.hpp"
#include "support/random_network.hpp"
#include "trunkline/curve.hpp"

#include <algorithm>
#include <utility>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

using Points = std::vector<CurvePoint>;

Points everyFacilityOf(const Problem& problem) {
  Model model = strategic(0, problem.model().root);
  model.discrete = true;
  Points all;
  for (const Candidate& one : enumerateFacilities(problem.withModel(model))) {
    all.push_back({one.length, one.value, 0, {}});
  }
  return all;
}

/// The least value among the points, at a budget or a price.
double bestAmong(const Points& points, bool isBudget, double amount) {
  double best = kInfinity;
  for (const CurvePoint& point : points) {
    if (isBudget && exceeds(point.length, amount)) continue;
    best = std::min(best, point.cost + (isBudget ? 0 : amount * point.length));
  }
  return best;
}

/// A staircase is furthest off where a facility just fits, and a chain at one of its own prices.
double trueErrorOf(const Points& known, const Points& all, bool isStaircase) {
  std::vector<double> amounts{0};
  if (isStaircase) {
    for (const CurvePoint& point : all) amounts.push_back(point.length);
  } else {
    for (int p = 1; p < sizeOf(known); ++p) amounts.push_back(fallBetween(known[p - 1], known[p]));
  }
  double error = 0;
  for (const double amount : amounts) {
    error = std::max(error,
                     bestAmong(known, isStaircase, amount) - bestAmong(all, isStaircase, amount));
  }
  return error;
}

void requireRealPoints(const Problem& problem, const Curve& curve) {
  REQUIRE(curve.shape == (problem.isTactical() ? CurveShape::Staircase : CurveShape::Chain));
  REQUIRE(curve.points.front().length == 0);
  double previous = -1;
  for (const CurvePoint& point : curve.points) {
    const Evaluation evaluation = evaluate(problem, point.facility.value());
    REQUIRE(evaluation.length == near(point.length));
    REQUIRE(evaluation.transportCost == near(point.cost, 1e-12, curve.points.front().cost));
    REQUIRE(point.length > std::exchange(previous, point.length));
  }
}

Problem smallProblemWithCycles(Random& random, int seed) {
  const int size = random.integer(2, 8);
  return randomNetworkProblem(random, size, static_cast<Numbers>(seed % 4), seed % 3 == 0);
}

} // namespace

TEST_CASE("A full curve on a network with cycles is that of enumeration", "[curve]") {
  for (int seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = smallProblemWithCycles(random, seed);
    const Curve curve = tradeOffCurve(problem, {.keepsFacilities = true});
    requireRealPoints(problem, curve);
    REQUIRE(curve.error == 0);
    REQUIRE(trueErrorOf(curve.points, everyFacilityOf(problem), problem.isTactical()) <=
            1e-8 * curve.points[0].cost);
    if (!problem.isTactical()) continue;
    const NodeSet everyNode = (1U << problem.network().nodeCount()) - 1;
    const Facility spanning = shortestTreeOn(problem.network(), everyNode).value();
    REQUIRE(curve.points.back().length == near(evaluate(problem, spanning).length));
  }
}

TEST_CASE("A curve of stopped solves stays within its stated error", "[curve]") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = randomNetworkProblem(random, 10, random.tameNumbers(), seed % 3 == 0);
    const int maxPoints = random.integer(3, 30);
    const Curve curve = tradeOffCurve(
        problem,
        {.maxPoints = maxPoints, .timeLimit = 0.002 * (seed % 5), .keepsFacilities = true});
    requireRealPoints(problem, curve);
    REQUIRE(sizeOf(curve.points) <= maxPoints);
    REQUIRE(curve.error <= curve.points[0].cost);
    REQUIRE(trueErrorOf(curve.points, everyFacilityOf(problem), problem.isTactical()) <=
            curve.error + 1e-8 * curve.points[0].cost);
  }
}

TEST_CASE("Doubts cover the true curve, whatever was found and however weak the bounds",
          "[curve]") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const bool isStaircase = seed % 2 == 0;
    const Points all = everyFacilityOf(smallProblemWithCycles(random, seed / 2));
    Points found{*std::find_if(all.begin(), all.end(),
                               [](const CurvePoint& point) { return point.length == 0; })};
    double longest = 0;
    for (const CurvePoint& point : all) {
      longest = std::max(longest, point.length);
      if (random.chance(0.3)) found.push_back(point);
    }
    found = isStaircase ? stepsOf(found) : cornersOf(found);

    const double scale = found.front().cost;
    const double range = isStaircase ? longest : 4 * scale / (1 + longest);
    Probes probes;
    for (int probe = 0; probe < 20; ++probe) {
      const double at = probe > 0 ? random.real(0, range) : isStaircase ? longest : 0;
      probes[at].bound = bestAmong(all, isStaircase, at) * std::min(1.0, random.real(0.7, 1.3));
    }
    double error = 0;
    for (const Doubt& doubt :
         isStaircase ? doubtsOnSteps(found, probes, longest) : doubtsOnChords(found, probes)) {
      error = std::max(error, doubt.height);
    }
    REQUIRE(trueErrorOf(found, all, isStaircase) <= error + 1e-8 * scale);
  }
}

TEST_CASE("A solve that never ends does not hold up a curve without a time limit", "[curve]") {
  for (Model model : {tactical(0), strategic(0)}) {
    model.discrete = true;
    Random random(1);
    const Problem problem = gridProblem(random, 12, Numbers::Ordinary, Linear{}, model);
    const Curve curve =
        tradeOffCurve(problem, {.maxPoints = 7, .timeLimit = kInfinity, .keepsFacilities = true});
    requireRealPoints(problem, curve);
    REQUIRE(curve.points.size() >= 6);
    REQUIRE(curve.error > 0);
  }
}
