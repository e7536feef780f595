#include "tips/shape/cheapest.hpp"

#include "support/expect.hpp"
#include "support/random_discrete.hpp"
#include "tips/incumbent.hpp"

#include <algorithm>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// All that are connected, of whole stretches.
std::vector<tips::Plan> wholePlans(const tips::Opening& opening) {
  std::vector<tips::Plan> plans{tips::Plan(opening.size())};
  for (int j = 1; j < opening.size(); ++j) {
    for (tips::Plan plan : std::vector(plans)) {
      if (plan[opening.parent(j)] < opening.length(opening.parent(j))) continue;
      plan[j] = opening.length(j);
      plans.push_back(plan);
    }
  }
  return plans;
}

} // namespace

TEST_CASE("No plan beats the cheapest one's bound, and regrets cut off none below the cutoff") {
  int exact = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem free =
        randomDiscreteProblem(random, random.integer(2, 10), random.tameNumbers(), false);
    Model model = free.model();
    model.maxEnds = random.integer(2, 4);
    const Problem problem = free.withModel(model);
    const auto site =
        std::make_shared<const tips::Site>(std::make_shared<const SubtreeProblem>(problem, 0));
    tips::Box box(site, std::vector(site->size(), true));
    if (box.size() > 1 && random.chance(0.5)) box.require(random.integer(1, box.size() - 1), 0);
    REQUIRE(box.settle());
    const tips::Opening opening(box, model.budget);
    if (problem.isTactical() && opening.tariff().room < 0) continue;

    const std::vector<double> losses = random.weights(opening.size(), random.tameNumbers());
    const tips::Relaxed relaxed =
        cheapest(opening, straightGains(opening, 0, losses), random.real(0, 2), 0);
    const double cutoff = relaxed.bound + random.real(0, 5);
    relaxed.keepBelow(cutoff, opening, box);

    double least = kInfinity;
    for (const tips::Plan& plan : wholePlans(opening)) {
      const std::vector<double> built = opening.builtByPlace(plan);
      const Evaluation real = evaluate(problem, site->facility(built));
      REQUIRE(opening.fitsEnds(plan) == (real.ends <= *model.maxEnds));
      if (!tips::Incumbent::fits(opening, plan)) continue;
      double cost = model.alpha * real.length;
      for (int j = 1; j < opening.size(); ++j) cost += plan[j] > 0 ? 0 : losses[j];
      least = std::min(least, cost);
      for (int place = 1; place < box.size() && cost < cutoff; ++place) {
        REQUIRE((built[place] > 0 ? box[place].high >= built[place] : !box[place].isEntered()));
      }
    }
    REQUIRE(relaxed.bound <= least * (1 + kRoundingSlack) + kRoundingSlack);
    if (problem.isTactical() || opening.spareEnds() > 0) continue;
    REQUIRE(relaxed.bound == near(least, kRoundingSlack, 100));
    ++exact;
  }
  CHECK(exact > 100);
}
