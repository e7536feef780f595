#include "cycles/subproblem.hpp"

#include "cycles/relaxation/fractions.hpp"
#include "model/ordered_median.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace trunkline::cycles {
namespace {

constexpr int kFirstBands = 12;
constexpr int kBandsAtRises = 16;

/// The most that the k-th largest cost can be. Those before it are no less.
double ceilingOf(int k, const Subproblem& part, const NetworkProblem& problem, double target) {
  const std::span<const double> lambda = problem.lambda();
  Sum others(problem.model().alpha * part.region.leastLength());
  for (int rank = k + 1; rank <= sizeOf(lambda); ++rank)
    others += lambda[rank - 1] * part.ranks.floorOf(rank);
  const double left = target * (1 + kRoundingSlack) - others.value();
  const double weight = std::accumulate(lambda.begin(), lambda.begin() + k, 0.0);
  return std::min(part.ranks.ceilingOf(k), weight > 0 ? left / weight : kInfinity);
}

/// A band's lift suits one count, so bands are narrow where λ rises most under these costs, which
/// are sorted downwards.
void cutAtRises(RankRanges& ranks, std::span<const double> lambda, std::span<const double> costs) {
  const auto riseAt = [&](int rank) { return std::max(0.0, lambda[rank] - lambda[rank - 1]); };
  double total = 0;
  for (int rank = 1; rank < sizeOf(lambda); ++rank) total += riseAt(rank);
  double sinceCut = total;
  for (int rank = 1; rank < sizeOf(lambda); ++rank) {
    sinceCut += riseAt(rank);
    if (riseAt(rank) == 0 || sinceCut < total / kBandsAtRises) continue;
    sinceCut = 0;
    ranks.cutAt(costs[rank]);
  }
  // The last band is infinite, and so has no lift.
  for (const double share : {1.0, 2.0}) ranks.cutAt(share * costs.front());
}

} // namespace

Subproblem firstSubproblem(const NetworkProblem& problem, const Incumbent& incumbent, Region region,
                           double budgetPrice) {
  // With two levels of λ, branching on the one rank finds the bands that matter.
  RankRanges ranks(problem.customerCount());
  if (!twoLevelsOf(problem.lambda())) {
    std::vector<double> costs = incumbent.costs();
    std::sort(costs.begin(), costs.end(), std::greater());
    const double dearest = costs[problem.firstCountedRank() - 1];
    const int even = problem.lambdaRises() ? kFirstBands / 2 : kFirstBands;
    for (int band = 1; band < even; ++band) ranks.cutAt(dearest * band / even);
    if (problem.lambdaRises()) cutAtRises(ranks, problem.lambda(), costs);
  }
  WarmStart start{.built = arcsOf(region, incumbent.facility()), .budgetPrice = budgetPrice};
  return {std::move(region), std::move(ranks), std::vector(problem.customerCount(), kInfinity),
          std::make_shared<const WarmStart>(std::move(start))};
}

std::vector<Band> bandsOf(const Subproblem& part, const NetworkProblem& problem,
                          const Incumbent& incumbent) {
  RankRanges ranks = part.ranks;
  // Caps do this for the first rank.
  if (const int k = problem.firstCountedRank(); k > 1)
    ranks.lowerRank(k, std::max(0.0, ceilingOf(k, part, problem, incumbent.target())));
  return bandsOf(ranks, problem.lambda(), incumbent.costs());
}

std::optional<Rings> narrow(Subproblem& part, const NetworkProblem& problem, const Balls& balls,
                            std::span<const Band> bands, double target) {
  const double alpha = problem.model().alpha;
  while (part.region.narrow(alpha > 0 ? target / alpha : problem.budget())) {
    const double cap = ceilingOf(1, part, problem, target);
    if (cap < part.ranks.floorOf(1)) break;
    for (double& own : part.caps) own = std::min(own, cap);
    Rings rings(balls, part.region, part.caps, bands);
    if (rings.isImpossible()) break;
    if (rings.neededNodes().empty()) return rings;
    for (const int node : rings.neededNodes()) part.region.require(node);
  }
  return std::nullopt;
}

double floorBound(const Subproblem& part, const NetworkProblem& problem, const Rings& rings) {
  std::vector<double> floors = rings.floors();
  std::sort(floors.begin(), floors.end(), std::greater());
  Sum bound(problem.model().alpha * part.region.leastLength());
  for (int k = 1; k <= sizeOf(floors); ++k) {
    const double least = std::max(floors[k - 1], part.ranks.floorOf(k));
    if (least > part.ranks.ceilingOf(k)) return kInfinity;
    bound += problem.lambda()[k - 1] * least;
  }
  return bound.value() * (1 - kRoundingSlack);
}

void applyPenalties(Subproblem& part, const Rings& rings, const Penalties& penalties, double gap) {
  // First, since the arcs' penalties hold for every choice of root only until one is made.
  part.region.closeBeyond(penalties.arcs, gap);
  for (int node = 0; node < sizeOf(penalties.omissions); ++node) {
    if (penalties.omissions[node] > gap) part.region.require(node);
  }
  for (int i = 0; i < sizeOf(part.caps); ++i) {
    double total = 0;
    for (int index = rings.first(i); index < rings.first(i + 1); ++index) {
      total += penalties.rings[index];
      if (total <= gap) continue;
      const Ring& ring = rings[index];
      part.caps[i] = std::min(part.caps[i], ring.isStep ? ring.low : ring.high);
      break;
    }
  }
}

} // namespace trunkline::cycles
