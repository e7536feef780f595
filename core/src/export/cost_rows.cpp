#include "export/cost_rows.hpp"

#include "export/rank_rows.hpp"
#include "model/facility_geometry.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

using Relation = NamedProgram::Relation;
using Terms = std::vector<NamedProgram::Term>;

struct CostRows {
  NamedProgram& program;
  const Problem& problem;
  const RootedTree& tree;
  const std::vector<std::string>& labels;
  const std::vector<EdgeParts>& parts;
  std::vector<ModelCustomer> payers = addPayers(program, problem, labels);

  /// By node, how far away an optimal facility need be at most: the root, or else the furthest
  /// payer, who is at one end of the longest path between payers.
  [[nodiscard]] std::vector<double> furthestDistances() const {
    std::vector<double> furthest = distancesTo(tree, {{tree.node(0)}, {}});
    if (problem.model().root || payers.empty()) return furthest;
    const auto fromFurthestPayer = [&](const std::vector<double>& distances) {
      const auto payer = std::max_element(payers.begin(), payers.end(),
                                          [&](const ModelCustomer& a, const ModelCustomer& b) {
                                            return distances[a.customer] < distances[b.customer];
                                          });
      return distancesTo(tree, {{payer->customer}, {}});
    };
    furthest = fromFurthestPayer(furthest);
    const std::vector<double> other = fromFurthestPayer(furthest);
    for (int v = 0; v < sizeOf(other); ++v) furthest[v] = std::max(furthest[v], other[v]);
    return furthest;
  }

  void payByDistance() {
    program.beginBlock({"The distance from each node to the facility. Neighbours' distances differ",
                        "only by what is walked between them."});
    std::vector<int> distances(tree.size());
    for (int v = 0; v < tree.size(); ++v) {
      distances[v] =
          program.addVariable("dist_" + labels[tree.node(v)], NamedProgram::Measure::Length);
      Terms terms{{distances[v]}};
      if (v > 0) {
        terms.push_back({distances[tree.parent(v)], -1});
        terms.push_back({parts[v].up, -parts[v].unit});
        if (parts[v].down >= 0) terms.push_back({parts[v].down, parts[v].unit});
      } else {
        for (const EdgeParts& edge : parts) {
          if (edge.down >= 0) terms.push_back({edge.down, -edge.unit});
        }
      }
      program.addRow("route_" + labels[tree.node(v)], terms, Relation::Equal, 0);
    }
    program.beginBlock({"Each customer pays its weight times its distance."});
    const std::vector<double> furthest = furthestDistances();
    for (auto& [customer, label, cost, most] : payers) {
      most = problem.cost(customer, furthest[customer]);
      program.addRow("pay_" + label,
                     {{cost}, {distances[tree.vertexOf(customer)], -problem.weights()[customer]}},
                     Relation::Equal, 0);
    }
  }

  /// A customer walks whole edges along one path, so the rises in its cost add up exactly, whatever
  /// the shape of its function.
  void payByEdge() {
    program.beginBlock(
        {"Each customer pays its cost at distance 0, plus the rise in its cost along",
         "each edge that it walks. Nothing rises once an existing facility is nearer."});
    const Demand& demand = problem.demand();
    const std::vector<double> toExisting = distancesTo(tree, demand.existing);
    for (ModelCustomer& payer : payers) {
      const int i = payer.customer;
      const Facility home{demand.groups.empty() ? std::vector{i} : demand.groups[i], {}};
      double furthest = kInfinity;
      for (const int node : home.nodes) furthest = std::min(furthest, toExisting[node]);
      std::vector<double> costAtNode = distancesTo(tree, home);
      for (double& entry : costAtNode) entry = problem.cost(i, std::min(entry, furthest));
      payer.most = problem.model().root ? costAtNode[tree.node(0)]
                                        : *std::max_element(costAtNode.begin(), costAtNode.end());

      Terms terms{{payer.cost}};
      for (int v = 1; v < tree.size(); ++v) {
        const double rise = costAtNode[tree.node(v)] - costAtNode[tree.node(tree.parent(v))];
        const int walk = rise > 0 ? parts[v].down : parts[v].up;
        if (walk >= 0) terms.push_back({walk, -std::abs(rise)});
      }
      program.addRow("pay_" + payer.label, terms, Relation::Equal, problem.cost(i, 0));
    }
  }
};

} // namespace

bool needsCostsByEdge(const Problem& problem) {
  const Demand& demand = problem.demand();
  return !demand.groups.empty() || !demand.costs.empty() || demand.existing != Facility{};
}

void addTransportCost(NamedProgram& program, const Problem& problem, const RootedTree& tree,
                      const std::vector<std::string>& labels, const std::vector<EdgeParts>& parts) {
  CostRows rows{program, problem, tree, labels, parts};
  needsCostsByEdge(problem) ? rows.payByEdge() : rows.payByDistance();
  addOrderedMedian(program, problem, rows.payers);
}

} // namespace trunkline
