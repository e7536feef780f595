// The screens and the pooling only matter on trees past the reach of enumeration, so they are
// called here by themselves.

#include "discrete/bounds/pooling.hpp"
#include "discrete/routes/price_screen.hpp"
#include "discrete/routes/strategic_submodular.hpp"
#include "discrete/routes/tactical_branching.hpp"
#include "discrete/routes/tactical_threshold.hpp"
#include "discrete/routes/two_level_screen.hpp"
#include "discrete/selections.hpp"
#include "support/enumeration.hpp"
#include "support/expect.hpp"
#include "support/random_discrete.hpp"

using namespace trunkline;
using namespace trunkline::testing;

namespace {

Problem rootedAtZero(const Problem& problem) {
  Model model = problem.model();
  model.root = 0;
  return problem.withModel(model);
}

/// `screen` puts the exact method for any λ behind a screen.
template <class Screen>
double optimumBehind(const Problem& problem, Screen screen) {
  const Options options;
  Search search(problem, options);
  Agenda agenda = subtreeAgenda(search);
  const auto first = std::make_shared<const SubtreeProblem>(problem, 0);
  const RootedMethod exact = [&](const SharedProblem& rooted, const Lattice& lattice) {
    if (problem.isTactical()) return branchOnEdges(agenda, rooted, lattice);
    minimiseSubmodular(agenda, rooted, lattice, initialPriorities(*rooted));
  };
  offerSubtree(agenda, first, first->spanning({}));
  agenda.add(0, {}, [&] { screen(agenda, *first, exact)(first, Lattice(first->tree())); });
  agenda.run();
  REQUIRE(search.isProven());
  return search.value();
}

} // namespace

TEST_CASE("Screening by the continuous prices loses no optimum", "[discrete]") {
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem continuous =
        rootedAtZero(random.problem(random.integer(1, 10), random.tameNumbers()));
    const Problem problem = madeDiscrete(continuous);
    const std::vector<double> mu = solve(continuous).certificate.value().mu;
    const auto screen = [&](Agenda& agenda, const SubtreeProblem&, const RootedMethod& exact) {
      return screenedByPrices(agenda, mu, exact);
    };
    REQUIRE(optimumBehind(problem, screen) == near(optimumByEnumeration(problem), 1e-9));
  }
}

TEST_CASE("Deciding edges for an interval of thresholds loses no optimum", "[discrete]") {
  int compared = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = rootedAtZero(
        randomDiscreteProblem(random, random.integer(2, 11), random.tameNumbers(), seed % 3 == 0));
    const SubtreeProblem rooted(problem, 0);
    if (!problem.isTactical() || rooted.customers().empty()) continue;
    const std::optional<TwoLevels> levels = twoLevelsOf(rooted.lambda());
    if (!levels) continue;
    ++compared;
    const auto asIfLarge = [&](Agenda& agenda, const SubtreeProblem&, const RootedMethod&) {
      return [&agenda, levels](const SharedProblem& first, const Lattice& lattice) {
        solveTacticalByThreshold(agenda, first, lattice, *levels, 1);
      };
    };
    REQUIRE(optimumBehind(problem, asIfLarge) == near(optimumByEnumeration(problem), 1e-9));
  }
  CHECK(compared > 500);
}

TEST_CASE("Screening by two levels loses no optimum, under extensions too", "[discrete]") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem any =
        randomDiscreteProblem(random, random.integer(32, 50), random.tameNumbers(), seed % 3 == 0);
    std::vector<double> lambda{5, 3, 3, 2, 1};
    lambda.resize(any.customerCount(), seed % 2 * 0.01);
    const Problem problem = rootedAtZero({any.tree(), any.demand(), Custom{lambda}, any.model()});
    const auto none = [](Agenda&, const SubtreeProblem&, RootedMethod exact) { return exact; };
    REQUIRE(optimumBehind(problem, screenedByTwoLevels) ==
            near(optimumBehind(problem, none), 1e-9));
  }
}

TEST_CASE("Pooled ratios fall down the tree, raise no cost and keep the best one", "[discrete]") {
  int pooledCount = 0;
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = random.problem(random.integer(1, 10), random.tameNumbers());
    const RootedTree tree(problem.tree(), Point::atNode(0));
    const OpenEdges edges = randomLattice(random, tree).openEdges();
    LinearCost given;
    for (const OpenEdge& edge : edges) given.gains.push_back(random.integer(-2, 6) * edge.length);
    const std::optional<std::vector<double>> ratios = pooledRatios(edges, given.gains);
    LinearCost pooled = given;
    for (int j = 0; ratios && j < sizeOf(edges); ++j)
      pooled.gains[j] = (*ratios)[j] * edges[j].length;
    pooledCount += ratios ? 1 : 0;

    const double scale = 6 * problem.tree().totalLength();
    for (int j = 0; j < sizeOf(edges); ++j) {
      if (const int above = edges[j].parent; above >= 0) {
        REQUIRE(pooled.gains[j] / edges[j].length <=
                pooled.gains[above] / edges[above].length + kRoundingSlack);
      }
    }
    for (const Selection& selection : allSelections(edges)) {
      REQUIRE(costOf(pooled, selection) <= costOf(given, selection) + kRoundingSlack * scale);
    }
    for (const double alpha : {0.0, 1.5, 3.0, 4.2}) {
      REQUIRE(priceLength(edges, pooled, alpha).bound(0) ==
              near(priceLength(edges, given, alpha).bound(0), kRoundingSlack, scale));
    }
  }
  CHECK(pooledCount > 100);
}
