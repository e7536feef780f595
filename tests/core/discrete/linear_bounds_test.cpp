#include "discrete/bounds/greedy_gains.hpp"
#include "discrete/bounds/threshold_cost.hpp"
#include "discrete/selections.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_discrete.hpp"

#include <algorithm>
#include <numeric>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

NaiveEvaluation naiveOf(const SubtreeProblem& problem, const Subtree& built) {
  Facility corners;
  for (int v = 0; v < sizeOf(built); ++v) {
    if (built[v]) corners.nodes.push_back(problem.tree().node(v));
  }
  return naiveEvaluate(problem.base(), corners);
}

/// Any order, or one in which each edge follows its parent.
std::vector<int> randomOrder(Random& random, const OpenEdges& edges, bool isConnected) {
  std::vector<double> keys(edges.size());
  for (int j = 0; j < sizeOf(edges); ++j) {
    keys[j] =
        random.real(0.1, 1) + (isConnected && edges[j].parent >= 0 ? keys[edges[j].parent] : 0);
  }
  std::vector<int> order(edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return keys[a] < keys[b]; });
  return order;
}

} // namespace

TEST_CASE("SortedCosts follows the ordered median as costs fall", "[discrete]") {
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int m = random.integer(1, 40);
    const std::vector<double> lambda = expandLambda(random.objective(m), m);
    std::vector<double> costs = random.weights(m, static_cast<Numbers>(seed % 4));
    SortedCosts sorted(lambda, costs, random.chance(0.2) ? m : random.integer(1, 6));
    for (int step = 0; step < 2 * m; ++step) {
      const double before = naiveOrderedMedian(lambda, costs);
      const int first = random.integer(0, m - 1);
      const int count = random.chance(0.7) ? 1 : random.integer(0, m - first);
      const std::span<double> lowered = std::span(costs).subspan(first, count);
      for (double& cost : lowered) {
        cost = random.chance(0.5) ? std::min(cost, costs[random.integer(0, m - 1)])
                                  : cost * random.integer(0, 3) / 4;
      }
      REQUIRE(sorted.lower(first, lowered) ==
              near(before - naiveOrderedMedian(lambda, costs), kRoundingSlack, before));
    }
  }
}

TEST_CASE("GrowingDiameter follows the greatest distance among the vertices", "[discrete]") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n = random.integer(1, 25);
    const Shape shape = random.shape();
    const Tree tree = random.tree(n, shape, static_cast<Numbers>(seed % 4));
    const Matrix d = allPairs(tree);
    const RootedTree rooted(tree, Point::atNode(0));
    GrowingDiameter growing(rooted);
    std::vector<int> reached{0};
    double followed = 0;
    double expected = 0;
    for (int step = 0; step < n; ++step) {
      const int node = random.integer(0, n - 1);
      for (const int other : reached) expected = std::max(expected, d[node][other]);
      reached.push_back(node);
      followed += growing.reach(rooted.vertexOf(node));
      REQUIRE(followed == near(expected));
    }
  }
}

TEST_CASE("GrowingDiameter adds the path above an edge of length 0", "[discrete]") {
  const Tree tree = path({2, 0});
  const RootedTree rooted(tree, Point::atNode(0));
  CHECK(GrowingDiameter(rooted).reach(2) == 2);
}

TEST_CASE("Greedy gains bound every subtree, and are exact on their way", "[discrete]") {
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n = random.integer(1, 8);
    const Problem base = randomDiscreteProblem(random, n, random.tameNumbers(), seed % 3 > 0);
    const SubtreeProblem problem(base, 0);
    if (problem.customers().empty()) continue;
    const Lattice lattice = randomLattice(random, problem.tree());
    const OpenEdges edges = lattice.openEdges();
    const auto f = [&](const Selection& selection) {
      return naiveOf(problem, lattice.subtreeOf(selection)).value; // Corners have no length.
    };
    const double scale = f(Selection(edges.size())) + f(Selection(edges.size(), true));

    const bool isConnected = seed % 2 == 0;
    const std::vector<int> order = randomOrder(random, edges, isConnected);
    const GreedyGains greedy(problem, lattice, edges);
    const LinearCost bound{greedy.floor(), greedy.along(order, [] { return false; }).value()};
    for (const Selection& selection : allSelections(edges)) {
      REQUIRE(costOf(bound, selection) <= f(selection) + kRoundingSlack * scale);
    }
    Selection taken(edges.size());
    REQUIRE(costOf(bound, taken) == near(f(taken), kRoundingSlack, scale));
    if (!isConnected) continue;
    for (const int j : order) {
      taken[j] = true;
      REQUIRE(costOf(bound, taken) == near(f(taken), kRoundingSlack, scale));
    }
  }
}

