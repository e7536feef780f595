#include "cycles/annealing/annealer.hpp"
#include "cycles/annealing/running_cost.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_network.hpp"

#include <algorithm>
#include <array>

using namespace trunkline;
using namespace trunkline::cycles;
using namespace trunkline::testing;

TEST_CASE("Moves keep a tree, its distances and its cost right, whether kept or undone",
          "[cycles]") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem base = randomNetworkProblem(random, 12, random.tameNumbers(), seed % 2 == 1);
    if (seed % 4 > 1) base = madeNonConvex(random, base);
    const Network& network = base.network();
    const NetworkProblem problem(base);
    if (std::ranges::count(problem.lambda(), 0) == problem.customerCount()) continue;
    const Matrix d = allPairs(network);
    const int start = base.model().root.value_or(0);
    LinkedTree tree(network, {{start}, {}});
    LiveDistances distances(problem, {start});
    RunningCost cost(problem, distances, true);
    Dice dice;
    Moves moves(problem, tree, distances, dice);
    std::vector<int> added;
    std::vector<int> removed;
    for (int move = 0; move < 60; ++move) {
      if (!moves.makeOne()) continue;
      tree.listChanges(added, removed);
      const Changes changes = distances.change(added, removed);
      const double expected = cost.after(changes).value;
      const double due = naiveEvaluate(base, {tree.nodes(), {}}, d).transportCost;
      REQUIRE((expected == near(due, 1e-9, 1) || (expected > due && !problem.lambdaRises())));
      if (random.chance(0.5)) {
        tree.keep();
        distances.keep();
        cost.keep(expected, sizeOf(changes));
      } else {
        tree.undo();
        distances.undo();
      }
      Facility facility{tree.nodes(), {}};
      for (int edge = 0; edge < network.edgeCount(); ++edge) {
        if (tree.isBuilt(edge)) facility.segments.push_back({edge, 0, network.edge(edge).length});
      }
      REQUIRE(facility.segments.size() + 1 == facility.nodes.size());
      const Evaluation afresh = evaluate(base, facility);
      REQUIRE(tree.length() == near(afresh.length, 1e-12, network.totalLength()));
      REQUIRE(afresh.ends <= base.model().maxEnds.value_or(afresh.ends));
      if (base.model().root) REQUIRE(tree.holds(start));
      const std::vector<double> all = naiveEvaluate(base, {tree.nodes(), {}}, d).costs;
      std::vector<double> paying;
      for (int i = 0; i < sizeOf(all); ++i) {
        if (base.weights()[i] > 0) paying.push_back(all[i]);
      }
      requireNear(distances.costs(), paying);
    }
  }
}

TEST_CASE("The rank tangent touches the ordered median from above", "[cycles]") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = random.integer(1, 12);
    const std::vector<double> lambda = expandLambda(random.objective(count), count);
    const std::vector<double> fitted = random.weights(count, random.tameNumbers());
    const std::vector<double> other = random.weights(count, random.tameNumbers());
    RankTangent tangent(lambda);
    double value = tangent.fit(fitted);
    REQUIRE(value == near(naiveOrderedMedian(lambda, fitted)));
    for (int i = 0; i < count; ++i) value += tangent.at(other[i]) - tangent.at(fitted[i]);
    REQUIRE(value >= naiveOrderedMedian(lambda, other) - 1e-10);
  }
}

TEST_CASE("Annealing alone nearly always finds the optimum of a small network", "[cycles]") {
  int tried = 0;
  int found = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Problem base = randomNetworkProblem(random, 10, Numbers::Ordinary, false);
    if (seed % 2 == 1) base = madeNonConvex(random, base);
    const Options options;
    Search search(base, options);
    Agenda agenda(search, 1);
    const NetworkProblem problem(base);
    Incumbent incumbent(agenda, problem);
    incumbent.offer(std::array{base.model().root.value_or(0)});
    const double optimum = optimumOnNetwork(base);
    if (incumbent.value() == near(optimum)) continue;
    Annealer(agenda, problem, incumbent).run(incumbent.facility(), 0.3, 20'000, kInfinity);
    ++tried;
    if (incumbent.value() == near(optimum)) ++found;
  }
  CHECK(tried > 100);
  CHECK(found > 0.9 * tried);
}
