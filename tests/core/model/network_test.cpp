#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/numeric.hpp"
#include "support/random_facility.hpp"
#include "support/random_network.hpp"
#include "trunkline/operations.hpp"

using namespace trunkline;
using namespace trunkline::testing;

namespace {

const Network kSquare(4, {{0, 1, 1}, {1, 2, 2}, {2, 3, 3}, {3, 0, 4}});

Problem onSquare(Demand demand) {
  return Problem::onNetwork(kSquare, std::move(demand), Median{}, {});
}

} // namespace

TEST_CASE("A network must be connected, and have no edge from a node to itself", "[model]") {
  requireError("edge 1 joins a node to itself", [] { Network(2, {{0, 1, 1}, {1, 1, 1}}); });
  requireError("node 2 is not connected", [] { Network(3, {{0, 1, 1}, {1, 0, 1}}); });
}

TEST_CASE("A network without cycles is taken as a tree", "[model]") {
  const Problem problem = Problem::onNetwork({2, {{0, 1, 4}}}, {{2, 1}}, Center{}, {.budget = 1});
  CHECK_FALSE(problem.hasCycles());
  CHECK(solve(problem, {.method = Method::PaperLp}).evaluation.value == near(2));
}

TEST_CASE("With cycles, a group may be connected either way round", "[model]") {
  CHECK(onSquare({{1, 1}, {{2, 0, 3}, {0, 1, 2, 2}}}).customerCount() == 2);
  requireError("customer 1 are not connected", [] { onSquare({{1, 1}, {{1}, {0, 2}}}); });
}

TEST_CASE("A facility may end inside an edge of a cycle, but not close one", "[model]") {
  const Problem problem = onSquare({{1, 1, 1, 1}});
  const Evaluation open = evaluate(problem, {{}, {{0, 0, 1}, {1, 0, 2}, {2, 0, 3}, {3, 1.5, 4}}});
  CHECK(open.length == 8.5);
  CHECK(open.diameter == 8.5);
  CHECK(evaluate(problem, {{}, {{3, 0.5, 1}}}).distances == std::vector{3.0, 4.0, 3.5, 0.5});
  requireError("edge 3 closes a cycle", [&] {
    (void)evaluate(problem, {{}, {{0, 0, 1}, {1, 0, 2}, {2, 0, 3}, {3, 0, 4}}});
  });
  requireError(
      "needs a tree", [&] { (void)repair(problem, 0, std::vector(4, 0.0)); },
      ErrorCode::MethodNotApplicable);
}

TEST_CASE("With cycles, everyone takes a shortest way", "[model]") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = randomNetworkProblem(random, 10, random.tameNumbers(), seed % 2 == 1);
    const Network& network = problem.network();
    NodeSet nodes = 0;
    for (const int node : randomGroup(random, network, 0)) nodes |= 1U << node;
    const Facility facility = *shortestTreeOn(network, nodes);
    const Evaluation result = evaluate(problem, facility);
    const NaiveEvaluation naive = naiveEvaluate(problem, facility);
    requireNear(result.distances, naive.distances);
    REQUIRE(result.value == near(naive.value));
    if (problem.hasExtensions()) continue;

    for (int start = 0; start < network.nodeCount(); ++start) {
      double walked = 0;
      int node = start;
      for (; result.ways[node] >= 0; node = network.edge(result.ways[node]).otherEnd(node)) {
        walked += network.edge(result.ways[node]).length;
      }
      REQUIRE(holds(nodes, node));
      REQUIRE(walked == near(naive.distances[start]));
    }
  }
}