TEST_CASE("The threshold cost matches its formula, and is tight at its best", "[discrete]") {
  int compared = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n = random.integer(1, 8);
    const Problem base = randomDiscreteProblem(random, n, random.tameNumbers(), seed % 2 == 1);
    const SubtreeProblem problem(base, 0);
    if (problem.customers().empty()) continue;
    const std::optional<TwoLevels> levels = twoLevelsOf(problem.lambda());
    if (!levels) continue;
    ++compared;
    const Lattice lattice = randomLattice(random, problem.tree());
    const OpenEdges edges = lattice.openEdges();
    const double dearest = std::max(1.0, naiveOf(problem, problem.spanning({})).transportCost);
    const double extra = levels->high - levels->low;
    const double threshold = random.integer(0, 12);
    const double pivot = random.integer(0, 12);
    const double scale = dearest + extra * base.customerCount() * threshold;
    const ThresholdCost sum(problem, lattice, *levels);
    const LinearCost pivoted = sum.at(threshold, pivot);
    const double far = threshold + 2 * pivot;
    const auto [atLow, atHigh] = sum.atEnds(threshold, far);

    for (const Selection& selection : allSelections(edges)) {
      const Subtree built = lattice.subtreeOf(selection);
      const NaiveEvaluation naive = naiveOf(problem, built);
      double expected = extra * levels->k * threshold;
      for (const double cost : naive.costs) {
        expected += levels->low * cost + (cost > pivot ? extra * (cost - threshold) : 0);
      }
      REQUIRE(costOf(pivoted, selection) == near(expected, kRoundingSlack, scale));
      const auto atEnd = [&](double end) {
        const double wide = scale + extra * base.customerCount() * far;
        return near(costOf(sum.at(end, threshold + pivot), selection), kRoundingSlack, wide);
      };
      REQUIRE(costOf(atLow, selection) == atEnd(threshold));
      REQUIRE(costOf(atHigh, selection) == atEnd(far));
      const double best = thresholdOf(problem.costs(built), *levels);
      REQUIRE(costOf(sum.at(best, best), selection) ==
              near(naive.transportCost, kRoundingSlack, dearest));
    }
  }
  CHECK(compared > 800);
}

TEST_CASE("A narrowed threshold cost agrees with the whole one", "[discrete]") {
  int compared = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem base =
        randomDiscreteProblem(random, random.integer(1, 9), random.tameNumbers(), seed % 2 == 1);
    const SubtreeProblem problem(base, 0);
    if (problem.customers().empty()) continue;
    const std::optional<TwoLevels> levels = twoLevelsOf(problem.lambda());
    if (!levels) continue;
    const ThresholdCost whole(problem, randomLattice(random, problem.tree()), *levels);
    const std::vector<Selection> all = allSelections(whole.edges());
    const Selection& smaller = all[random.integer(0, sizeOf(all) / 2)];
    const Selection& larger = all[random.integer(sizeOf(all) / 2, sizeOf(all) - 1)];
    const double low = random.integer(0, 12);
    const double high = low + random.integer(0, 12);
    const double threshold = random.real(0, 1) * (high - low) + low;
    const ThresholdCost narrow = whole.narrowed(smaller, larger, low, high);
    const double scale = costOf(whole.at(0, 0), all.front()) + levels->high * levels->k * high;

    for (const Selection& inner : allSelections(narrow.edges())) {
      Selection outer = smaller;
      for (int j = 0, next = 0; j < sizeOf(outer); ++j) {
        if (larger[j] && !smaller[j]) outer[j] = inner[next++];
      }
      const auto wholeAt = [&](double t) { return costOf(whole.at(t, t), outer); };
      REQUIRE(costOf(narrow.at(threshold, threshold), inner) ==
              near(wholeAt(threshold), kRoundingSlack, scale));
      REQUIRE(wholeAt(high) + narrow.rise(inner, high, threshold) ==
              near(wholeAt(threshold), kRoundingSlack, scale));
      REQUIRE(wholeAt(narrow.bestThreshold(inner, low, high)) <=
              wholeAt(threshold) + kRoundingSlack * scale);
      ++compared;
    }
  }
  CHECK(compared > 1500);
}
