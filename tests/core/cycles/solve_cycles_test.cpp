// TRUNKLINE_CAMPAIGN sets the number of seeds for a long run.

#include "cycles/branch_and_cut.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/random_network.hpp"

#include <array>
#include <cmath>
#include <cstdlib>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

int seedCount(int usual) {
  const char* given = std::getenv("TRUNKLINE_CAMPAIGN");
  return given == nullptr ? usual : std::atoi(given);
}

Problem smallNetworkProblem(int seed) {
  Random random(seed);
  const int nodeCount = random.integer(2, seed % 10 == 0 ? 12 : 8);
  return randomNetworkProblem(random, nodeCount, static_cast<Numbers>(random.integer(0, 3)),
                              seed % 2 == 1);
}

Problem smallNonConvexProblem(int seed) {
  Random random(seed);
  const int nodeCount = random.integer(4, seed % 10 == 0 ? 10 : 8);
  const auto numbers = static_cast<Numbers>(random.integer(0, 3));
  return madeNonConvex(random, randomNetworkProblem(random, nodeCount, numbers, seed % 2 == 1));
}

void requireProven(const Problem& problem, const Result& result, double optimum) {
  CAPTURE(result.evaluation.value, result.lowerBound, optimum);
  requireSoundOnNetwork(problem, result);
  REQUIRE(result.status == Status::Optimal);
  REQUIRE(result.evaluation.value == near(optimum, kOptimalityGap));
  REQUIRE(result.lowerBound <= optimum * (1 + 4 * kRoundingSlack));
}

/// Nothing if the search's preconditions do not hold.
std::optional<Result> solveWithoutAnnealing(const Problem& base) {
  const Options options;
  Search search(base, options);
  const cycles::NetworkProblem problem(base);
  const cycles::Arcs arcs(problem);
  Agenda agenda(search, 1);
  agenda.loosenCutoff();
  cycles::Incumbent incumbent(agenda, problem);
  cycles::Region region(arcs);
  if (base.model().root) region.require(*base.model().root);
  incumbent.offer(std::array{base.model().root.value_or(0)});
  if (incumbent.value() == 0) return {};
  branchAndCut(agenda, problem, incumbent, region, cycles::Annealing::Off);
  return std::move(search).finish();
}

Network ringOf(int nodeCount) {
  std::vector<Edge> edges(nodeCount);
  for (int node = 0; node < nodeCount; ++node) edges[node] = {node, (node + 1) % nodeCount, 1};
  return {nodeCount, edges};
}

Problem onRing(int nodeCount, Model model) {
  return Problem::onNetwork(ringOf(nodeCount), {std::vector(nodeCount, 1.0)}, Median{}, model);
}

} // namespace

TEST_CASE("With cycles, the optimum is that of enumeration", "[discrete][cycles]") {
  for (int seed = 0; seed < seedCount(3000); ++seed) {
    CAPTURE(seed);
    const Problem problem = smallNetworkProblem(seed);
    const double optimum = optimumOnNetwork(problem);
    requireProven(problem, solve(problem), optimum);
    if (const auto unaided = solveWithoutAnnealing(problem))
      requireProven(problem, *unaided, optimum);
  }
}

TEST_CASE("With cycles, few ends and any lambda, the optimum is that of enumeration",
          "[discrete][cycles]") {
  for (int seed = 0; seed < seedCount(3000); ++seed) {
    CAPTURE(seed);
    const Problem problem = smallNonConvexProblem(seed);
    const double optimum = optimumOnNetwork(problem);
    requireProven(problem, solve(problem), optimum);
    if (const auto unaided = solveWithoutAnnealing(problem))
      requireProven(problem, *unaided, optimum);
  }
}

TEST_CASE("On larger networks, the search agrees with itself unaided", "[discrete][cycles]") {
  for (int seed = 0; seed < seedCount(3000) / 50; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    // A λ that zigzags can take minutes on the larger size.
    const bool isConvex = seed % 4 < 2;
    Problem problem =
        randomNetworkProblem(random, isConvex ? 22 : 16, random.tameNumbers(), seed % 2 == 1);
    if (!isConvex) problem = madeNonConvex(random, problem);
    const Result result = solve(problem);
    REQUIRE(result.status == Status::Optimal);
    if (const auto unaided = solveWithoutAnnealing(problem))
      requireProven(problem, *unaided, result.evaluation.value);
  }
}

TEST_CASE("An edge too long to walk leaves the tree's optimum", "[discrete][cycles]") {
  for (int seed = 0; seed < seedCount(3000) / 50; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem drawn = random.problem(40, random.tameNumbers());
    Model model = drawn.model();
    model.discrete = true;
    std::vector<Edge> edges = drawn.tree().edges();
    edges.push_back({0, 1, drawn.tree().totalLength() + 1});
    const Problem problem =
        Problem::onNetwork({40, edges}, drawn.demand(), Custom{drawn.lambda()}, model);
    requireProven(problem, solve(problem), solve(drawn.withModel(model)).evaluation.value);
  }
}

