#include "discrete/routes/tactical_branching.hpp"

#include "discrete/bounds/relaxation.hpp"
#include "discrete/bounds/tree_knapsack.hpp"
#include "discrete/routes/symmetry.hpp"
#include "discrete/routes/tactical_star.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

constexpr int kMostSteps = 30;
constexpr double kSlackWorthAStep = 0.25; ///< As a share of the gap to the cutoff.
constexpr double kShareWorthRepricing = 0.3;
constexpr std::int64_t kKnapsackEffort = 1 << 15;

using SharedPriorities = std::shared_ptr<const Priorities>;

class EdgeBranching : public std::enable_shared_from_this<EdgeBranching> {
public:
  EdgeBranching(Agenda& agenda, SharedProblem problem, Lattice start)
      : agenda_(agenda), problem_(std::move(problem)), start_(std::move(start)) {}

  void explore(Lattice lattice, const Priorities& priorities) {
    const double room = roomAfter(*problem_, lattice.smallest());
    if (room < 0) return;
    forbidOutOfReach(lattice, room);
    if (roomAfter(*problem_, lattice.largest()) >= 0) {
      return offerSubtree(agenda_, problem_, lattice.largest());
    }
    const OpenEdges edges = lattice.openEdges();
    Relaxation relaxation(*problem_, lattice, edges, priorities);
    const std::optional<Priced> priced = tighten(relaxation, edges, room);
    if (!priced) return;
    const auto& [cost, pricing] = *priced;

    const KnapsackSolution knapsack =
        solveTreeKnapsack(edges, cost, pricing, room, agenda_.cutoff(), kKnapsackEffort);
    if (knapsack.cost < agenda_.cutoff())
      offerSubtree(agenda_, problem_, lattice.subtreeOf(knapsack.selection));
    if (knapsack.bound >= agenda_.cutoff()) return;

    const auto next = std::make_shared<const Priorities>(relaxation.priorities());
    const double gap = agenda_.cutoff() - pricing.bound(room);
    if (decideByRegret(lattice, edges, pricing, gap) > kShareWorthRepricing * sizeOf(edges)) {
      return add(knapsack.bound, {}, std::move(lattice), next);
    }
    const auto fallBack = [self = shared_from_this(), lattice, next] {
      self->triesStars_ = false;
      self->add(0, {}, lattice, next);
    };
    if (triesStars_ && solveIfStar(agenda_, problem_, lattice, knapsack.bound, fallBack)) return;

    const std::vector<int> frontier = frontierOf(lattice, edges);
    const int chosen = edges[mostValuable(frontier, *priced)].vertex;
    Lattice without = lattice;
    if (!symmetry_) symmetry_.emplace(*problem_, start_);
    for (const int j : frontier) {
      if (symmetry_->canReplace(chosen, edges[j].vertex)) without.forbid(edges[j].vertex);
    }
    lattice.require(chosen);
    const int edge = problem_->tree().edge(chosen);
    add(knapsack.bound, {Branch::Kind::Omit, edge}, std::move(without), next);
    add(knapsack.bound, {Branch::Kind::Build, edge}, std::move(lattice), next);
  }

private:
  struct Priced {
    LinearCost cost;
    Pricing pricing;
  };

  void add(double bound, Branch branch, Lattice lattice, const SharedPriorities& priorities) {
    agenda_.add(bound, branch,
                [self = shared_from_this(), lattice = std::move(lattice), priorities] {
                  self->explore(lattice, *priorities);
                });
  }

  void forbidOutOfReach(Lattice& lattice, double room) const {
    const RootedTree& tree = problem_->tree();
    std::vector<double> needed(tree.size());
    for (int v = 1; v < tree.size(); ++v) {
      if (!lattice.isRequired(v)) needed[v] = needed[tree.parent(v)] + tree.length(v);
      if (needed[v] > room) lattice.forbid(v);
    }
  }

  /// The best bound of several steps; nothing if it reaches the cutoff, or if the search stops.
  std::optional<Priced> tighten(Relaxation& relaxation, const OpenEdges& edges, double room) {
    std::optional<Priced> best;
    for (int step = 0; step < kMostSteps; ++step) {
      agenda_.countIteration();
      const bool hasMoved = relaxation.improve([&] { return agenda_.shouldStop(); });
      if (agenda_.shouldStop()) return std::nullopt;
      if (!hasMoved) break;
      Pricing pricing = priceBudget(edges, relaxation.bound(), room);
      if (!best || pricing.bound(room) > best->pricing.bound(room)) {
        best = {relaxation.bound(), std::move(pricing)};
      }
      const double bound = best->pricing.bound(room);
      if (bound >= agenda_.cutoff()) return std::nullopt;
      // No bound at this α can pass the cost of a subtree, though the first step's always reaches
      // it.
      const double alpha = best->pricing.alpha;
      const double slack = relaxation.bestOfLastStep(alpha).cost - alpha * room - bound;
      if (step > 0 && slack < kSlackWorthAStep * (agenda_.cutoff() - bound)) break;
    }
    return best;
  }

  /// The edges that are still open and touch the built part.
  static std::vector<int> frontierOf(const Lattice& lattice, const OpenEdges& edges) {
    std::vector<int> frontier;
    for (int j = 0; j < sizeOf(edges);
         j = lattice.isRequired(edges[j].vertex) ? j + 1 : edges[j].end) {
      const int v = edges[j].vertex;
      if (!lattice.isRequired(v) && !lattice.isForbidden(v)) frontier.push_back(j);
    }
    return frontier;
  }

  /// Leaving out an edge that is worth much raises the bound most, and rules out most of its like.
  static int mostValuable(const std::vector<int>& frontier, const Priced& priced) {
    const auto worth = [&](int j) { return priced.cost.gains[j] + priced.pricing.margins[j]; };
    return *std::max_element(frontier.begin(), frontier.end(),
                             [&](int a, int b) { return worth(a) < worth(b); });
  }

  Agenda& agenda_;
  SharedProblem problem_;
  Lattice start_;
  std::optional<Symmetry> symmetry_;
  bool triesStars_ = true;
};

} // namespace

void branchOnEdges(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice) {
  std::make_shared<EdgeBranching>(agenda, problem, lattice)
      ->explore(lattice, initialPriorities(*problem));
}

} // namespace trunkline
