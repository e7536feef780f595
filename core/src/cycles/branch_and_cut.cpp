#include "cycles/branch_and_cut.hpp"

#include "cycles/relaxation/cut_program.hpp"
#include "cycles/relaxation/rank_split.hpp"
#include "cycles/relaxation/rounding.hpp"
#include "cycles/relaxation/separation.hpp"
#include "model/ordered_median.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <utility>

namespace trunkline::cycles {
namespace {

struct Origin {
  int node = -1;
  bool isVisit = false;
  double bound = 0;
  double change = 0;
};

struct Subproblem {
  Region region;
  RankRanges ranks;
  std::vector<double> caps;
  std::shared_ptr<const WarmStart> start;
  Origin origin = {};
  bool maySplit = false;
  int depth = 0;
};

struct Searcher {
  Agenda& agenda;
  const NetworkProblem& problem;
  Incumbent& incumbent;
  Schedule& annealing;
  const Balls& balls;
  bool isCovering;
  struct Gain {
    double total = 0;
    double count = 0;
  };
  std::vector<std::array<Gain, 2>> gains =
      std::vector<std::array<Gain, 2>>(problem.network().nodeCount() + 1);

  void add(double bound, Branch branch, Subproblem part) {
    agenda.add(bound, branch, [this, part = std::move(part)] { explore(part); });
  }

  std::optional<Rings> narrow(Subproblem& part, std::span<const Band> bands) {
    const double alpha = problem.model().alpha;
    const std::span<const double> lambda = problem.lambda();
    for (;;) {
      const double target = incumbent.target();
      if (!part.region.narrow(alpha > 0 ? target / alpha : problem.budget())) return {};
      const double setUp = alpha * part.region.leastLength();
      double others = setUp;
      for (int k = 2; k <= sizeOf(lambda); ++k) others += lambda[k - 1] * part.ranks.floorOf(k);
      const double cap =
          std::min(part.ranks.ceilingOf(1), (target * (1 + 1e-12) - others) / lambda[0]);
      if (cap < part.ranks.floorOf(1)) return {};
      for (double& own : part.caps) own = std::min(own, cap);
      Rings rings(balls, part.region, part.caps, bands);
      if (rings.isImpossible()) return {};
      for (const int node : rings.neededNodes()) part.region.require(node);
      if (!rings.neededNodes().empty()) continue;

      std::vector<double> floors = rings.floors();
      std::sort(floors.begin(), floors.end(), std::greater());
      Sum least(setUp);
      for (int k = 1; k <= sizeOf(lambda); ++k) {
        if (floors[k - 1] > part.ranks.ceilingOf(k)) return {};
        least += lambda[k - 1] * std::max(floors[k - 1], part.ranks.floorOf(k));
      }
      if (least.value() > target * (1 + 1e-13)) return {};
      agenda.raiseRunningBound(least.value());
      if (part.region.undecidedCount() == 0 || alpha == 0) {
        if (incumbent.offer(part.region.possibleNodes()) || part.region.undecidedCount() == 0)
          return {};
      }
      return rings;
    }
  }

