#pragma once

// The part of the exported model that limits a facility's ends, whatever the network. A tree with
// an edge has 2 + Σ (degree − 2)⁺ ends, which needs no further binary variable.

#include "export/named_program.hpp"
#include "trunkline/network.hpp"

#include <string>
#include <vector>

namespace trunkline {

/// An edge, or an arc, with the variable that is 1 if the tree has it.
struct EdgeChoice {
  Edge edge;
  int variable = 0;
};

/// `holds` has by node the variable that is 1 if the tree has it, for each end of a choice.
/// `labels` are by node. O(n + e) rows and terms.
void addEndLimit(NamedProgram& program, int maxEnds, const std::vector<int>& holds,
                 const std::vector<EdgeChoice>& choices, const std::vector<std::string>& labels);

} // namespace trunkline
