#include "export/labels.hpp"
#include "model/lambda_bands.hpp"
#include "support/examples.hpp"
#include "support/expect.hpp"
#include "support/random_network.hpp"
#include "trunkline/model_text.hpp"

#include <sstream>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// The lines that a solver reads. None may be too long for it.
std::string withoutComments(const std::string& text, const std::string& mark) {
  std::istringstream lines(text);
  std::string kept;
  for (std::string line; std::getline(lines, line);) {
    REQUIRE(line.size() <= 255);
    if (!line.empty() && !line.starts_with(mark)) kept += line + "\n";
  }
  return kept;
}

} // namespace

TEST_CASE("A continuous model is written in lp_solve's format", "[export]") {
  const Problem problem(path({0.1 + 0.2}), {{2, 1}}, Center{}, tactical(0.1));
  const std::string text = modelText(problem, ModelFormat::LpSolve, {"", {"a", "b"}});
  CHECK(withoutComments(text, "//") == R"(min: level_1 + over_1_a + over_1_b;
split_a.b: build_a.b + walk_b.a + walk_a.b = 0.30000000000000004;
budget: build_a.b <= 0.1;
route_a: dist_a - walk_a.b = 0;
route_b: dist_b - dist_a - walk_b.a + walk_a.b = 0;
pay_a: cost_a - 2 dist_a = 0;
pay_b: cost_b - dist_b = 0;
rank_1_a: over_1_a + level_1 - cost_a >= 0;
rank_1_b: over_1_b + level_1 - cost_b >= 0;
)");
}

TEST_CASE("A discrete model with a cost function is written in CPLEX format", "[export]") {
  Model model = strategic(2, 0);
  model.discrete = true;
  const Problem problem(path({3}), {.weights = {0, 1}, .costs = {PowerCost{2}}}, Median{}, model);
  CHECK(withoutComments(modelText(problem, ModelFormat::Cplex), "\\") == R"(Minimize
value: 6 build_0.1 + cost_1
Subject To
split_0.1: build_0.1 + walk_1.0 = 1
leave_0: has_0 = 1
leave_1: has_1 + walk_1.0 = 1
touch_1.0: build_0.1 - has_1 <= 0
touch_0.1: build_0.1 - has_0 <= 0
pay_1: cost_1 - 9 walk_1.0 = 0
Binary
 has_0 has_1
End
)");
}

TEST_CASE("A model with cycles has a flow for each customer, and nothing useless", "[export]") {
  // Node 3 is a dead end, node 4 is beyond the budget, and 0 and 1 are joined twice.
  const Network network(5, {{1, 0, 3}, {0, 1, 2}, {1, 2, 1}, {0, 2, 4}, {1, 3, 0}, {2, 4, 9}});
  Model model = tactical(3, 0);
  model.discrete = true;
  const Problem problem = Problem::onNetwork(network, {{5, 0, 0, 0, 1}}, Median{}, model);
  CHECK(withoutComments(modelText(problem, ModelFormat::LpSolve), "//") == R"(min: cost_0 + cost_4;
join_0: has_0 = 1;
join_1: has_1 - build_0.1 = 0;
join_2: has_2 - build_1.2 = 0;
touch_0.1: build_0.1 - has_0 <= 0;
touch_1.2: build_1.2 - has_1 <= 0;
budget: 2 build_0.1 + build_1.2 <= 3;
pay_0: cost_0 = 0;
choose_4: far_4 + serve_4.1 + serve_4.2 = 1;
pay_4: cost_4 - 12 far_4 - 10 serve_4.1 - 9 serve_4.2 = 0;
carry_4.0.1: flow_4.0.1 - build_0.1 <= 0;
carry_4.1.2: flow_4.1.2 - build_1.2 <= 0;
pass_4.1: serve_4.1 - flow_4.0.1 + flow_4.1.2 <= 0;
pass_4.2: serve_4.2 - flow_4.1.2 <= 0;
bin
 has_0 has_1 has_2 build_0.1 build_1.2;
)");
}

