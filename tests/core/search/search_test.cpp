#include "search/search.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/random_problem.hpp"

#include <cmath>
#include <stdexcept>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// Far too large to be solved before the first report is due.
Problem longProblem() {
  constexpr int kNodes = 100'000;
  Random random(1);
  const Tree tree = random.tree(kNodes, Shape::Deep, Numbers::Ordinary);
  return {
      tree, {random.weights(kNodes, Numbers::Spread)}, Linear{}, tactical(tree.totalLength() / 5)};
}

} // namespace

TEST_CASE("A search keeps the first best facility that fits, and needs a proof", "[search]") {
  const Problem problem = fourTowns(tactical(1));
  const Options options;
  const Facility optimum{{1}, {{0, 1, 2}}};
  const Facility rival{{1, 2}, {{0, 1.25, 2}, {1, 0, 0.25}}};
  Search search(problem, options);
  search.offer(Facility{{0}, {}});
  search.offer(optimum);
  search.offer(rival);
  search.offer(Facility{{0, 1}, {{0, 0, 2}}}); // Cheaper, but over the budget.
  search.offer(Certificate{{2, 2, 2, 2}, 4});  // Not majorised.
  CHECK(search.value() == 3.5);
  CHECK(search.bound() == 0);
  CHECK(Search(search).finish().status == Status::Feasible);

  search.offer(Certificate{{1, 1, 1, 1}, 2});
  search.offer(Certificate{{1, 1, 1, 1}, 1}); // Valid, but weaker.
  const Result proven = Search(search).finish();
  CHECK(proven.status == Status::Optimal);
  CHECK(proven.facility == optimum);

  CHECK(search.prefer(rival));
  CHECK_FALSE(search.prefer({{1}, {}}));
  CHECK(Search(search).finish().facility == rival);
}

TEST_CASE("With no time, a solve gives a feasible facility and a true bound", "[search]") {
  int unproven = 0;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n = random.integer(1, 40);
    const Problem problem = random.problem(n, random.tameNumbers());
    const Result hurried = solve(problem, {.timeLimit = 0});
    requireSound(problem, hurried);
    REQUIRE(hurried.lowerBound <= solve(problem).evaluation.value * (1 + kOptimalityGap));
    if (hurried.status == Status::Feasible) ++unproven;
  }
  CHECK(unproven > 0);
}

TEST_CASE("A bad time limit is refused", "[search]") {
  for (const double bad : {-1.0, std::nan("")}) {
    requireError("time limit", [&] { (void)solve(fourTowns({}), {.timeLimit = bad}); });
  }
}

TEST_CASE("A progress report is a sound result, and can stop the solve", "[search]") {
  const Problem problem = longProblem();
  std::vector<Result> reports;
  const auto stop = [&](const Result& report) {
    reports.push_back(report);
    return false;
  };
  const Result result = solve(problem, {.onProgress = stop});
  REQUIRE(reports.size() == 1);
  requireSound(problem, reports[0]);
  requireSound(problem, result);
  CHECK(result.status == Status::Feasible);
  CHECK(result.evaluation.value <= reports[0].evaluation.value);
  CHECK(result.lowerBound >= reports[0].lowerBound);
}

TEST_CASE("What a progress callback throws reaches the caller", "[search]") {
  const auto fail = [](const Result&) -> bool { throw std::domain_error("from the callback"); };
  CHECK_THROWS_AS(solve(longProblem(), {.onProgress = fail}), std::domain_error);
}
