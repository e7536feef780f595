#include "support/grain.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {

double grainOf(std::span<const double> values) {
  constexpr double kFinest = 1e-9;
  if (values.empty()) return 0;
  const double largest = *std::max_element(values.begin(), values.end());
  if (largest == 0) return 0;
  double grain = largest;
  for (double rest : values) {
    while (rest > kFinest * largest)
      rest = std::abs(std::remainder(std::exchange(grain, rest), rest));
    // Each remainder magnifies the rounding before it.
    grain = largest / std::round(largest / grain);
  }
  const auto isMultiple = [grain](double value) {
    return std::abs(value - std::round(value / grain) * grain) <= 8 * kEpsilon * value;
  };
  return std::all_of(values.begin(), values.end(), isMultiple) ? grain : 0;
}

double roundedDown(double limit, double grain) {
  constexpr double kMargin = 1e-13;
  if (grain == 0 || limit == kInfinity) return limit;
  return std::min(limit, std::floor(limit / grain * (1 + kMargin)) * grain * (1 + kMargin));
}

} // namespace trunkline
