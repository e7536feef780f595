#include "export/end_rows.hpp"

#include "support/numeric.hpp"

#include <utility>

namespace trunkline {
namespace {

using Relation = NamedProgram::Relation;
using Terms = std::vector<NamedProgram::Term>;

/// By node. Sharing out an edge of length 0 as is best gives just the forks that are left once it
/// is contracted: each side passes on up to 2 of its degree.
std::vector<Terms> addDegrees(NamedProgram& program, const std::vector<EdgeChoice>& choices,
                              const std::vector<std::string>& labels) {
  program.beginBlock({"An edge of length 0 makes one place of its ends. Of the 2 that it adds to "
                      "their degrees,",
                      "shift_A.B counts at B and the rest at A."});
  std::vector<Terms> degrees(labels.size());
  for (const auto& [edge, variable] : choices) {
    if (edge.length > 0) {
      for (const int end : {edge.from, edge.to}) degrees[end].push_back({variable});
      continue;
    }
    const std::string name = labels[edge.from] + "." + labels[edge.to];
    const int shift = program.addVariable("shift_" + name);
    program.addRow("merge_" + name, {{shift}, {variable, -2}}, Relation::AtMost, 0);
    degrees[edge.from].insert(degrees[edge.from].end(), {{variable, 2}, {shift, -1}});
    degrees[edge.to].push_back({shift});
  }
  return degrees;
}

} // namespace

void addEndLimit(NamedProgram& program, int maxEnds, const std::vector<int>& holds,
                 const std::vector<EdgeChoice>& choices, const std::vector<std::string>& labels) {
  std::vector<Terms> degrees = addDegrees(program, choices, labels);
  const bool isPath = maxEnds == 2;
  program.beginBlock({isPath ? "It is a path: no node has a degree above 2."
                             : "It has 2 ends, and one more for each fork: what a node's degree "
                               "has above 2."});
  Terms forks;
  for (int node = 0; node < sizeOf(degrees); ++node) {
    Terms& terms = degrees[node];
    if (terms.size() < 2) continue;
    terms.push_back({holds[node], -2});
    if (!isPath) {
      forks.push_back({program.addVariable("forks_" + labels[node])});
      terms.push_back({forks.back().variable, -1});
    }
    program.addRow("degree_" + labels[node], std::move(terms), Relation::AtMost, 0);
  }
  program.addRow("most_ends", std::move(forks), Relation::AtMost, maxEnds - 2);
}

} // namespace trunkline
