#include "lp/dense_simplex.hpp"

#include "lp/lp_solve.hpp"
#include "support/expect.hpp"
#include "support/random_problem.hpp"

#include <numeric>

using namespace trunkline;
using namespace trunkline::testing;

TEST_CASE("The dense simplex agrees with lp_solve after each row, and its duals prove that") {
  int solved = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto draw = [&] { return seed % 2 == 0 ? random.integer(-2, 2) : random.real(-2, 2); };
    LinearProgram twin;
    std::vector<double> costs(random.integer(1, 6));
    std::vector<double> uppers;
    for (double& cost : costs) {
      cost = draw();
      uppers.push_back(random.integer(0, 3));
      twin.add({.upper = uppers.back(), .cost = cost});
    }
    DenseSimplex simplex(costs, uppers);
    for (int count = 0; count < 8; ++count) {
      std::vector<double> row(costs.size());
      LinearProgram::Row& same = twin.rows.emplace_back(LinearProgram::Row{{}, draw() - 1});
      for (int j = 0; j < sizeOf(row); ++j) same.terms.push_back({j, row[j] = draw()});
      simplex.addRow(row, same.lower);
      const LpSolution expected = runLpSolve(twin, [] { return false; });
      REQUIRE(simplex.solve() == (expected.status == LpStatus::Optimal));
      if (expected.status != LpStatus::Optimal) break;
      ++solved;

      const auto costOf = [&](const std::vector<double>& values) {
        return std::inner_product(costs.begin(), costs.end(), values.begin(), 0.0);
      };
      const std::vector<double> duals = simplex.duals();
      std::vector<double> reduced = costs;
      double bound = 0;
      for (int index = 0; index <= count; ++index) {
        bound += duals[index] * twin.rows[index].lower;
        for (const auto& [j, rate] : twin.rows[index].terms) reduced[j] -= duals[index] * rate;
      }
      for (int j = 0; j < sizeOf(reduced); ++j) bound += std::min(0.0, reduced[j]) * uppers[j];
      requireNear(std::vector{costOf(simplex.values()), bound},
                  std::vector(2, costOf(expected.values)), 1e-9, 1);
    }
  }
  CHECK(solved > 500);
}
