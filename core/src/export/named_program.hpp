#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace trunkline {

/// A minimisation over variables ≥ 0, with the names and comments that a reader needs. Names must
/// be safe in every format; comments may be any text.
struct NamedProgram {
  /// What a variable or a row counts. Each is made from those before it.
  enum class Measure { Share, Length, Cost };

  struct Variable {
    std::string name;
    double cost = 0;
    bool isBinary = false;
    Measure measure = Measure::Share;
  };

  struct Term {
    int variable = 0;
    double coefficient = 1;
  };

  enum class Relation { AtMost, Equal, AtLeast };

  /// No variable may appear twice.
  struct Row {
    std::string name;
    std::vector<Term> terms;
    Relation relation = Relation::Equal;
    double limit = 0;
    Measure measure = Measure::Share;
  };

  /// Rows that one comment explains.
  struct Block {
    std::vector<std::string> comment;
    std::vector<Row> rows = {};
  };

  std::vector<std::string> heading;
  std::vector<Variable> variables;
  std::vector<Block> blocks;

  /// Returns its index.
  int addVariable(std::string name, double cost = 0, bool isBinary = false) {
    variables.push_back({std::move(name), cost, isBinary});
    return static_cast<int>(variables.size()) - 1;
  }

  int addVariable(std::string name, Measure measure, double cost = 0) {
    variables.push_back({std::move(name), cost, false, measure});
    return static_cast<int>(variables.size()) - 1;
  }

  void beginBlock(std::vector<std::string> comment) { blocks.push_back({std::move(comment)}); }

  /// To the last block, less its zero terms. No format has empty rows, so a row that has no other
  /// terms must hold anyway, and is left out. Its measure is the last among `measure` and its
  /// variables'.
  void addRow(std::string name, std::vector<Term> terms, Relation relation, double limit,
              Measure measure = Measure::Share) {
    std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
    if (terms.empty()) return;
    for (const Term& term : terms) measure = std::max(measure, variables[term.variable].measure);
    blocks.back().rows.push_back({std::move(name), std::move(terms), relation, limit, measure});
  }
};

} // namespace trunkline
