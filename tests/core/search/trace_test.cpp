#include "search/trace_recorder.hpp"

#include "support/expect.hpp"
#include "support/random_discrete.hpp"

#include <map>

using namespace trunkline;
using namespace trunkline::testing;

TEST_CASE("The demand on each edge explains a continuous optimum") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = random.problem(random.integer(2, 20), Numbers::Ordinary);
    const Result result = solve(problem, {.keepsTrace = true});
    const auto& [demands, alpha] = std::get<DemandStep>(result.trace->steps.back());
    std::vector<double> built(demands.size());
    for (const auto& [edge, start, end] : result.facility.segments) built[edge] = end - start;
    for (int j = 0; j < problem.tree().edgeCount(); ++j) {
      if (demands[j] > alpha * (1 + 1e-6)) REQUIRE(built[j] == problem.tree().edge(j).length);
      if (demands[j] < alpha * (1 - 1e-6)) REQUIRE(built[j] == 0);
    }
  }
}

TEST_CASE("A branch-and-bound trace is a tree with rising bounds, and leaves the answer as it is") {
  int children = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = randomDiscreteProblem(random, 20, random.tameNumbers(), seed % 2 == 0);
    const Result result = solve(problem, {.keepsTrace = true});
    const Result untraced = solve(problem);
    REQUIRE_FALSE(untraced.trace);
    REQUIRE(result.facility == untraced.facility);

    std::map<int, BranchStep> seen;
    for (const Step& step : result.trace->steps) {
      const auto* node = std::get_if<BranchStep>(&step);
      if (node == nullptr) continue;
      if (node->parent) {
        REQUIRE(seen.at(*node->parent).fate == BranchStep::Fate::Branched);
        REQUIRE(node->bound >= seen.at(*node->parent).bound);
        ++children;
      }
      if (node->fate == BranchStep::Fate::Pruned)
        REQUIRE(node->bound >= node->bestValue * (1 - 1e-9));
      if (node->found)
        REQUIRE(evaluate(problem, *node->found).value <= node->bestValue * (1 + 1e-12));
      REQUIRE(seen.emplace(node->id, *node).second);
    }
  }
  REQUIRE(children > 300);
}

TEST_CASE("A trace is bounded, and keeps room for its conclusion") {
  const int size = GENERATE(1, 100'000);
  TraceRecorder recorder;
  for (int i = 0; i < 2 * Trace::kMostSteps; ++i) {
    recorder.record([&] { return DemandStep{std::vector<double>(size), 0}; }, false);
  }
  recorder.record([] { return PointStep{}; }, true);
  const Trace trace = std::move(recorder).finish();
  REQUIRE(trace.isTruncated);
  REQUIRE(std::ssize(trace.steps) <= std::min(Trace::kMostSteps, Trace::kMostNumbers / size));
  REQUIRE(std::holds_alternative<PointStep>(trace.steps.back()));
}
