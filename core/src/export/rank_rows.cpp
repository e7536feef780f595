#include "export/rank_rows.hpp"

#include "model/lambda_bands.hpp"
#include "support/numeric.hpp"

#include <utility>

namespace trunkline {
namespace {

using Measure = NamedProgram::Measure;
using Relation = NamedProgram::Relation;
using Terms = std::vector<NamedProgram::Term>;

struct RankRows {
  NamedProgram& program;
  const std::vector<ModelCustomer>& payers;
  int skip = 0;                ///< How many are left out by now.
  std::vector<int> kept = {};  ///< By payer, the variable of its cost unless it is left out.
  std::vector<int> isOut = {}; ///< By payer; none before the first rise.

  void leaveOut(int count) {
    skip = count;
    const std::string rank = std::to_string(skip);
    program.beginBlock({"Lambda rises after rank " + rank + ". skip_" + rank +
                            " marks who holds the ranks up to there, and kept_" + rank + " is",
                        "the cost of each other customer, in the same unit. Each factor is the "
                        "most that one can pay."});
    const std::vector<int> wasOut = std::exchange(isOut, {});
    Terms marks;
    for (int p = 0; p < sizeOf(payers); ++p) {
      const ModelCustomer& payer = payers[p];
      const std::string name = rank + "_" + payer.label;
      isOut.push_back(program.addVariable("skip_" + name, 0, true));
      marks.push_back({isOut[p]});
      kept[p] = program.addVariable("kept_" + name, Measure::Cost);
      program.addRow("spare_" + name, {{kept[p]}, {payer.cost, -1}, {isOut[p], payer.most}},
                     Relation::AtLeast, 0);
      if (wasOut.empty()) continue;
      program.addRow("nest_" + name, {{wasOut[p]}, {isOut[p], -1}}, Relation::AtMost, 0);
    }
    program.addRow("skipped_" + rank, std::move(marks), Relation::Equal, skip);
  }

  void addBand(const LambdaBand& band) {
    if (band.last >= sizeOf(payers)) {
      for (const int cost : kept) program.variables[cost].cost += band.height;
      return;
    }
    const int k = band.last - skip;
    const std::string last = std::to_string(band.last);
    const std::string ranks = skip == 0 ? last : std::to_string(skip + 1) + "to" + last;
    program.beginBlock({"Lambda drops after rank " + last + ". The " + (skip == 0 ? "" : "kept ") +
                        "costs up to that rank sum to " + std::to_string(k) + " level_" + ranks +
                        " plus all over_" + ranks + "."});
    const int level = program.addVariable("level_" + ranks, Measure::Cost, k * band.height);
    for (int p = 0; p < sizeOf(payers); ++p) {
      const std::string name = ranks + "_" + payers[p].label;
      const int over = program.addVariable("over_" + name, Measure::Cost, band.height);
      program.addRow("rank_" + name, {{over}, {level}, {kept[p], -1}}, Relation::AtLeast, 0);
    }
  }
};

} // namespace

std::vector<ModelCustomer> addPayers(NamedProgram& program, const Problem& problem,
                                     const std::vector<std::string>& labels) {
  std::vector<ModelCustomer> payers;
  for (int i = 0; i < problem.customerCount(); ++i) {
    if (problem.weights()[i] == 0) continue;
    const std::string label =
        problem.demand().groups.empty() ? labels[i] : "group" + std::to_string(i + 1);
    payers.push_back({i, label, program.addVariable("cost_" + label, Measure::Cost)});
  }
  return payers;
}

void addOrderedMedian(NamedProgram& program, const Problem& problem,
                      const std::vector<ModelCustomer>& payers) {
  RankRows rows{program, payers};
  for (const ModelCustomer& payer : payers) rows.kept.push_back(payer.cost);
  for (const LambdaBand& band : bandsOf(problem.lambda())) {
    if (band.skip >= sizeOf(payers)) break;
    if (band.skip > rows.skip) rows.leaveOut(band.skip);
    rows.addBand(band);
  }
}

} // namespace trunkline
