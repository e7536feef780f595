#include "cycles/branch_and_cut.hpp"

#include "cycles/annealing/schedule.hpp"
#include "cycles/branching.hpp"
#include "cycles/far_nodes.hpp"
#include "cycles/relaxation/cutting.hpp"
#include "cycles/relaxation/fractions.hpp"
#include "cycles/relaxation/start_store.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace trunkline::cycles {
namespace {

/// The radii left to refute are searched as one once they are within this share.
constexpr double kNarrowestRadii = 0.06;
/// Steps are sized for a length worth at least this share of the value. Lifts and, even more, the
/// prices of ends grow far beyond the price of an edge, and need longer steps to get there.
constexpr double kLeastElasticity = 0.1;
constexpr double kElasticityWithRises = 1;
constexpr double kElasticityWithEnds = 12;
/// If penalties leave fewer of the nodes undecided, the relaxation is solved again.
constexpr double kShareLeftToRepeat = 0.7;
/// The shares of the gap that a rank must explain to be branched on, and to end the rounds early.
constexpr double kShortfallToSplit = 0.4;
constexpr double kShortfallToHurry = 0.8;
constexpr int kMostBands = 40;
/// After this much work, a subproblem makes way for one whose gap is much wider.
constexpr double kWorkBeforePausing = 3e7;
constexpr double kGapShareToPause = 0.7;

constexpr std::size_t kStartBytes = 140 << 20;

class BranchAndCut {
public:
  BranchAndCut(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent,
               Annealing annealing)
      : agenda_(agenda), problem_(problem), incumbent_(incumbent),
        annealing_(agenda, problem, incumbent), anneals_(annealing == Annealing::On),
        nodeChoice_(problem.network().nodeCount()),
        isCovering_(problem.isBudgeted() && !problem.lambdaRises() &&
                    (problem.customerCount() == 1 || problem.lambda()[1] == 0)) {}

  void begin(Region region) {
    if (anneals_) annealing_.begin();
    if (incumbent_.value() == 0) return;
    forbidFarNodes(region, problem_, incumbent_, agenda_);
    if (!region.narrow(problem_.budget())) return;
    balls_.emplace(problem_, region, shouldStop_);
    if (agenda_.shouldStop()) return;
    Subproblem all = firstSubproblem(problem_, incumbent_, std::move(region), annealing_.price());
    isCovering_ ? bisectRadius(std::move(all)) : explore(std::move(all), {});
  }

private:
  /// How a relaxation ended.
  struct Outcome {
    bool isPaused = false; ///< Whether it made way for a subproblem that has fallen behind.
    std::optional<RankSplit> split = {};
  };

  void add(Child child) {
    agenda_.add(0, child.branch,
                [this, decision = child.decision, waiting = std::move(child.part)]() mutable {
                  explore(std::move(waiting), decision);
                });
  }

  /// The relaxation for the center only says whether a radius can be met, so the bound rises by
  /// refuting ever larger ones.
  void bisectRadius(Subproblem part) {
    const double low = part.ranks.floorOf(1);
    const double high = incumbent_.target() / problem_.lambda()[0];
    if (high - low <= kNarrowestRadii * high) return explore(std::move(part), {});
    const double middle = low == 0 ? high / 8 : std::min(2 * low, (low + high) / 2);
    Subproblem lower = part;
    lower.ranks.lowerRank(1, middle);
    part.ranks.raiseRank(1, middle);
    agenda_.add(problem_.lambda()[0] * middle, {Branch::Kind::Rank, 1, middle, kInfinity},
                [this, upper = std::move(part)] { bisectRadius(upper); });
    add({{Branch::Kind::Rank, 1, low, middle}, std::move(lower)});
  }

  [[nodiscard]] Goal goalOf(const Subproblem& part) const {
    const double unit = problem_.usualLength();
    if (isCovering_) return {{}, 1, kInfinity, problem_.maxEnds() ? kElasticityWithEnds : 1, unit};
    const double alpha = problem_.model().alpha;
    const double price = problem_.isBudgeted() ? part.start->budgetPrice : alpha;
    const double elasticity = problem_.maxEnds()       ? kElasticityWithEnds
                              : problem_.lambdaRises() ? kElasticityWithRises
                                                       : kLeastElasticity;
    return {bandsOf(part, problem_, incumbent_), alpha, problem_.budget(),
            std::max(price, elasticity * incumbent_.valuePerLength()), unit};
  }

