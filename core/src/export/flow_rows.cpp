#include "export/flow_rows.hpp"

#include "export/rank_rows.hpp"
#include "model/shortest_paths.hpp"
#include "support/numeric.hpp"

#include <algorithm>

namespace trunkline {
namespace {

using Relation = NamedProgram::Relation;
using Terms = std::vector<NamedProgram::Term>;

/// What one customer pays.
struct Fares {
  std::vector<double> byNode; ///< If it is served there.
  double least = kInfinity;   ///< At any useful node.
  double most = 0;            ///< Under any facility.
};

struct FlowRows {
  NamedProgram& program;
  const Problem& problem;
  const Arborescence& facility;
  const std::vector<std::string>& labels;
  std::vector<double> toExisting =
      shortestPathsTo(problem.network(), problem.demand().existing).distances;

  [[nodiscard]] Fares faresOf(int customer) const {
    const std::vector<std::vector<int>>& groups = problem.demand().groups;
    const Facility home{groups.empty() ? std::vector{customer} : groups[customer], {}};
    double furthest = kInfinity;
    for (const int node : home.nodes) furthest = std::min(furthest, toExisting[node]);

    Fares fares{shortestPathsTo(problem.network(), home).distances};
    for (double& entry : fares.byNode) entry = problem.cost(customer, std::min(entry, furthest));
    for (const int node : facility.useful.nodes) {
      fares.least = std::min(fares.least, fares.byNode[node]);
      fares.most = std::max(fares.most, fares.byNode[node]);
    }
    if (const std::optional<int> root = problem.model().root) fares.most = fares.byNode[*root];
    return fares;
  }

  /// Returns by node the term of being served there, if that saves anything.
  std::vector<Terms> chooseNode(const ModelCustomer& payer, const Fares& fares) {
    std::vector<Terms> served(labels.size());
    const int far = program.addVariable("far_" + payer.label);
    Terms choices{{far}};
    Terms payments{{payer.cost}, {far, -fares.most}};
    for (const int node : facility.useful.nodes) {
      if (fares.byNode[node] >= fares.most) continue;
      const int serve = program.addVariable("serve_" + payer.label + "." + labels[node]);
      served[node].push_back({serve});
      choices.push_back({serve});
      payments.push_back({serve, -fares.byNode[node]});
    }
    program.addRow("choose_" + payer.label, choices, Relation::Equal, 1);
    program.addRow("pay_" + payer.label, payments, Relation::Equal, 0);
    return served;
  }

  /// `balances` hold by node what the flow must deliver there.
  void sendFlow(const ModelCustomer& payer, const Fares& fares, std::vector<Terms> balances) {
    for (int a = 0; a < sizeOf(facility.builds); ++a) {
      const Edge& arc = facility.useful.arcs[a];
      if (fares.byNode[arc.from] == fares.least) continue; // Going on from there saves nothing.
      const std::string name = payer.label + "." + labels[arc.from] + "." + labels[arc.to];
      const int flow = program.addVariable("flow_" + name);
      program.addRow("carry_" + name, {{flow}, {facility.builds[a], -1}}, Relation::AtMost, 0);
      balances[arc.from].push_back({flow});
      balances[arc.to].push_back({flow, -1});
    }
    const std::optional<int> root = problem.model().root;
    for (const int node : facility.useful.nodes) {
      if (node == root) continue;
      if (!root) balances[node].push_back({facility.starts[node], -1});
      program.addRow("pass_" + payer.label + "." + labels[node], std::move(balances[node]),
                     Relation::AtMost, 0);
    }
  }

  void charge(ModelCustomer& payer) {
    const Fares fares = faresOf(payer.customer);
    payer.most = fares.most;
    if (fares.least == fares.most) {
      program.beginBlock({"Customer " + payer.label + " pays the same under every facility."});
      program.addRow("pay_" + payer.label, {{payer.cost}}, Relation::Equal, fares.most);
      return;
    }
    program.beginBlock(
        {"Customer " + payer.label +
             " is served at one node, or is far and pays the most that it can.",
         "Its flow gets there on built edges: no node but the start gives more than it gets."});
    sendFlow(payer, fares, chooseNode(payer, fares));
  }
};

} // namespace

void addFlowCost(NamedProgram& program, const Problem& problem, const Arborescence& facility,
                 const std::vector<std::string>& labels) {
  std::vector<ModelCustomer> payers = addPayers(program, problem, labels);
  FlowRows rows{program, problem, facility, labels};
  for (ModelCustomer& payer : payers) rows.charge(payer);
  addOrderedMedian(program, problem, payers);
}

} // namespace trunkline
