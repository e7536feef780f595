#pragma once

// The part of the exported model that says what a facility on a tree is.
//
// Each edge is split into a part that is built and a part that is walked in each direction, by
// everyone on the side from which it leads. That makes one LP of the whole free continuous problem:
// its dual is the bound of certificate.hpp. In a discrete model the three parts are shares, which
// one binary for each node forces to 0 or 1.
//
// The LP is exact for any λ. With its built parts contracted, any two nodes' distances sum to at
// least the way between them, so one point is that near to all; Proposition 3.1 of Puerto and Tamir
// (2005) then gathers the built parts around it. A limit on ends confines all this to a corridor: a
// subtree of whole edges with so few ends, which no part of it exceeds.

#include "export/named_program.hpp"
#include "model/rooted_tree.hpp"
#include "trunkline/problem.hpp"

#include <string>
#include <vector>

namespace trunkline {

/// The variables of one edge of a rooted tree.
struct EdgeParts {
  int build = -1;
  int up = -1;     ///< Walked towards the root.
  int down = -1;   ///< Absent if the facility must hold the root.
  double unit = 1; ///< The length for which a value of 1 stands.
};

/// Returns the parts by vertex. `tree` hangs from the model's root if it has one, and `labels` are
/// by node. O(n) rows and terms.
std::vector<EdgeParts> addFacility(NamedProgram& program, const Problem& problem,
                                   const RootedTree& tree, const std::vector<std::string>& labels);

} // namespace trunkline