  /// A relaxation that is above this holds nothing worth finding.
  [[nodiscard]] double limit() const {
    return isCovering_ ? problem_.budget() : incumbent_.target();
  }

  /// Whether bounds that need no relaxation account for it.
  bool isSettled(const Subproblem& part, const Rings& rings) {
    const double bound = floorBound(part, problem_, rings);
    if (bound > incumbent_.target()) return true;
    agenda_.raiseRunningBound(bound);
    const bool areNodesDecided = part.region.undecidedCount() == 0;
    if (!areNodesDecided && !problem_.isBudgeted()) return false;
    if (incumbent_.offer(part.region.possibleNodes())) return true;
    if (!problem_.maxEnds()) return areNodesDecided;
    const std::optional<Sketch> only = part.region.onlyTree();
    if (only) incumbent_.offer(*only);
    return only.has_value();
  }

  void explore(Subproblem part, const NodeDecision& decision) {
    const Goal goal = goalOf(part);
    const std::optional<Rings> rings =
        narrow(part, problem_, *balls_, goal.bands, incumbent_.target());
    if (!rings || isSettled(part, *rings)) return;

    Cutting cutting(*balls_, part.region, *rings, goal, *std::exchange(part.start, {}),
                    shouldStop_);
    const auto [isPaused, split] = relax(part, *rings, goal, cutting);
    const Penalties penalties = cutting.penalties();
    const double gap = limit() - penalties.bound;
    if (decision.node >= 0) nodeChoice_.learn(decision, std::min(penalties.bound, limit()));
    if (gap < 0 || agenda_.shouldStop()) return;

    const std::vector<double> built = cutting.program().built();
    part.start = starts_.keep(std::move(cutting).finish());

    const int root = part.region.root();
    const int undecided = part.region.undecidedCount();
    if (gap < kInfinity) applyPenalties(part, *rings, penalties, gap);
    if (isPaused || part.region.undecidedCount() < kShareLeftToRepeat * undecided ||
        part.region.root() != root) {
      return add({{}, std::move(part)});
    }
    const bool isRankToBlame =
        split && split->shortfall > kShortfallToSplit * gap && part.ranks.bandCount() < kMostBands;
    for (Child& child : isRankToBlame
                            ? splitOnRank(std::move(part), *split)
                            : splitOnShape(std::move(part), nodeChoice_, built, penalties.bound)) {
      add(std::move(child));
    }
  }

  /// Also passes on what the fractional facilities suggest.
  Outcome relax(const Subproblem& part, const Rings& rings, const Goal& goal, Cutting& cutting) {
    const CutProgram& program = cutting.program();
    std::int64_t workBefore = 0;
    for (int round = 1;; ++round) {
      const bool goesOn = cutting.improve(limit());
      agenda_.countIteration();
      const double bound = cutting.penalties().bound;
      if (!isCovering_) agenda_.raiseRunningBound(bound);
      if (bound > limit() || agenda_.shouldStop()) return {};
      const Sketch tree = rounded(part.region, program.built(), problem_.budget());
      incumbent_.offer(tree);
      annealing_.catchUp(cutting.work() - std::exchange(workBefore, cutting.work()), tree);
      if (goesOn && (round < 2 || isCovering_)) continue;
      const std::optional<RankSplit> split =
          chooseRankSplit(*balls_, part.region, rings, problem_.lambda(), goal.bands,
                          program.rankPrices(), program.paid());
      if (!goesOn || (split && split->shortfall > kShortfallToHurry * (limit() - bound)))
        return {.split = split};
      if (cutting.work() > kWorkBeforePausing &&
          limit() - bound < kGapShareToPause * (limit() - agenda_.lowestWaiting()))
        return {.isPaused = true};
    }
  }

  Agenda& agenda_;
  const NetworkProblem& problem_;
  Incumbent& incumbent_;
  Schedule annealing_;
  bool anneals_;
  NodeChoice nodeChoice_;
  /// For the center within a budget, the relaxation bounds the length that keeps everyone within
  /// their caps.
  bool isCovering_;
  std::optional<Balls> balls_;
  StartStore starts_{kStartBytes};
  std::function<bool()> shouldStop_ = [this] { return agenda_.shouldStop(); };
};

} // namespace

void branchAndCut(Agenda& agenda, const NetworkProblem& problem, Incumbent& incumbent,
                  const Region& region, Annealing annealing) {
  BranchAndCut search(agenda, problem, incumbent, annealing);
  agenda.add(0, {}, [&] { search.begin(region); });
  agenda.run();
}

} // namespace trunkline::cycles
