#include "model/facility_geometry.hpp"
#include "paper/lp_subedge.hpp"
#include "rooted/rooted_lp.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/random_problem.hpp"

#include <algorithm>
#include <cmath>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

Result solveByLp(const Problem& problem) {
  return solve(problem, {.method = Method::PaperLp, .keepsTrace = true});
}

void requireFeasible(const Problem& problem, const Result& result) {
  const Model& model = problem.model();
  if (problem.isTactical()) REQUIRE(fitsBudget(result.facility, model.budget));
  const std::vector<int>& nodes = result.facility.nodes;
  if (model.root) REQUIRE(std::count(nodes.begin(), nodes.end(), *model.root) == 1);
}

void requireAgreement(const Problem& problem) {
  const Result result = solveByLp(problem);
  requireFeasible(problem, result);
  REQUIRE(result.status == Status::Optimal);
  REQUIRE_FALSE(result.certificate.has_value());
  REQUIRE(result.evaluation.value == near(solveProven(problem).evaluation.value, kOptimalityGap));
}

Problem onPath(int nodeCount, const Objective& objective, const Model& model) {
  return {path(std::vector(nodeCount - 1, 1.0)), {std::vector(nodeCount, 1.0)}, objective, model};
}

} // namespace

TEST_CASE("paper-lp agrees with auto", "[paper-lp]") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int nodeCount = random.integer(1, 12);
    requireAgreement(random.problem(nodeCount, random.tameNumbers()));
  }
}

TEST_CASE("paper-lp works in any units", "[paper-lp]") {
  for (int seed = 0; seed < 25; ++seed) {
    Random random(seed);
    const Problem plain = random.problem(7, Numbers::Ordinary);
    for (const double metre : {1e-9, 1e9}) {
      for (const double person : {1e-9, 1e9}) {
        CAPTURE(seed, metre, person);
        requireAgreement(rescaled(plain, metre, person));
      }
    }
  }
}

TEST_CASE("paper-lp works on tiny and huge numbers side by side", "[paper-lp]") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto amount = [&] { return std::pow(10, random.real(-9, 9)); };
    std::vector<Edge> edges = random.tree(7, random.shape(), Numbers::Unit).edges();
    for (Edge& edge : edges) edge.length = amount();
    std::vector<double> weights(7);
    std::generate(weights.begin(), weights.end(), amount);
    const Objective objective = random.objective(7);
    const Problem problem({7, edges}, {weights}, objective, strategic(amount()));
    // On such numbers auto may leave a gap, but the optimum still lies within it.
    const Result reference = solve(problem);
    const Result result = solveByLp(problem);
    REQUIRE(result.status == Status::Optimal);
    REQUIRE_FALSE(exceeds(reference.lowerBound, result.evaluation.value));
    REQUIRE_FALSE(exceeds(result.lowerBound, reference.evaluation.value));
  }
}

TEST_CASE("Theorems 5.2 and 5.3: the point k-centrum is as good a root as any", "[paper-lp]") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int nodeCount = random.integer(2, 9);
    const Problem any = random.problem(nodeCount, random.tameNumbers());
    Model model = any.model();
    model.root.reset();
    const Problem problem(any.tree(), any.demand(), KCentrum{random.integer(1, nodeCount)}, model);

    double best = kInfinity;
    for (int edge = 0; edge < nodeCount - 1; ++edge) {
      best = std::min(best, bestWithinEdge(problem, edge).value);
    }
    for (model.root = 0; *model.root < nodeCount; ++*model.root) {
      best = std::min(best, solveByLp(problem.withModel(model)).evaluation.value);
    }
    const Result nested = solveByLp(problem);
    REQUIRE(stepsOf<LpStep>(nested).size() == 1);
    REQUIRE(nested.evaluation.value == near(best, kOptimalityGap));
  }
}

TEST_CASE("The rooted LP's bound holds whatever the duals are", "[paper-lp]") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem any = random.problem(6, Numbers::Ordinary);
    Model model = any.model();
    model.root = 0;
    const Problem problem = any.withModel(model);
    const RootedProblem rooted(problem, Point::atNode(0));
    const double known = evaluate(problem, {{0}, {}}).value;
    if (known == 0) continue;
    const RootedLp lp(rooted, dropsOf(problem.lambda()), known);
    LpSolution noise;
    noise.duals.resize(lp.program().rows.size());
    for (double& dual : noise.duals) dual = random.real(-1, 3);
    REQUIRE_FALSE(exceeds(lp.bound(lp.prices(noise)), solveProven(problem).evaluation.value));
  }
}

TEST_CASE("paper-lp traces each root and subedge, and a subedge can win", "[paper-lp]") {
  const Result result = solveByLp({path({10, 1}), {{1, 1, 0}}, Centdian{0.5}, tactical(2)});
  CHECK(result.facility == Facility{{}, {{0, 4, 6}}});
  CHECK(result.evaluation.value == 6);

  std::vector<double> values;
  std::vector<bool> wereBest;
  for (const CandidateStep& step : stepsOf<CandidateStep>(result)) {
    values.push_back(step.value);
    wereBest.push_back(step.isBest);
  }
  CHECK(values == std::vector<double>{8, 8, 9, 6, 10});
  CHECK(wereBest == std::vector{true, false, false, true, false});

  const std::vector<LpStep> programs = stepsOf<LpStep>(result);
  REQUIRE(programs.size() == 3);
  CHECK(programs[0].ranks == std::vector{1, 3});
  requireNear(programs[0].costs, std::vector<double>{0, 8, 0});
  CHECK(programs[0].value == near(8));
  CHECK(programs[0].repaired == Facility{{0}, {{0, 0, 2}}});
}

TEST_CASE("paper-lp finds the point k-centrum first", "[paper-lp]") {
  const Result result = solveByLp({path({10}), {{1, 1}}, Center{}, tactical(2)});
  REQUIRE(stepsOf<PointStep>(result).size() == 1);
  CHECK(stepsOf<PointStep>(result)[0].point == Facility{{}, {{0, 5, 5}}});
  CHECK(result.facility == Facility{{}, {{0, 4, 6}}});
}

TEST_CASE("paper-lp, out of time, gives a feasible facility and claims no more", "[paper-lp]") {
  for (const Problem& problem : {onPath(9, Linear{}, tactical(2)), onPath(9, Center{}, tactical(2)),
                                 onPath(9, Linear{}, strategic(1, 3))}) {
    const Result result = solve(problem, {.method = Method::PaperLp, .timeLimit = 0});
    requireFeasible(problem, result);
    CHECK(result.status == Status::Feasible);
    CHECK(result.lowerBound <= solveProven(problem).evaluation.value);
  }
}

TEST_CASE("paper-lp refuses discrete models and large trees", "[paper-lp]") {
  requireError(
      "continuous", [] { solveByLp(fourTowns({.discrete = true})); },
      ErrorCode::MethodNotApplicable);
  const auto requireLimit = [](int limit, const Objective& objective, const Model& model) {
    checkApplies(onPath(limit, objective, model), Method::PaperLp);
    requireError(
        "auto", [&] { solveByLp(onPath(limit + 1, objective, model)); }, ErrorCode::TooLarge);
  };
  requireLimit(30, Linear{}, tactical(1));
  requireLimit(60, Linear{}, tactical(1, 0));
  requireLimit(100, Centdian{0.5}, tactical(1));
  requireLimit(500, KCentrum{5}, tactical(1));
}
