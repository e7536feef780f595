#pragma once

// Seeded problems on networks with cycles, and their optima by enumeration.

#include "support/enumeration.hpp"
#include "support/random_problem.hpp"
#include "trunkline/solve.hpp"

#include <optional>
#include <vector>

namespace trunkline::testing {

/// A tree of any shape with this many more edges, of which some are parallel. At least two nodes.
Network randomNetwork(Random& random, int nodeCount, int cycleCount, Numbers numbers);

/// A grid of streets, with a random weight at each crossing.
Problem gridProblem(Random& random, int side, Numbers numbers, const Objective& objective,
                    Model model);

/// Discrete, of any model and objective, with at least one cycle. Some budgets are exactly the
/// length of a facility.
Problem randomNetworkProblem(Random& random, int nodeCount, Numbers numbers, bool isExtended);

/// The same problem with a limit on ends, a λ that may rise, or both.
Problem madeNonConvex(Random& random, const Problem& problem);

/// The shortest tree on just these nodes, by Prim's method; nothing if they are not connected.
std::optional<Facility> shortestTreeOn(const Network& network, NodeSet nodes);

/// Each connected set of nodes that holds the model's root and whose shortest tree, of those with
/// few enough ends, fits its budget. For up to about 16 nodes, or 9 with a limit on ends.
std::vector<Candidate> enumerateFacilities(const Problem& problem);

double optimumOnNetwork(const Problem& problem);

/// The facility is a tree of whole edges, holds the root, fits the budget and the limit on ends,
/// has the stated value, and the status agrees with the gap.
void requireSoundOnNetwork(const Problem& problem, const Result& result);

} // namespace trunkline::testing