TEST_CASE("With cycles, units do not matter", "[discrete][cycles]") {
  for (int seed = 0; seed < seedCount(3000) / 10; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem plain = randomNetworkProblem(random, 8, random.tameNumbers(), false);
    const double length = std::pow(10, random.integer(-60, 60));
    const double weight = std::pow(10, random.integer(-60, 60));
    Problem scaled = rescaled(plain, length, weight);
    if (seed % 2 == 1) {
      Random twin = random;
      plain = madeNonConvex(random, plain);
      scaled = madeNonConvex(twin, scaled);
    }
    requireProven(scaled, solve(scaled), optimumOnNetwork(plain) * length * weight);
  }
}

TEST_CASE("Wherever a solve with cycles is stopped, its bound is true", "[discrete][cycles]") {
  int unproven = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const Problem problem = seed < 300 ? smallNetworkProblem(seed) : smallNonConvexProblem(seed);
    const double optimum = optimumOnNetwork(problem);
    const double seconds = solve(problem).statistics.seconds;
    for (const double share : {0.0, 0.3, 0.6, 0.8}) {
      const Result result = solve(problem, {.timeLimit = share * seconds});
      requireSoundOnNetwork(problem, result);
      REQUIRE(result.lowerBound <= optimum * (1 + 4 * kRoundingSlack));
      if (share == 0 && result.status == Status::Feasible) ++unproven;
    }
  }
  CHECK(unproven > 300);
}

TEST_CASE("With cycles, progress is monotone and can stop the solve", "[discrete][cycles]") {
  Random random(1);
  const Problem problem = gridProblem(random, 40, Numbers::Ordinary, KCentrum{160}, tactical(900));
  std::vector<Result> results;
  const auto note = [&](const Result& report) {
    results.push_back(report);
    return sizeOf(results) < 4;
  };
  const Result last = solve(problem, {.onProgress = note});
  REQUIRE(sizeOf(results) == 4);
  CHECK(last.status == Status::Feasible);
  results.push_back(last);
  for (int i = 1; i < sizeOf(results); ++i) {
    requireSoundOnNetwork(problem, results[i]);
    CHECK(results[i].evaluation.value <= results[i - 1].evaluation.value);
    CHECK(results[i].lowerBound >= results[i - 1].lowerBound);
  }
}

TEST_CASE("A solve with cycles is repeatable, and its trace ends on its facility",
          "[discrete][cycles]") {
  Random random(3);
  const Problem problem = gridProblem(random, 5, Numbers::Ordinary, KCentrum{3}, tactical(30));
  const Result result = solve(problem, {.keepsTrace = true});
  CHECK(result.method == "branch-and-cut");
  CHECK(result.facility == solve(problem).facility);
  Facility lastFound;
  for (const BranchStep& step : stepsOf<BranchStep>(result))
    lastFound = step.found.value_or(lastFound);
  CHECK(lastFound == result.facility);
}

TEST_CASE("With cycles, branches that change no counted cost are left out", "[cycles]") {
  const Problem problem = Problem::onNetwork(ringOf(6), {{1, 0, 1, 0, 0, 0}}, Median{},
                                             {.discrete = true, .budget = 100});
  const Result result = solve(problem);
  CHECK(result.evaluation.value == 0);
  CHECK(result.facility.nodes == std::vector{0, 1, 2});
}

TEST_CASE("A path may need an edge that no minimum spanning tree has", "[cycles]") {
  const Network wheel(4, {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {1, 2, 1.5}});
  Model model{.type = ModelType::Strategic, .discrete = true, .alpha = 1, .maxEnds = 2};
  const Problem problem = Problem::onNetwork(wheel, {{9, 9, 9, 9}}, Median{}, model);
  requireProven(problem, solve(problem), 3.5);
  // A free length is no reason to build everything.
  model.alpha = 0;
  requireProven(problem.withModel(model), solve(problem.withModel(model)), 0);
}

TEST_CASE("With cycles, no branch is kept for a customer who is left out", "[cycles]") {
  const Problem problem = Problem::onNetwork(ringOf(8), {{1, 1, 0, 0, 1, 0, 0, 0}}, Trimmed{1, 2},
                                             {.discrete = true, .budget = 3});
  const Result result = solve(problem);
  CHECK(result.evaluation.value == 0);
  CHECK(result.facility.nodes == std::vector{0, 1});
}

TEST_CASE("What needs a tree is refused with the way on", "[cycles]") {
  constexpr ErrorCode kRefused = ErrorCode::MethodNotApplicable;
  const Model priced{.type = ModelType::Strategic, .discrete = true, .alpha = 1};
  Model withBeta = priced;
  withBeta.beta = 1;
  requireError(
      "Switch to a discrete model", [&] { (void)solve(onRing(4, tactical(1))); }, kRefused);
  requireError(
      "Set beta to 0", [&] { (void)solve(onRing(4, withBeta)); }, kRefused);
  for (const Method method : {Method::PaperLp, Method::PaperSubmodular, Method::PaperDp}) {
    requireError(
        "Use the method auto", [&] { checkApplies(onRing(4, priced), method); }, kRefused);
  }
  requireError(
      "at most 20,000 nodes, and this one has 20,001", [&] { (void)solve(onRing(20'001, priced)); },
      ErrorCode::TooLarge);
}
