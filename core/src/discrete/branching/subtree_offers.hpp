#pragma once

// How the methods on trees put their subtrees to the agenda.

#include "rooted/subtree_problem.hpp"
#include "search/agenda.hpp"

#include <memory>

namespace trunkline {

/// Tasks outlive the calls that add them, so they share their problem.
using SharedProblem = std::shared_ptr<const SubtreeProblem>;

/// An agenda whose tasks each hold a lattice of the search's tree.
[[nodiscard]] Agenda subtreeAgenda(Search& search);

/// Keeps the subtree if it fits the budget and is the cheapest so far.
void offerSubtree(Agenda& agenda, const SharedProblem& problem, Subtree built);

/// The same, for a subtree that is known to fit and whose value is known.
void offerSubtree(Agenda& agenda, const SharedProblem& problem, Subtree built, double value);

/// What is left of the budget after these edges, with its allowance for rounding. In the strategic
/// model it is minus their length, so that Pricing::bound pays for them.
[[nodiscard]] double roomAfter(const SubtreeProblem& problem, const Subtree& built);

} // namespace trunkline
