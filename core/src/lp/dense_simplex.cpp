#include "lp/dense_simplex.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace trunkline {
namespace {

constexpr double kLeastViolation = 1e-13;
/// As a share of the largest rate in the row.
constexpr double kLeastPivot = 1e-10;
/// Ratios this close are ties, of which the largest pivot is taken.
constexpr double kRatioTie = 1e-12;

void addMultiple(std::vector<double>& target, double factor, const std::vector<double>& source) {
  if (factor == 0) return;
  for (int j = 0; j < sizeOf(target); ++j) target[j] += factor * source[j];
}

} // namespace

DenseSimplex::DenseSimplex(std::vector<double> costs, std::vector<double> uppers)
    : variableCount_(sizeOf(costs)), uppers_(std::move(uppers)), values_(variableCount_),
      columns_(variableCount_), reducedCosts_(std::move(costs)) {
  std::iota(columns_.begin(), columns_.end(), 0);
  for (int j = 0; j < variableCount_; ++j) values_[j] = reducedCosts_[j] < 0 ? uppers_[j] : 0;
}

void DenseSimplex::addRow(std::span<const double> coefficients, double least) {
  Row added{sizeOf(values_), std::vector<double>(variableCount_)};
  Sum slack(-least);
  for (int j = 0; j < variableCount_; ++j) {
    slack += coefficients[j] * values_[j];
    if (columns_[j] < variableCount_) added.rates[j] = coefficients[columns_[j]];
  }
  for (const Row& row : rows_) {
    if (row.variable < variableCount_)
      addMultiple(added.rates, coefficients[row.variable], row.rates);
  }
  uppers_.push_back(kInfinity);
  values_.push_back(slack.value());
  rows_.push_back(std::move(added));
}

void DenseSimplex::dropSlackRows() {
  std::erase_if(rows_, [&](const Row& row) {
    return row.variable >= variableCount_ && values_[row.variable] > kLeastViolation;
  });
}

bool DenseSimplex::solve() {
  for (int pivotsLeft = 50 + 10 * (rowCount() + variableCount_); pivotsLeft > 0; --pivotsLeft) {
    const int leaving = leavingRow();
    if (leaving < 0) return true;
    Row& row = rows_[leaving];
    const double bound = values_[row.variable] < 0 ? 0 : uppers_[row.variable];
    const int column = enteringColumn(row);
    if (column < 0) return false;
    move(column, values_[columns_[column]] + (bound - values_[row.variable]) / row.rates[column]);
    values_[row.variable] = bound;
    pivot(row, column);
  }
  return false;
}

double DenseSimplex::violationOf(int variable) const {
  return std::max(-values_[variable], values_[variable] - uppers_[variable]);
}

int DenseSimplex::leavingRow() const {
  int worst = -1;
  double most = kLeastViolation;
  for (int index = 0; index < rowCount(); ++index) {
    const double violation = violationOf(rows_[index].variable);
    if (violation <= most) continue;
    most = violation;
    worst = index;
  }
  return worst;
}

/// Also flips the variables that are cheaper still, but cannot mend the row alone.
int DenseSimplex::enteringColumn(const Row& row) {
  const double direction = values_[row.variable] < 0 ? 1 : -1;
  double largest = 0;
  for (const double rate : row.rates) largest = std::max(largest, std::abs(rate));
  std::vector<std::pair<double, int>> ratios;
  for (int j = 0; j < variableCount_; ++j) {
    const double way = values_[columns_[j]] > 0 ? -1 : 1;
    const double help = direction * way * row.rates[j];
    if (help > kLeastPivot * largest && uppers_[columns_[j]] > 0)
      ratios.emplace_back(std::max(0.0, way * reducedCosts_[j]) / help, j);
  }
  std::sort(ratios.begin(), ratios.end());

  for (auto next = ratios.begin(); next != ratios.end(); ++next) {
    int column = next->second;
    const int variable = columns_[column];
    const double most = std::abs(row.rates[column]) * uppers_[variable];
    if (most + kLeastViolation < violationOf(row.variable)) {
      move(column, values_[variable] > 0 ? 0 : uppers_[variable]);
      continue;
    }
    for (auto tie = next; tie != ratios.end() && tie->first <= next->first + kRatioTie; ++tie) {
      if (std::abs(row.rates[tie->second]) > std::abs(row.rates[column])) column = tie->second;
    }
    return column;
  }
  return -1;
}

void DenseSimplex::move(int column, double to) {
  const double step = to - std::exchange(values_[columns_[column]], to);
  for (const Row& row : rows_) values_[row.variable] += step * row.rates[column];
}

void DenseSimplex::pivot(Row& row, int column) {
  const double inverse = 1 / std::exchange(row.rates[column], -1);
  for (double& rate : row.rates) rate *= -inverse;
  std::swap(row.variable, columns_[column]);
  const auto substitute = [&](std::vector<double>& rates) {
    addMultiple(rates, std::exchange(rates[column], 0), row.rates);
  };
  for (Row& other : rows_) {
    if (&other != &row) substitute(other.rates);
  }
  substitute(reducedCosts_);
}

std::vector<double> DenseSimplex::values() const {
  std::vector<double> values(variableCount_);
  for (int j = 0; j < variableCount_; ++j) values[j] = std::clamp(values_[j], 0.0, uppers_[j]);
  return values;
}

std::vector<double> DenseSimplex::duals() const {
  std::vector<double> duals(values_.size() - variableCount_);
  for (int j = 0; j < variableCount_; ++j) {
    if (columns_[j] >= variableCount_)
      duals[columns_[j] - variableCount_] = std::max(0.0, reducedCosts_[j]);
  }
  return duals;
}

} // namespace trunkline
