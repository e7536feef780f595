#include "cycles/relaxation/cutting.hpp"
#include "cycles/subproblem.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_network.hpp"

#include <algorithm>
#include <array>

using namespace trunkline;
using namespace trunkline::cycles;
using namespace trunkline::testing;

namespace {

/// The facilities that hold each node at no distance from them, as a region's do.
std::vector<Candidate> closedCandidates(const Problem& problem) {
  std::vector<Candidate> candidates = enumerateFacilities(problem);
  for (const Edge& edge : problem.network().edges()) {
    std::erase_if(candidates, [&](const Candidate& each) {
      return edge.length == 0 && holds(each.nodes, edge.from) != holds(each.nodes, edge.to);
    });
  }
  return candidates;
}

} // namespace

TEST_CASE("Down any chain of decisions, no facility costs less than the relaxation says",
          "[discrete][cycles]") {
  const std::function<bool()> never = [] { return false; };
  int tight = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem base = randomNetworkProblem(random, 10, random.tameNumbers(), seed % 2 == 1);
    const NetworkProblem problem(base);
    if (problem.customerCount() == 0 || problem.lambda()[0] == 0) continue;
    const Arcs arcs(problem);
    Subproblem part{
        Region(arcs), RankRanges(problem.customerCount()),
        std::vector(problem.customerCount(), kInfinity),
        std::make_shared<const WarmStart>(WarmStart{.built = std::vector<float>(arcs.size())})};
    if (base.model().root) part.region.require(*base.model().root);
    const Balls balls(problem, part.region, never);

    std::vector<Candidate> candidates = closedCandidates(base);
    while (!candidates.empty()) {
      const Goal goal{bandsOf(part.ranks, problem.lambda(), {}), base.model().alpha,
                      problem.budget(), 1, problem.usualLength()};
      const std::optional<Rings> rings = narrow(part, problem, balls, goal.bands, 1e12);
      REQUIRE(rings);
      Cutting cutting(balls, part.region, *rings, goal, *part.start, never);
      for (int round = 0; round < 8; ++round) cutting.improve(kInfinity);

      const Penalties& penalties = cutting.penalties();
      double least = kInfinity;
      for (const Candidate& candidate : candidates) {
        double bound = penalties.bound;
        for (int node = 0; node < arcs.nodeCount(); ++node) {
          if (!holds(candidate.nodes, node)) bound += penalties.omissions[node];
        }
        REQUIRE(bound <= candidate.value * (1 + 1e-11) + 1e-11);
        least = std::min(least, candidate.value);
      }
      REQUIRE(floorBound(part, problem, *rings) <= least);
      if (penalties.bound > 0.95 * least) ++tight;
      part.start = std::make_shared<const WarmStart>(std::move(cutting).finish());

      const int node = random.integer(0, arcs.nodeCount() - 1);
      if (!part.region.isUndecided(node)) break;
      const bool isVisit = random.chance(0.3);
      isVisit ? part.region.require(node) : part.region.forbid(node);
      part.ranks.cutAt(random.real(0, least / problem.lambda()[0]) / 2);
      std::erase_if(candidates,
                    [&](const Candidate& each) { return holds(each.nodes, node) != isVisit; });
    }
  }
  CHECK(tight > 500);
}
