#include "cycles/relaxation/cutting.hpp"
#include "cycles/subproblem.hpp"
#include "model/shortest_paths.hpp"
#include "support/expect.hpp"
#include "support/naive.hpp"
#include "support/random_network.hpp"

#include <algorithm>
#include <functional>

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

/// From the dearest down.
std::vector<double> costsOf(const NetworkProblem& problem, const Candidate& candidate) {
  Facility points;
  for (int node = 0; node < problem.network().nodeCount(); ++node) {
    if (holds(candidate.nodes, node)) points.nodes.push_back(node);
  }
  std::vector<double> costs = problem.costs(shortestPathsTo(problem.network(), points).distances);
  std::sort(costs.begin(), costs.end(), std::greater());
  return costs;
}

/// Begins a band, and at times keeps only the side of it that a random candidate's rank lies on.
void decideRank(Random& random, const NetworkProblem& problem, RankRanges& ranks,
                std::vector<Candidate>& candidates) {
  const int k = random.integer(1, problem.customerCount());
  const std::vector<double> costs =
      costsOf(problem, candidates[random.integer(0, sizeOf(candidates) - 1)]);
  const double cost = costs[random.integer(0, k - 1)] * random.real(0, 2);
  ranks.cutAt(cost);
  if (random.chance(0.5)) return;
  const bool isAbove = costs[k - 1] > cost;
  isAbove ? ranks.raiseRank(k, cost) : ranks.lowerRank(k, cost);
  std::erase_if(candidates, [&](const Candidate& each) {
    return (costsOf(problem, each)[k - 1] > cost) != isAbove;
  });
}

} // namespace

TEST_CASE("Down any chain of decisions, no facility costs less than the relaxation says",
          "[discrete][cycles]") {
  const std::function<bool()> never = [] { return false; };
  int tight = 0;
  for (int seed = 0; seed < 900; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem base =
        randomNetworkProblem(random, seed < 400 ? 10 : 8, random.tameNumbers(), seed % 2 == 1);
    if (seed >= 400) base = madeNonConvex(random, base);
    const NetworkProblem problem(base);
    if (std::ranges::count(problem.lambda(), 0) == problem.customerCount()) continue;
    const Arcs arcs(problem);
    Subproblem part{
        Region(arcs), RankRanges(problem.customerCount()),
        std::vector(problem.customerCount(), kInfinity),
        std::make_shared<const WarmStart>(WarmStart{.built = std::vector<float>(arcs.size())})};
    if (base.model().root) part.region.require(*base.model().root);
    const Balls balls(problem, part.region, never);

    std::vector<Candidate> candidates = closedCandidates(base);
    while (!candidates.empty()) {
      const Goal goal{bandsOf(part.ranks, problem.lambda(), costsOf(problem, candidates.back())),
                      base.model().alpha, problem.budget(), 1, problem.usualLength()};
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
      std::erase_if(candidates,
                    [&](const Candidate& each) { return holds(each.nodes, node) != isVisit; });
      if (!candidates.empty()) decideRank(random, problem, part.ranks, candidates);
    }
  }
  CHECK(tight > 500);
}
