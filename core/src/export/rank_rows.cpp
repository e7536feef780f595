#include "export/rank_rows.hpp"

#include "lp/drops.hpp"

namespace trunkline {

using Measure = NamedProgram::Measure;

std::vector<Payer> addPayers(NamedProgram& program, const Problem& problem,
                             const std::vector<std::string>& labels) {
  std::vector<Payer> payers;
  for (int i = 0; i < problem.customerCount(); ++i) {
    if (problem.weights()[i] == 0) continue;
    const std::string label =
        problem.demand().groups.empty() ? labels[i] : "group" + std::to_string(i + 1);
    payers.push_back({i, label, program.addVariable("cost_" + label, Measure::Cost)});
  }
  return payers;
}

void addOrderedMedian(NamedProgram& program, const Problem& problem,
                      const std::vector<Payer>& payers) {
  for (const auto& [k, size] : dropsOf(problem.lambda())) {
    if (k >= sizeOf(payers)) {
      for (const Payer& payer : payers) program.variables[payer.cost].cost += size;
      continue;
    }
    const std::string rank = std::to_string(k);
    program.beginBlock({"Lambda drops after rank " + rank + ". The costs up to that rank sum to " +
                        rank + " level_" + rank + " plus all over_" + rank + "."});
    const int level = program.addVariable("level_" + rank, Measure::Cost, k * size);
    for (const Payer& payer : payers) {
      const std::string name = rank + "_" + payer.label;
      const int over = program.addVariable("over_" + name, Measure::Cost, size);
      program.addRow("rank_" + name, {{over}, {level}, {payer.cost, -1}},
                     NamedProgram::Relation::AtLeast, 0);
    }
  }
}

} // namespace trunkline
