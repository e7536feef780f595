#pragma once

#include "support/random_problem.hpp"

namespace trunkline::testing {

/// The same problem with a facility that ends at nodes.
Problem madeDiscrete(const Problem& problem);

/// Adds groups, cost functions, existing nodes, existing segments and (if strategic, on a tree) β,
/// each by its own chance, so that every combination occurs. The objective is drawn anew.
Problem withRandomExtensions(Random& random, const Problem& plain);

/// Of any model and objective. Some budgets are exactly the length of a subtree.
Problem randomDiscreteProblem(Random& random, int nodeCount, Numbers numbers, bool isExtended);

} // namespace trunkline::testing
