#include "paper/paper_submodular.hpp"

#include "paper/submodular_minimum.hpp"
#include "rooted/trimming.hpp"
#include "support/numeric.hpp"
#include "trunkline/error.hpp"

#include <algorithm>
#include <string>

namespace trunkline {
namespace {

constexpr int kMostNodes = 60;
constexpr int kMostCustomers = 600;

// Element v − 1 of a set is edge v. A minimiser needs a value for every set, not only for subtrees.

/// The largest subtree within the set.
Subtree interiorOf(const RootedTree& tree, const ElementSet& edges) {
  Subtree built(tree.size(), true);
  for (int v = 1; v < tree.size(); ++v) built[v] = edges[v - 1] && built[tree.parent(v)];
  return built;
}

/// The smallest subtree that holds it.
Subtree closureOf(const RootedTree& tree, const ElementSet& edges) {
  Subtree built(tree.size());
  built[0] = true;
  for (int v = tree.size() - 1; v > 0; --v) {
    if (edges[v - 1] || built[v]) built[v] = built[tree.parent(v)] = true;
  }
  return built;
}

/// The objective, for a subtree. Serving by the interior and paying for the closure keeps it
/// submodular on all sets, and makes no set better than its interior.
double valueOf(const SubtreeProblem& problem, const ElementSet& edges) {
  const Model& model = problem.model();
  const Subtree paid = closureOf(problem.tree(), edges);
  return problem.transportCost(interiorOf(problem.tree(), edges)) +
         model.alpha * problem.length(paid) +
         (model.beta > 0 ? model.beta * problem.diameter(paid) : 0);
}

/// Returns a bound on the facilities that hold the root.
double solveLattice(Search& search, int root) {
  const SubtreeProblem problem(search.problem(), root);
  const auto facilityOf = [&](const SubmodularMinimum& best) {
    return problem.facility(interiorOf(problem.tree(), best.set));
  };
  const SubmodularMinimum minimum = minimiseByOracle(
      problem.tree().size() - 1, [&](const ElementSet& edges) { return valueOf(problem, edges); },
      [&](const SubmodularMinimum& best) {
        ++search.statistics().iterations;
        search.record([&] {
          const Facility facility = facilityOf(best);
          return SubmodularStep{root, facility, evaluate(search.problem(), facility).value,
                                best.lowerBound};
        });
        return !search.shouldStop();
      });

  const double before = search.value();
  search.offer(trimmedFacility(problem, interiorOf(problem.tree(), minimum.set)));
  search.recordEssential([&] {
    const Facility facility = facilityOf(minimum);
    return CandidateStep{CandidateStep::Kind::Root, root, facility,
                         evaluate(search.problem(), facility).value, search.value() < before};
  });
  return minimum.lowerBound;
}

} // namespace

void checkPaperSubmodularApplies(const Problem& problem) {
  if (problem.isTactical() || !problem.model().discrete) {
    throw Error(ErrorCode::MethodNotApplicable,
                "The method \"paper-submodular\" solves only the discrete strategic model.");
  }
  if (problem.tree().nodeCount() > kMostNodes || problem.customerCount() > kMostCustomers) {
    throw Error(ErrorCode::TooLarge,
                "The method \"paper-submodular\" takes at most " + std::to_string(kMostNodes) +
                    " nodes and " + std::to_string(kMostCustomers) + " customers. Use \"auto\".");
  }
}

void solveByPaperSubmodular(Search& search) {
  search.takeRoute(Route::PaperSubmodular);
  const Problem& problem = search.problem();
  if (problem.model().root) return search.raiseBound(solveLattice(search, *problem.model().root));

  double bound = kInfinity;
  for (int root = 0; root < problem.tree().nodeCount(); ++root) {
    if (search.isStopped()) return; // Nothing is known of the other roots.
    bound = std::min(bound, solveLattice(search, root));
  }
  search.raiseBound(bound);
}

} // namespace trunkline
