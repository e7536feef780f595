#include "tips/solve_tips.hpp"

#include "support/every_order.hpp"
#include "support/expect.hpp"
#include "support/random_discrete.hpp"
#include "support/random_network.hpp"
#include "trunkline/operations.hpp"

#include <cstdlib>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// TRUNKLINE_CAMPAIGN sets the number for a long run.
int tipSeeds(int usual) {
  const char* wanted = std::getenv("TRUNKLINE_CAMPAIGN");
  return wanted == nullptr ? usual : std::stoi(wanted);
}

Result solveWithoutGuesses(const Problem& problem) {
  const Options options;
  Search search(problem, options);
  solveByTips(search, tips::Guessing::Off);
  return std::move(search).finish();
}

void requireFits(const Problem& problem, const Result& result) {
  const Fit fit = fitOf(problem, result.facility);
  REQUIRE((fit.budget && fit.root && fit.wholeEdges && fit.ends));
  REQUIRE(result.evaluation.value == evaluate(problem, result.facility).value);
}

/// The reference may be off by this share of the value, or of `scale`.
void requireTipOptimum(const Problem& problem, double optimum, double scale = 0) {
  for (const bool guesses : {true, false}) {
    if (!guesses && problem.isConvex()) break;
    const Result result = guesses ? solve(problem) : solveWithoutGuesses(problem);
    CAPTURE(guesses, result.method, result.evaluation.value, result.lowerBound, optimum);
    requireFits(problem, result);
    REQUIRE(result.status == Status::Optimal);
    REQUIRE(result.evaluation.value == near(optimum, 2 * kOptimalityGap, scale));
    REQUIRE(result.lowerBound <= optimum * (1 + 4 * kRoundingSlack) + kOptimalityGap * scale);
  }
}

double optimumWithFewEnds(const Problem& problem) {
  std::vector<bool> hasFewEnds(1U << problem.tree().nodeCount());
  for (const Candidate& tree : enumerateFacilities(problem)) hasFewEnds[tree.nodes] = true;
  double least = kInfinity;
  for (const Candidate& tree : enumerateSubtrees(problem)) {
    if (hasFewEnds[tree.nodes]) least = std::min(least, tree.value);
  }
  return least;
}

Problem withoutRises(Random& random, const Problem& problem) {
  Model model = problem.model();
  model.maxEnds = random.integer(2, 4);
  model.alpha /= random.integer(1, 8);
  return problem.withModel(model);
}

} // namespace

TEST_CASE("Few ends and any λ agree with enumeration, with whole edges and every extension",
          "[discrete]") {
  for (int seed = 0; seed < tipSeeds(4000); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto numbers = static_cast<Numbers>(random.integer(0, 3));
    const Problem convex =
        randomDiscreteProblem(random, random.integer(1, 10), numbers, random.chance(0.4));
    const Problem problem = madeNonConvex(random, convex);
    requireTipOptimum(problem, optimumWithFewEnds(problem));
  }
}

TEST_CASE("Few ends with partial edges agree with a linear program for each choice of leaves") {
  for (int seed = 0; seed < tipSeeds(1000); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem =
        withoutRises(random, random.problem(random.integer(2, 8), random.tameNumbers()));
    requireTipOptimum(problem, optimumByEveryOrder(problem), 1);
  }
}

TEST_CASE("Any λ with partial edges agrees with a linear program for each order of the customers") {
  for (int seed = 0; seed < tipSeeds(1000); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem =
        madeNonConvex(random, random.problem(random.integer(1, random.chance(0.1) ? 6 : 5),
                                             random.tameNumbers()));
    requireTipOptimum(problem, optimumByEveryOrder(problem), 1);
  }
}

TEST_CASE("On larger trees the optimum does not depend on units, guesses or the first root") {
  for (int seed = 0; seed < tipSeeds(150); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Numbers numbers = random.tameNumbers();
    const Problem problem = madeNonConvex(random, random.problem(random.integer(7, 13), numbers));
    const Result result = solve(problem);
    const double optimum = result.evaluation.value;
    REQUIRE(result.status == Status::Optimal);
    REQUIRE(optimum <= solve(madeDiscrete(problem)).evaluation.value * (1 + kOptimalityGap));

    const double lengthUnit = std::ldexp(1, random.integer(-30, 30));
    const double weightUnit = std::ldexp(1, random.integer(-30, 30));
    requireTipOptimum(rescaled(problem, lengthUnit, weightUnit), optimum * lengthUnit * weightUnit);
    if (result.facility.nodes.empty() || problem.model().root) continue;
    Model rooted = problem.model();
    rooted.root = result.facility.nodes.back();
    requireTipOptimum(problem.withModel(rooted), optimum);
  }
}

// Where the optimum is a millionth of the costs at stake, its ninth digit is beyond doubles.
TEST_CASE(
    "Numbers over six orders give true bounds, and proofs unless the optimum nearly vanishes") {
  for (int seed = 0; seed < tipSeeds(500); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem =
        madeNonConvex(random, random.problem(random.integer(2, 10), Numbers::Spread));
    const Result result = solve(problem);
    requireFits(problem, result);
    const Facility point{{problem.model().root.value_or(0)}, {}};
    const double atStake = evaluate(problem, point).value;
    REQUIRE(result.lowerBound <= optimumWithFewEnds(madeDiscrete(problem)) * (1 + kOptimalityGap));
    REQUIRE(result.evaluation.value - result.lowerBound <=
            kOptimalityGap * result.evaluation.value + kRoundingSlack * atStake);
  }
}