  void explore(Subproblem part) {
    const double lambda1 = problem.lambda()[0];
    if (isCovering && part.maySplit) {
      const double low = part.ranks.floorOf(1);
      const double high = incumbent.target() / lambda1;
      if (high - low > 0.1 * high) {
        const double middle = (low + high) / 2;
        Subproblem lower = part;
        lower.maySplit = false;
        lower.ranks.lowerRank(1, middle);
        part.ranks.raiseRank(1, middle);
        add(lambda1 * middle, {Branch::Kind::Rank, 1, middle, kInfinity}, std::move(part));
        add(lambda1 * low, {Branch::Kind::Rank, 1, low, middle}, std::move(lower));
        return;
      }
      part.maySplit = false;
    }
    Goal goal{{}, 1, kInfinity, 1, problem.usualLength()};
    if (!isCovering) {
      goal = {part.ranks.bands(problem.lambda()), problem.model().alpha, problem.budget(),
              problem.model().alpha, problem.usualLength()};
      if (problem.base().isTactical())
        goal.usualPrice =
            std::max(part.start->budgetPrice,
                     0.1 * incumbent.value() / (problem.budget() + problem.usualLength()));
    }
    const std::optional<Rings> rings = narrow(part, goal.bands);
    if (!rings) return;
    const auto limit = [&] { return isCovering ? problem.budget() : incumbent.target(); };
    const std::function<bool()> shouldStop = [&] { return agenda.shouldStop(); };

    CutProgram program(part.region, *rings, goal, *part.start);
    part.start.reset();
    const int undecided = part.region.undecidedCount();
    Penalties best;
    std::vector<double> history;
    SeparationLimits limits{0.03, (int)100, 4'000'000};
    std::int64_t reported = 0;
    for (int round = 0;; ++round) {
      std::int64_t work = 0;
      if (round > 0 || program.crossingCount() == 0) {
        limits.mostCrossings =
            std::min<std::int64_t>(4'000'000, 12'000'000 - program.crossingCount());
        Separation separation = separate(balls, part.region, *rings, program.built(),
                                         program.paid(), limits, shouldStop);
        work += 3.0 * separation.work;
        program.renewCuts(std::move(separation.cuts));
        limits.longestSearch = std::min(1e6, limits.longestSearch * 1.05);
      }
      for (int look = 0; look < 2; ++look) {
        for (int sweep = 0; sweep < 10; ++sweep) {
          program.sweep();
          agenda.countIteration();
          if (agenda.shouldStop()) return;
        }
        Penalties penalties = program.penalties();
        if (penalties.bound > best.bound) best = std::move(penalties);
        if (best.bound > limit()) break;
      }
      if (!isCovering) agenda.raiseRunningBound(best.bound);
      if (best.bound > limit()) break;
      const std::vector<int> rounded =
          roundedNodes(part.region, program.built(), 0.4, problem.budget());
      annealing.catchUp(work + program.work() - std::exchange(reported, program.work()), rounded);
      history.push_back(best.bound);
      const int window = part.depth == 0 ? 5 : 1;
      const double patience = 0.1 * std::min(1.0, 100.0 / undecided);
      const bool isStalled = round >= window && best.bound - history[round - window] <=
                                                    patience * (limit() - best.bound);
      if (isStalled || round > 300) {
        incumbent.offer(rounded);
        break;
      }
    }
    if (part.origin.node >= 0) {
      const double gain =
          std::max(0.0, std::min(best.bound, limit()) - part.origin.bound) / part.origin.change;
      for (const int index : {part.origin.node, sizeOf(gains) - 1}) {
        gains[index][part.origin.isVisit].total += gain;
        ++gains[index][part.origin.isVisit].count;
      }
    }
    if (best.bound > limit()) return;

    const std::vector<double> presence = presenceOf(part.region.arcs(), program.built());
    const std::vector<double> paid = program.paid();
    part.start = std::make_shared<const WarmStart>(std::move(program).finish());
    part.origin = {};
    ++part.depth;

    const double gap = limit() - best.bound;
    const bool wasRooted = part.region.root() >= 0;
    if (best.bound > -kInfinity) {
      part.region.closeBeyond(best.arcs, gap);
      for (int node = 0; node < sizeOf(presence); ++node) {
        if (best.omissions[node] > gap) part.region.require(node);
      }
      for (int i = 0; i < sizeOf(part.caps); ++i) {
        double total = 0;
        for (int index = rings->first(i); index < rings->first(i + 1); ++index) {
          const Ring& ring = (*rings)[index];
          if ((total += best.rings[index]) <= gap) continue;
          part.caps[i] = std::min(part.caps[i], ring.isStep ? ring.low : ring.high);
          break;
        }
      }
    }
    const double bound = isCovering ? 0 : best.bound;
    if (part.region.undecidedCount() < 0.7 * undecided || wasRooted != (part.region.root() >= 0))
      return add(bound, {}, std::move(part));

    const std::optional<RankSplit> split =
        chooseRankSplit(*rings, goal.bands, part.start->rankPrices, paid, balls.isComplete());
    if (split && split->shortfall > 0.3 * gap && sizeOf(goal.bands) < 12.0) {
      Subproblem lower = part;
      const Branch under{Branch::Kind::Rank, split->k, part.ranks.floorOf(split->k), split->below};
      const Branch over{Branch::Kind::Rank, split->k, split->above, part.ranks.ceilingOf(split->k)};
      lower.ranks.lowerRank(split->k, split->below);
      part.ranks.raiseRank(split->k, split->above);
      add(bound, under, std::move(lower));
      add(bound, over, std::move(part));
      return;
    }

    int chosen = -1;
    double bestScore = -1;
    for (int node = 0; node < sizeOf(presence); ++node) {
      if (!part.region.isUndecided(node)) continue;
      const double y = std::clamp(presence[node], 1e-3, 1 - 1e-3);
      const auto gainOf = [&](bool isVisit) {
        const Gain& all = gains.back()[isVisit];
        const Gain& own = gains[node][isVisit];
        const double mean = all.total > 0 ? all.total / all.count : gap;
        return (own.total + 1.0 * mean) / (own.count + 1.0) / mean;
      };
      double score =
          wasRooted ? std::pow(y, 1.0) * gainOf(false) * (1 - y) * gainOf(true) : presence[node];
      if (score > bestScore) {
        bestScore = score;
        chosen = node;
      }
    }
    const double y = std::clamp(presence[chosen], 0.05, 0.95);
    Subproblem visiting = part;
    visiting.region.require(chosen);
    part.region.forbid(chosen);
    if (wasRooted) {
      visiting.origin = {chosen, true, best.bound, 1 - y};
      part.origin = {chosen, false, best.bound, y};
    }
    add(bound, {Branch::Kind::Avoid, chosen}, std::move(part));
    add(bound, {Branch::Kind::Visit, chosen}, std::move(visiting));
  }
};

} // namespace

void branchAndCut(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent,
                  Schedule& annealing, Region region, double bound) {
  const Balls balls(problem, region, [&] { return agenda.shouldStop(); });
  const std::span<const double> lambda = problem.lambda();
  const bool isCovering = problem.base().isTactical() && (lambda.size() == 1 || lambda[1] == 0);
  Searcher searcher{agenda, problem, incumbent, annealing, balls, isCovering};
  const Arcs& arcs = region.arcs();
  WarmStart start{{}, std::vector<float>(arcs.size()), {}, isCovering ? 0 : annealing.price(), 0};
  std::vector<bool> isBuilt(problem.network().edgeCount());
  for (const Segment& segment : incumbent.facility().segments) isBuilt[segment.edge] = true;
  std::vector<int> queue{region.root() >= 0 ? region.root() : incumbent.facility().nodes.front()};
  start.built[arcs.start(queue[0])] = 1;
  for (int next = 0; next < sizeOf(queue); ++next) {
    for (int arc = arcs.start(queue[next]) + 1; arc < arcs.end(queue[next]); ++arc) {
      if (!isBuilt[arcs[arc].edge] || start.built[arc] > 0) continue;
      start.built[arcs[arc].twin] = 1;
      queue.push_back(arcs[arc].tail);
    }
  }
  RankRanges ranks(problem.customerCount());
  std::vector<double> costs = incumbent.costs();
  std::sort(costs.begin(), costs.end(), std::greater());
  const int bandCount = 1;
  for (int b = 1; b < bandCount; ++b) ranks.cutAt(costs[0] * b / bandCount);
  searcher.add(bound, {},
               {std::move(region),
                ranks,
                std::vector(problem.customerCount(), kInfinity),
                std::make_shared<const WarmStart>(std::move(start)),
                {},
                true});
  agenda.run();
}

} // namespace trunkline::cycles
