#pragma once

// A small linear program that gains a row at a time, by the dual simplex method with bound flipping
// (Lemke 1954; Kostina 2002) on a dense dictionary.
//
// It serves the cutting-plane loops of a branch and bound, which solve thousands of programs of a
// few dozen rows; lp_solve takes longer to set one up than this takes to solve it. It does not
// refactorise, so callers scale their numbers to about 1 and rest no proof on its answers.
// A pivot is O(rows × variables).

#include <span>
#include <vector>

namespace trunkline {

class DenseSimplex {
public:
  /// Minimises costs·x over 0 ≤ x ≤ uppers, which must be finite.
  DenseSimplex(std::vector<double> costs, std::vector<double> uppers);

  /// Requires coefficients·x ≥ least. Rows are numbered from 0 as they come.
  void addRow(std::span<const double> coefficients, double least);

  /// Takes rows with room to spare out of the program. They keep their numbers.
  void dropSlackRows();
  [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }

  /// Goes on from the last basis. False if the rows seem to contradict each other, or it stalls.
  bool solve();

  [[nodiscard]] std::vector<double> values() const;
  /// The multipliers ≥ 0, by the rows' numbers.
  [[nodiscard]] std::vector<double> duals() const;

private:
  /// A basic variable, and how it moves with each nonbasic one.
  struct Row {
    int variable;
    std::vector<double> rates;
  };

  [[nodiscard]] double violationOf(int variable) const;
  [[nodiscard]] int leavingRow() const;
  [[nodiscard]] int enteringColumn(const Row& row);
  void move(int column, double to);
  void pivot(Row& row, int column);

  int variableCount_;
  std::vector<double> uppers_, values_; ///< By variable; the rows' slacks come last.
  std::vector<int> columns_;            ///< The nonbasic variables.
  std::vector<double> reducedCosts_;    ///< By column.
  std::vector<Row> rows_;
};

} // namespace trunkline
