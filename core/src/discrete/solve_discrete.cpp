#include "discrete/solve_discrete.hpp"

#include "continuous/solve_continuous.hpp"
#include "discrete/branching/roots.hpp"
#include "discrete/routes/price_screen.hpp"
#include "discrete/routes/strategic_submodular.hpp"
#include "discrete/routes/strategic_threshold.hpp"
#include "discrete/routes/tactical_branching.hpp"
#include "discrete/routes/tactical_center.hpp"
#include "discrete/routes/tactical_threshold.hpp"
#include "discrete/routes/two_level_screen.hpp"
#include "rooted/point_problem.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// From this size on, the continuous problem is quicker than the discrete bounds that it saves.
constexpr int kLeastForContinuousStart = 2000;

struct Plan {
  Route route;
  RootedMethod method;
};

/// `mu` may be filled later, and must outlive the method.
Plan chooseRoute(Agenda& agenda, const SubtreeProblem& first, const std::vector<double>& mu) {
  const std::optional<TwoLevels> levels = twoLevelsOf(first.lambda());
  using Rooted = const SharedProblem&;
  if (!first.base().isTactical()) {
    if (levels && first.model().beta == 0) {
      return {Route::ThresholdSearch, [&agenda, levels](Rooted problem, const Lattice& lattice) {
                solveStrategicByThreshold(agenda, problem, lattice, *levels);
              }};
    }
    return {Route::MinNormPoint,
            screenedByTwoLevels(agenda, first, [&](Rooted problem, const Lattice& lattice) {
              minimiseSubmodular(agenda, problem, lattice, initialPriorities(*problem, mu));
            })};
  }
  if (levels && levels->k == 1 && levels->low == 0) {
    return {Route::CenterSearch, [&agenda](Rooted problem, const Lattice& lattice) {
              solveTacticalCenter(agenda, problem, lattice);
            }};
  }
  if (levels) {
    return {Route::BranchAndBound, [&agenda, levels](Rooted problem, const Lattice& lattice) {
              solveTacticalByThreshold(agenda, problem, lattice, *levels);
            }};
  }
  return {Route::BranchAndBound,
          screenedByTwoLevels(agenda, first, [&agenda](Rooted problem, const Lattice& lattice) {
            branchOnEdges(agenda, problem, lattice);
          })};
}

/// The continuous optimum bounds the discrete one, and its whole edges are a facility. Returns its
/// prices μ, if it got that far.
std::vector<double> startFromContinuous(Search& search, Agenda& agenda,
                                        const SharedProblem& first) {
  const Problem& problem = search.problem();
  Model model = problem.model();
  model.discrete = false;
  const Problem relaxed = problem.withModel(model);
  const Options options{Method::Auto, std::max(0.0, search.secondsLeft() / 2),
                        [&](const Result& best) {
                          search.raiseBound(best.lowerBound);
                          return !agenda.shouldStop();
                        }};
  Search inner(relaxed, options);
  solveContinuous(inner);
  const Result result = std::move(inner).finish();
  search.raiseBound(result.lowerBound);

  std::vector<int> vertices;
  for (const int node : result.facility.nodes) vertices.push_back(first->tree().vertexOf(node));
  offerSubtree(agenda, first, first->spanning(vertices));
  return result.certificate ? result.certificate->mu : std::vector<double>();
}

/// Where the first root lies: with the optimal point, if the model leaves it free and that is
/// known.
Point startingPoint(Search& search) {
  const Problem& problem = search.problem();
  if (problem.model().root) return Point::atNode(*problem.model().root);
  const std::vector<double>& weights = problem.weights();
  if (problem.hasExtensions() || *std::max_element(weights.begin(), weights.end()) == 0) {
    return Point::atNode(centroidOf(problem.tree()));
  }
  const Point point = solvePointProblem(problem).point;
  search.recordPoint(point);
  return point;
}

} // namespace

void solveDiscrete(Search& search) {
  const Problem& problem = search.problem();
  const Point point = startingPoint(search);
  const int root = point.isNode() ? point.node : problem.tree().edge(point.edge).from;
  const auto first = std::make_shared<const SubtreeProblem>(problem, root);
  Agenda agenda = subtreeAgenda(search);
  offerSubtree(agenda, first, first->spanning({}));
  search.takeRoute(Route::PointSearch);
  if (agenda.cutoff() == 0) return agenda.run();

  std::vector<double> mu;
  auto [route, method] = chooseRoute(agenda, *first, mu);
  search.takeRoute(route);
  if (!problem.hasExtensions() && !twoLevelsOf(first->lambda()) &&
      problem.tree().nodeCount() >= kLeastForContinuousStart) {
    mu = startFromContinuous(search, agenda, first);
    if (!mu.empty()) method = screenedByPrices(agenda, mu, std::move(method));
  }
  if (!problem.model().root && (problem.isTactical() || problem.hasExtensions())) {
    coverAllRoots(agenda, first, method);
  } else {
    if (!point.isNode())
      coverOneRoot(agenda, problem, problem.tree().edge(point.edge).to, root, method);
    agenda.add(0, {Branch::Kind::Root, root},
               [&, solveRooted = method] { solveRooted(first, Lattice(first->tree())); });
  }
  agenda.run();
}

} // namespace trunkline
