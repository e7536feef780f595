#include "export/facility_rows.hpp"

#include "export/end_rows.hpp"

namespace trunkline {
namespace {

using Measure = NamedProgram::Measure;
using Relation = NamedProgram::Relation;
using Terms = std::vector<NamedProgram::Term>;

// No name starts with an e, which a reader could take for an exponent, or with a keyword.
struct FacilityRows {
  NamedProgram& program;
  const Model& model;
  const RootedTree& tree;
  const std::vector<std::string>& labels;
  std::vector<EdgeParts> parts = std::vector<EdgeParts>(tree.size());

  [[nodiscard]] const std::string& label(int v) const { return labels[tree.node(v)]; }
  [[nodiscard]] std::string pair(int a, int b) const { return label(a) + "." + label(b); }
  [[nodiscard]] std::string edgeLabel(int v) const {
    const Edge& edge = tree.base().edge(tree.edge(v));
    return labels[edge.from] + "." + labels[edge.to];
  }

  void splitEdges() {
    program.beginBlock({model.discrete
                            ? "Each edge is built, or walked in one direction."
                            : "Each edge's length is built, or walked one way or the other.",
                        "walk_A.B is walked from A towards B, by everyone on A's side."});
    const Measure measure = model.discrete ? Measure::Share : Measure::Length;
    for (int v = 1; v < tree.size(); ++v) {
      EdgeParts& edge = parts[v];
      edge.unit = model.discrete ? tree.length(v) : 1;
      edge.build = program.addVariable("build_" + edgeLabel(v), measure, model.alpha * edge.unit);
      edge.up = program.addVariable("walk_" + pair(v, tree.parent(v)), measure);
      Terms terms{{edge.build}, {edge.up}};
      if (!model.root) {
        edge.down = program.addVariable("walk_" + pair(tree.parent(v), v), measure);
        terms.push_back({edge.down});
      }
      program.addRow("split_" + edgeLabel(v), terms, Relation::Equal,
                     model.discrete ? 1 : tree.length(v));
    }
  }

  /// Returns by vertex the shares that say where an edge lies: in the corridor, or which way from
  /// it.
  std::vector<EdgeParts> layCorridor() {
    program.beginBlock(
        {"The facility lies within a corridor of whole edges, to which has_A and the limit on ends",
         "refer. Each edge is a lane of it, or leads towards it and is walked in full."});
    std::vector<EdgeParts> shares(tree.size());
    for (int v = 1; v < tree.size(); ++v) {
      shares[v].build = program.addVariable("lane_" + edgeLabel(v));
      Terms terms{{shares[v].build}};
      const auto addLead = [&](const std::string& name, int walk) {
        const int lead = program.addVariable("lead_" + name);
        program.addRow("full_" + name, {{walk}, {lead, -tree.length(v)}}, Relation::AtLeast, 0);
        terms.push_back({lead});
        return lead;
      };
      shares[v].up = addLead(pair(v, tree.parent(v)), parts[v].up);
      if (!model.root) shares[v].down = addLead(pair(tree.parent(v), v), parts[v].down);
      program.addRow("side_" + edgeLabel(v), terms, Relation::Equal, 1);
    }
    return shares;
  }

  /// Makes a subtree of the whole edges that `shares` choose, with no more ends than are allowed.
  void connectNodes(const std::vector<EdgeParts>& shares) {
    std::vector<int> holds(tree.size());
    std::vector<Terms> choices(tree.size());
    for (int v = 0; v < tree.size(); ++v) {
      holds[tree.node(v)] = program.addVariable("has_" + label(v), 0, true);
      choices[v].push_back({holds[tree.node(v)]});
      if (v == 0) continue;
      choices[v].push_back({shares[v].up});
      if (!model.root) choices[tree.parent(v)].push_back({shares[v].down});
    }
    const std::string subject = model.discrete ? "The facility" : "The corridor";
    program.beginBlock({subject + " has a node, or is reached from it by exactly one edge."});
    for (int v = 0; v < tree.size(); ++v) {
      program.addRow("leave_" + label(v), choices[v], Relation::Equal, 1);
    }
    program.beginBlock({subject + " has both ends of a " +
                        (model.discrete ? "built edge" : "lane") + ". So it is connected."});
    std::vector<EdgeChoice> edges;
    for (int v = 1; v < tree.size(); ++v) {
      edges.push_back({tree.base().edge(tree.edge(v)), shares[v].build});
      for (const auto& [end, other] : {std::pair(v, tree.parent(v)), {tree.parent(v), v}}) {
        program.addRow("touch_" + pair(end, other),
                       {{shares[v].build}, {holds[tree.node(end)], -1}}, Relation::AtMost, 0);
      }
    }
    if (model.maxEnds) addEndLimit(program, *model.maxEnds, holds, edges, labels);
  }

  void limitLength() {
    Terms terms;
    for (int v = 1; v < tree.size(); ++v) terms.push_back({parts[v].build, parts[v].unit});
    program.beginBlock({"The facility's length is within the budget."});
    program.addRow("budget", terms, Relation::AtMost, model.budget, Measure::Length);
  }

  /// Joins each node's branches one at a time, which avoids a row for every pair of them.
  void priceDiameter() {
    program.beginBlock(
        {"reach_A.B is the most built length on a path down from A, by its edge to B or",
         "by one listed before. The diameter spans any two branches of a node."});
    const int diameter = program.addVariable("diameter", Measure::Length, model.beta);
    std::vector<int> reachOf(tree.size(), -1);
    for (int v = tree.size() - 1; v > 0; --v) {
      const std::string name = pair(tree.parent(v), v);
      const int reach = program.addVariable("reach_" + name, Measure::Length);
      const int earlier = std::exchange(reachOf[tree.parent(v)], reach);
      Terms terms{{reach}, {parts[v].build, -parts[v].unit}};
      if (reachOf[v] >= 0) terms.push_back({reachOf[v], -1});
      program.addRow("branch_" + name, terms, Relation::AtLeast, 0);
      if (earlier >= 0) {
        program.addRow("keep_" + name, {{reach}, {earlier, -1}}, Relation::AtLeast, 0);
        terms.push_back({earlier, -1});
      }
      terms.front() = {diameter};
      program.addRow("span_" + name, terms, Relation::AtLeast, 0);
    }
  }
};

} // namespace

std::vector<EdgeParts> addFacility(NamedProgram& program, const Problem& problem,
                                   const RootedTree& tree, const std::vector<std::string>& labels) {
  FacilityRows rows{program, problem.model(), tree, labels};
  rows.splitEdges();
  if (problem.model().discrete) {
    rows.connectNodes(rows.parts);
  } else if (problem.model().maxEnds) {
    rows.connectNodes(rows.layCorridor());
  }
  if (problem.isTactical()) rows.limitLength();
  if (problem.model().beta > 0) rows.priceDiameter();
  return std::move(rows.parts);
}

} // namespace trunkline
