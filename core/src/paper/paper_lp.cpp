#include "paper/paper_lp.hpp"

#include "lp/drops.hpp"
#include "paper/lp_root.hpp"
#include "paper/lp_subedge.hpp"
#include "rooted/point_problem.hpp"
#include "trunkline/error.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace trunkline {
namespace {

/// Up to a factor. The median and the center are k-centra too.
bool isKCentrum(const Problem& problem) { return dropsOf(problem.lambda()).size() <= 1; }

/// Sizes that take seconds. They depend on how many LPs there are, and on how large each is.
int mostNodes(const Problem& problem) {
  const bool isOneLp = problem.model().root || isKCentrum(problem);
  const bool isLpSmall = dropsOf(problem.lambda()).size() <= 2;
  if (isLpSmall) return isOneLp ? 500 : 100;
  return isOneLp ? 60 : 30;
}

/// The model's root, else a node that is optimal if nobody else has any weight.
Point firstRoot(const Problem& problem) {
  const std::vector<double>& weights = problem.weights();
  const auto heaviest = std::max_element(weights.begin(), weights.end()) - weights.begin();
  return Point::atNode(problem.model().root.value_or(heaviest));
}

/// The best of some subproblems that between them hold an optimum.
class Contest {
public:
  explicit Contest(Search& search) : search_(&search) {}

  void enter(CandidateStep::Kind kind, int index, LpCandidate candidate) {
    const bool isBest = exceeds(best_.value, candidate.value);
    leastBound_ = std::min(leastBound_, candidate.bound);
    search_->record([&] {
      return CandidateStep{kind, index, candidate.facility, candidate.value, isBest};
    });
    if (!isBest) return;
    search_->offer(candidate.facility);
    best_ = std::move(candidate);
  }

  /// Only once every subproblem has been entered.
  void conclude() {
    search_->raiseBound(leastBound_);
    search_->prefer(best_.facility);
  }

private:
  Search* search_;
  LpCandidate best_;
  double leastBound_ = kInfinity;
};

void solveFrom(Point root, Search& search) {
  LpCandidate candidate = bestHolding(root, search);
  search.raiseBound(candidate.bound);
  if (root.isNode()) {
    search.record([&] {
      return CandidateStep{CandidateStep::Kind::Root, root.node, candidate.facility,
                           candidate.value, true};
    });
  }
  search.prefer(std::move(candidate.facility));
}

void solveFromEverywhere(Search& search) {
  const Tree& tree = search.problem().tree();
  Contest contest(search);
  for (int node = 0; node < tree.nodeCount(); ++node) {
    LpCandidate candidate = bestHolding(Point::atNode(node), search);
    if (search.isStopped()) return search.offer(std::move(candidate.facility));
    contest.enter(CandidateStep::Kind::Root, node, std::move(candidate));
  }
  for (int edge = 0; edge < tree.edgeCount(); ++edge) {
    if (search.shouldStop()) return;
    contest.enter(CandidateStep::Kind::Subedge, edge, bestWithinEdge(search.problem(), edge));
  }
  contest.conclude();
}

} // namespace

void checkPaperLpApplies(const Problem& problem) {
  if (problem.model().discrete) {
    throw Error(ErrorCode::MethodNotApplicable,
                "The method paper-lp solves only continuous models. Use the method auto.");
  }
  checkExtensionsAreDiscrete(problem);
  const int limit = mostNodes(problem);
  if (problem.tree().nodeCount() <= limit) return;
  throw Error(ErrorCode::TooLarge, "The method paper-lp takes at most " + std::to_string(limit) +
                                       " nodes with this objective and model, and the tree has " +
                                       std::to_string(problem.tree().nodeCount()) +
                                       ". Use the method auto.");
}

void solveByPaperLp(Search& search) {
  const Problem& problem = search.problem();
  search.takeRoute(Route::PaperLp);
  const Point first = firstRoot(problem);
  search.offer(first.facility());
  if (problem.model().root || search.value() == 0) return solveFrom(first, search);
  if (!isKCentrum(problem)) return solveFromEverywhere(search);

  const Point point = solvePointProblem(problem).point;
  search.recordPoint(point);
  solveFrom(point, search);
}

} // namespace trunkline
