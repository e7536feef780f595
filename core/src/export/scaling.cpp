#include "export/scaling.hpp"

#include "export/number_text.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

using Measure = NamedProgram::Measure;

/// Numbers whose typical size has one of these exponents are harmless, and stay as they were given.
constexpr int kLeastPlainExponent = -1;
constexpr int kMostPlainExponent = 1;

/// How far the largest number may lie above the one taken as typical.
constexpr double kWidestSpread = 1e4;

/// HiGHS and GLPK stop short of the optimum when the objective's coefficients near 1e-7, and
/// HiGHS's simplex method gives up near 1e18. These exponents keep a margin.
constexpr int kLeastPriceExponent = -4;
constexpr int kMostPriceExponent = 14;

/// By how many digits the variables may grow to make the objective's coefficients smaller.
constexpr int kMostGrowth = 6;

/// The exponents of the units.
struct Units {
  int length = 0;
  int cost = 0;

  [[nodiscard]] int of(Measure measure) const {
    if (measure == Measure::Share) return 0;
    return measure == Measure::Length ? length : cost;
  }
};

/// The median, which a few outliers do not move, unless most sizes are negligible.
int exponentFor(std::vector<double> sizes) {
  std::erase_if(sizes, [](double size) { return size == 0 || !std::isfinite(size); });
  if (sizes.empty()) return 0;
  const auto middle = sizes.begin() + std::ssize(sizes) / 2;
  std::nth_element(sizes.begin(), middle, sizes.end());
  const double typical = std::max(*middle, *std::max_element(middle, sizes.end()) / kWidestSpread);
  const int exponent = static_cast<int>(std::floor(std::log10(typical)));
  return exponent < kLeastPlainExponent || exponent > kMostPlainExponent ? exponent : 0;
}

/// The amounts of which the rows of this measure are made: their constants, and what one unit of a
/// variable of another measure adds. A mere bound may be far from binding, so it does not count.
std::vector<double> sizesOf(const NamedProgram& program, Measure measure, const Units& units) {
  std::vector<double> sizes;
  for (const NamedProgram::Block& block : program.blocks) {
    for (const NamedProgram::Row& row : block.rows) {
      if (row.measure != measure) continue;
      if (row.relation == NamedProgram::Relation::Equal) sizes.push_back(row.limit);
      for (const auto& [variable, coefficient] : row.terms) {
        const Measure other = program.variables[variable].measure;
        if (other == measure) continue;
        sizes.push_back(std::abs(coefficient) * std::pow(10.0, units.of(other)));
      }
    }
  }
  return sizes;
}

/// The exponent of the most that one unit of cost adds to the objective; 0 if nobody pays.
int priceExponentOf(const NamedProgram& program, const Units& units) {
  double price = 0;
  for (const NamedProgram::Variable& variable : program.variables) {
    if (variable.measure == Measure::Cost) price = std::max(price, variable.cost);
  }
  if (price == 0 || !std::isfinite(price)) return 0;
  return static_cast<int>(std::floor(std::log10(price))) + units.cost;
}

Units unitsFor(const NamedProgram& program) {
  Units units;
  units.length = exponentFor(sizesOf(program, Measure::Length, units));
  units.cost = exponentFor(sizesOf(program, Measure::Cost, units));

  // Without shares, smaller units for both leave the rows' coefficients as they are.
  const auto isShare = [](const auto& variable) { return variable.measure == Measure::Share; };
  if (std::none_of(program.variables.begin(), program.variables.end(), isShare)) {
    const int growth =
        std::clamp(priceExponentOf(program, units) - kMostPriceExponent, 0, kMostGrowth);
    units.length -= growth;
    units.cost -= growth;
  }
  return units;
}

std::string unitText(int exponent) { return numberText(timesPowerOfTen(1, exponent)); }

} // namespace

void scale(NamedProgram& program) {
  const Units units = unitsFor(program);
  const int price = priceExponentOf(program, units);

  for (NamedProgram::Variable& variable : program.variables) {
    variable.cost = timesPowerOfTen(variable.cost, units.of(variable.measure));
  }
  for (NamedProgram::Block& block : program.blocks) {
    for (NamedProgram::Row& row : block.rows) {
      const int unit = units.of(row.measure);
      row.limit = timesPowerOfTen(row.limit, -unit);
      for (auto& [variable, coefficient] : row.terms) {
        coefficient =
            timesPowerOfTen(coefficient, units.of(program.variables[variable].measure) - unit);
      }
    }
  }
  program.heading.insert(
      program.heading.end(),
      {"Lengths are in units of " + unitText(units.length) +
           ": dist, reach, diameter, the budget, and continuous build and walk.",
       "Costs are in units of " + unitText(units.cost) + ": cost, level and over.",
       "The objective's value is in the instance's own units."});
  if (price < kLeastPriceExponent || price > kMostPriceExponent) {
    program.heading.insert(program.heading.end(),
                           {"Its coefficients are near " + unitText(price) +
                                ", which can defeat a solver's tolerances. Have the solver",
                            "scale it: in HiGHS, set user_objective_scale = " +
                                std::to_string(std::lround(-price * std::log2(10.0))) + "."});
  }
}

} // namespace trunkline