TEST_CASE("A rise in lambda takes a binary for each payer, at the most that it can pay",
          "[export]") {
  // No optimum need lie at node 3, where nobody lives.
  const Problem problem(path({1, 2, 9}), {{2, 1, 3, 0}}, Trimmed{1, 1}, tactical(1));
  const std::string text = withoutComments(modelText(problem, ModelFormat::LpSolve), "//");
  CHECK(text.starts_with("min: level_2to2 + over_2to2_0 + over_2to2_1 + over_2to2_2;"));
  CHECK(text.substr(text.find("spare_")) == R"(spare_1_0: kept_1_0 - cost_0 + 6 skip_1_0 >= 0;
spare_1_1: kept_1_1 - cost_1 + 2 skip_1_1 >= 0;
spare_1_2: kept_1_2 - cost_2 + 9 skip_1_2 >= 0;
skipped_1: skip_1_0 + skip_1_1 + skip_1_2 = 1;
rank_2to2_0: over_2to2_0 + level_2to2 - kept_1_0 >= 0;
rank_2to2_1: over_2to2_1 + level_2to2 - kept_1_1 >= 0;
rank_2to2_2: over_2to2_2 + level_2to2 - kept_1_2 >= 0;
bin
 skip_1_0 skip_1_1 skip_1_2;
)");
}

TEST_CASE("The bands of lambda add up to it", "[export]") {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const std::vector<double> lambda = random.weights(random.integer(1, 12), Numbers::Small);
    std::vector<double> total(lambda.size());
    for (const auto& [skip, last, height] : bandsOf(lambda)) {
      REQUIRE(height > 0);
      REQUIRE((skip == 0 || lambda[skip] > lambda[skip - 1]));
      for (int rank = skip; rank < last; ++rank) total[rank] += height;
    }
    REQUIRE(total == lambda);
  }
}

TEST_CASE("A model has no empty objective and no empty row", "[export]") {
  const Problem problem(path({}), {{0}}, Median{}, tactical(1));
  CHECK(withoutComments(modelText(problem, ModelFormat::LpSolve), "//") ==
        "min: 0 dist_0;\nroute_0: dist_0 = 0;\n");
}

TEST_CASE("Labels are safe and different, and safe ids are kept", "[export]") {
  CHECK(safeLabels({"a b", "a_b", "a.b", "a_b_1", "", "東京", "Zürich", std::string(40, 'x')}) ==
        std::vector<std::string>{"a_b_9", "a_b", "a_b_3", "a_b_1", "node", "node_6", "Z_rich",
                                 std::string(32, 'x')});
}

TEST_CASE("Titles and ids stay inside comments", "[export]") {
  const Problem problem = fourTowns(tactical(1));
  const ModelNames awkward{"*/\nEnd\r\nmax: x;" + std::string(999, 'y'),
                           {"a\n;", "b\\", "c>=", "d"}};
  const ModelNames plain{"", {"a_", "b_", "c_", "d"}};
  for (const ModelFormat format : {ModelFormat::LpSolve, ModelFormat::Cplex}) {
    const std::string mark = format == ModelFormat::Cplex ? "\\" : "//";
    const std::string text = modelText(problem, format, awkward);
    CHECK(text.find('\r') == std::string::npos);
    CHECK(withoutComments(text, mark) == withoutComments(modelText(problem, format, plain), mark));
  }
}

TEST_CASE("A model that cannot be written is refused", "[export]") {
  const auto write = [](const Problem& problem, const ModelNames& names = {}) {
    return [=] { std::ignore = modelText(problem, ModelFormat::Cplex, names); };
  };
  requireError("one name for each node", write(fourTowns(tactical(1)), {"", {"a"}}));
  requireError("discrete", write(fourTowns({.type = ModelType::Strategic, .beta = 1})),
               ErrorCode::MethodNotApplicable);
  requireError(
      "too large",
      write({path(std::vector(999, 1.0)), {std::vector(1000, 1.0)}, Linear{}, tactical(1)}),
      ErrorCode::TooLarge);

  Random random(1);
  const Problem grid =
      gridProblem(random, 30, Numbers::Unit, Median{}, {.discrete = true, .budget = 9});
  requireError("fewer customers", write(grid), ErrorCode::TooLarge);
  requireError("whole edges", write(grid.withModel(tactical(9))), ErrorCode::MethodNotApplicable);
}