TEST_CASE(
    "On trees too large for cutting planes, a trimmed mean is the best over who is left out") {
  for (int seed = 0; seed < tipSeeds(20); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = random.integer(45, 70);
    const Numbers numbers = random.tameNumbers();
    const Tree tree = random.tree(count, seed % 2 == 0 ? Shape::Star : Shape::Random, numbers);
    const std::vector<double> weights = random.weights(count, numbers);
    Model model = random.model(tree, weights, numbers);
    model.alpha /= count;
    const int k = random.chance(0.5) ? 1 : random.integer(1, count - 1);
    double optimum = kInfinity;
    for (int node = 0; node < count; ++node) {
      Demand others{weights};
      others.weights[node] = 0;
      optimum = std::min(optimum, solveProven({tree, others, KCentrum{k}, model}).evaluation.value);
    }
    requireTipOptimum({tree, {weights}, Trimmed{1, k}, model}, optimum, 1);
  }
}

TEST_CASE("A limit that the free optimum meets keeps its route and its certificate") {
  const Tree star(4, {{0, 1, 4}, {0, 2, 4}, {0, 3, 4}});
  const Demand demand{{1, 3, 2.5, 2}};
  const Result met = solve({star, demand, Median{}, {.budget = 6, .maxEnds = 2}});
  CHECK(met.method == "threshold-search");
  CHECK(met.certificate);
  CHECK(met.evaluation.value == 13);

  const Result binding = solve({star, demand, Median{}, {.budget = 12, .maxEnds = 2}});
  CHECK(binding.method == "tip-search");
  CHECK_FALSE(binding.certificate);
  CHECK(binding.facility == Facility{{0, 1, 2}, {{0, 0, 4}, {1, 0, 4}}});
}

TEST_CASE("Nothing is built for those who are left out") {
  const Tree road(4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 50}});
  for (const bool isDiscrete : {false, true}) {
    const Result result =
        solve({road, {{1, 1, 1, 1}}, Trimmed{1, 3}, {.discrete = isDiscrete, .budget = 40}});
    CHECK(result.evaluation.value == 0);
    CHECK(result.evaluation.length == 2);
  }
}

TEST_CASE(
    "Equal numbers, which make whole ranges of facilities optimal, do not prolong the proof") {
  const auto nodesToProve = [](const Problem& problem) {
    const Result result = solve(problem, {.timeLimit = 60});
    CHECK(result.status == Status::Optimal);
    return result.statistics.nodes;
  };
  std::vector<Edge> road;
  for (int node = 1; node < 9; ++node) road.push_back({node - 1, node, 1});
  const Model priced{.type = ModelType::Strategic, .alpha = 0.5};
  CHECK(nodesToProve({Tree(9, road), {std::vector(9, 1.0)}, Trimmed{3, 1}, priced}) < 1000);

  // So many tie here that only the few ways to leave one out keep the enumeration short.
  Random random(1);
  const Tree bush = random.tree(60, Shape::Random, Numbers::Unit);
  CHECK(nodesToProve({bush,
                      {std::vector(60, 1.0)},
                      Trimmed{1, 1},
                      {.type = ModelType::Strategic, .alpha = 1.0 / 31}}) < 1000);

  const Tree fork(7, {{0, 1, 1}, {2, 0, 4.5}, {2, 3, 4.5}, {4, 3, 0}, {4, 5, 0}, {6, 1, 4.5}});
  CHECK(nodesToProve({fork,
                      {{1, 2, 1, 1, 2, 2, 0}},
                      General{{1, 3, 0, 2, 2, 0.5}},
                      {.type = ModelType::Strategic, .alpha = 6}}) < 1000);
}

TEST_CASE("An optimum of 0 that takes just the whole budget is reached") {
  const Tree tree(6, {{1, 0, 0.004989702881321276},
                      {0, 2, 87.81725196953101},
                      {3, 2, 0.04170259059237635},
                      {4, 1, 2.5458708237045538},
                      {5, 2, 0.00225476072853504}});
  const Demand demand{{0.0044062013213754, 3.40750801929247, 0, 0.00283857979495798,
                       2.690387126049859, 0.29512746407470114}};
  const Result result =
      solve({tree, demand, Trimmed{2, 4}, {.budget = 2.550860526585875, .maxEnds = 2}});
  CHECK(result.evaluation.value == 0);
  CHECK(result.status == Status::Optimal);
}

TEST_CASE("A stopped search keeps a facility that fits, and a true bound") {
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = madeNonConvex(random, random.problem(12, Numbers::Ordinary));
    const Result stopped = solve(problem, {.timeLimit = seed * 2e-5});
    requireFits(problem, stopped);
    CHECK(stopped.lowerBound <= solve(problem).evaluation.value * (1 + kRoundingSlack));
  }
}

TEST_CASE("The paper's methods say why they refuse few ends and a λ that rises") {
  const Tree road(3, {{0, 1, 1}, {1, 2, 1}});
  const Model model{.type = ModelType::Strategic, .discrete = true, .alpha = 1};
  Model limited = model;
  limited.maxEnds = 2;
  for (const Method method : {Method::PaperLp, Method::PaperSubmodular, Method::PaperDp}) {
    requireError(
        "never rises",
        [&] {
          checkApplies({road, {{1, 1, 1}}, Trimmed{1, 1}, model}, method);
        },
        ErrorCode::MethodNotApplicable);
    requireError(
        "limit the ends",
        [&] {
          checkApplies({road, {{1, 1, 1}}, Median{}, limited}, method);
        },
        ErrorCode::MethodNotApplicable);
  }
  CHECK(solve({road, {{1, 1, 1}}, General{{2, 2, 1}}, model}).method == "threshold-search");
}
