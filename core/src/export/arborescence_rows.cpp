#include "export/arborescence_rows.hpp"

#include "export/end_rows.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

using Relation = NamedProgram::Relation;
using Terms = std::vector<NamedProgram::Term>;

struct ArborescenceRows {
  NamedProgram& program;
  const Problem& problem;
  const std::vector<std::string>& labels;
  Arborescence facility;
  std::vector<int> holds = std::vector<int>(labels.size());

  [[nodiscard]] std::string pair(int a, int b) const { return labels[a] + "." + labels[b]; }

  void addVariables() {
    const Model& model = problem.model();
    if (!model.root) facility.starts.resize(labels.size());
    for (const int node : facility.useful.nodes) {
      holds[node] = program.addVariable("has_" + labels[node], 0, true);
      if (!model.root) facility.starts[node] = program.addVariable("start_" + labels[node]);
    }
    for (const auto& [from, to, length] : facility.useful.arcs) {
      facility.builds.push_back(
          program.addVariable("build_" + pair(from, to), model.alpha * length, true));
    }
  }

  void enterNodes() {
    const std::optional<int> root = problem.model().root;
    std::vector<Terms> entries(labels.size());
    for (const int node : facility.useful.nodes) {
      entries[node].push_back({holds[node]});
      if (!root) entries[node].push_back({facility.starts[node], -1});
    }
    for (int a = 0; a < sizeOf(facility.builds); ++a) {
      entries[facility.useful.arcs[a].to].push_back({facility.builds[a], -1});
    }
    program.beginBlock({"The facility grows from its start: build_A.B is the edge from A on to B.",
                        "Each node that it has is the start, or is entered by exactly one edge."});
    for (const int node : facility.useful.nodes) {
      program.addRow("join_" + labels[node], entries[node], Relation::Equal, node == root ? 1 : 0);
    }
  }

  void leaveNodes() {
    program.beginBlock(
        {"An edge is built in one direction at most, and from a node that the facility has."});
    const std::vector<Edge>& arcs = facility.useful.arcs;
    for (int a = 0; a < sizeOf(arcs); ++a) {
      Terms terms{{facility.builds[a]}};
      for (const int b : {a - 1, a + 1}) {
        if (b >= 0 && b < sizeOf(arcs) && arcs[b].from == arcs[a].to &&
            arcs[b].to == arcs[a].from) {
          terms.push_back({facility.builds[b]});
        }
      }
      terms.push_back({holds[arcs[a].from], -1});
      program.addRow("touch_" + pair(arcs[a].from, arcs[a].to), terms, Relation::AtMost, 0);
    }
  }

  /// Heavy nodes come first, since the facility probably has one, and that settles the start.
  void chooseStart() {
    std::vector<int> order = facility.useful.nodes;
    if (problem.demand().groups.empty()) {
      const std::vector<double>& weights = problem.weights();
      std::sort(order.begin(), order.end(), [&](int a, int b) {
        return std::pair(-weights[a], a) < std::pair(-weights[b], b);
      });
    }
    program.beginBlock({"The start is the first node of the facility in the order of these rows.",
                        "begun_A is 1 if it is A or comes before A."});
    int begun = -1;
    for (const int node : order) {
      const int earlier = std::exchange(begun, program.addVariable("begun_" + labels[node]));
      Terms terms{{begun}, {facility.starts[node], -1}};
      if (earlier >= 0) terms.push_back({earlier, -1});
      program.addRow("count_" + labels[node], terms, Relation::Equal, 0);
      program.addRow("first_" + labels[node], {{holds[node]}, {begun, -1}}, Relation::AtMost, 0);
    }
    program.addRow("one_start", {{begun}}, Relation::Equal, 1);
  }

  void limitEnds(int maxEnds) {
    std::vector<EdgeChoice> choices;
    for (int a = 0; a < sizeOf(facility.builds); ++a) {
      choices.push_back({facility.useful.arcs[a], facility.builds[a]});
    }
    addEndLimit(program, maxEnds, holds, choices, labels);
  }

  void limitLength() {
    Terms terms;
    for (int a = 0; a < sizeOf(facility.builds); ++a) {
      terms.push_back({facility.builds[a], facility.useful.arcs[a].length});
    }
    program.beginBlock({"The facility's length is within the budget."});
    program.addRow("budget", terms, Relation::AtMost, problem.model().budget,
                   NamedProgram::Measure::Length);
  }
};

} // namespace

Arborescence addArborescence(NamedProgram& program, const Problem& problem, UsefulArcs useful,
                             const std::vector<std::string>& labels) {
  ArborescenceRows rows{program, problem, labels, {std::move(useful)}};
  rows.addVariables();
  rows.enterNodes();
  rows.leaveNodes();
  if (!problem.model().root) rows.chooseStart();
  if (const std::optional<int> maxEnds = problem.model().maxEnds) rows.limitEnds(*maxEnds);
  if (problem.isTactical()) rows.limitLength();
  return std::move(rows.facility);
}

} // namespace trunkline
