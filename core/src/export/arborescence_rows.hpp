#pragma once

// The part of the exported model that says what a facility on a network with cycles is: arcs that
// lead away from one node, its start. Without a root, the start is the first of its nodes in a
// fixed order, so that each facility is one solution and not one for each of its nodes.
//
// These rows also allow a built cycle that lies apart. The flows of flow_rows.hpp cannot reach it,
// so it serves nobody.

#include "export/named_program.hpp"
#include "export/useful_arcs.hpp"

#include <string>
#include <vector>

namespace trunkline {

struct Arborescence {
  UsefulArcs useful;
  std::vector<int> builds = {}; ///< The variables, by useful arc.
  std::vector<int> starts = {}; ///< By node; none if the model has a root.
};

/// `labels` are by node. O(n + e) rows and terms.
[[nodiscard]] Arborescence addArborescence(NamedProgram& program, const Problem& problem,
                                           UsefulArcs useful,
                                           const std::vector<std::string>& labels);

} // namespace trunkline
