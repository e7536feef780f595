#include "paper/dominating_set.hpp"
#include "paper/dp_problems.hpp"
#include "rooted/point_problem.hpp"
#include "support/expect.hpp"
#include "support/numeric.hpp"

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// The best subtree that holds the root and ends at nodes and cuts, by trying every one.
double bestOnCuts(const Problem& problem, const RootedTree& tree, const EdgeCuts& cuts) {
  std::vector<std::vector<double>> subtrees{std::vector<double>(tree.size())};
  for (int v = 1; v < tree.size(); ++v) {
    std::vector<double> heights = cuts[v];
    heights.push_back(0);
    const int parent = tree.parent(v);
    for (int index = sizeOf(subtrees) - 1; index >= 0; --index) {
      if (subtrees[index][parent] < tree.length(parent)) continue;
      for (const double height : heights) {
        std::vector<double> longer = subtrees[index];
        longer[v] = tree.length(v) - height;
        subtrees.push_back(std::move(longer));
      }
    }
  }
  double best = kInfinity;
  for (const std::vector<double>& built : subtrees) {
    best = std::min(best, evaluate(problem, tree.facility(built)).value);
  }
  return best;
}

} // namespace

TEST_CASE("PEQ holds the points at which a customer pays a cost in R", "[paper][dp]") {
  // Nodes at 0, 4 and 6 with weights 0, 1 and 3. The costs at nodes are 0, 2, 4, 6 and 18, and the
  // two customers pay the same, 1.5, at 5.5. So the first gives 2.5, 2; the second 5.5, 5⅓, 4⅔.
  const Tree tree = path({4, 2});
  const EdgeCuts cuts = dominatingSet({tree, Point::atNode(0)}, std::vector<double>{0, 1, 3});
  CHECK(cuts[0].empty());
  requireNear(cuts[1], std::vector<double>{1.5, 2});
  requireNear(cuts[2], std::vector<double>{0.5, 2.0 / 3, 4.0 / 3});
}

TEST_CASE("Some continuous optimum ends in PEQ: Theorem 5.4 and Remark 5.2", "[paper][dp]") {
  int needsCuts = 0;
  for (int seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem =
        randomDpProblem(random, random.integer(2, 4), random.tameNumbers(), false);
    if (*std::max_element(problem.weights().begin(), problem.weights().end()) == 0) continue;
    const std::optional<int> root = problem.model().root;
    const RootedTree tree(problem.tree(),
                          root ? Point::atNode(*root) : solvePointProblem(problem).point);
    const double optimum = solveProven(problem).evaluation.value;
    REQUIRE(bestOnCuts(problem, tree, dominatingSet(tree, problem.weights())) ==
            near(optimum, kOptimalityGap));
    if (bestOnCuts(problem, tree, EdgeCuts(tree.size())) > optimum * (1 + 1e-6)) ++needsCuts;
  }
  CHECK(needsCuts > 30);
}
