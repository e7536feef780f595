#include "rooted/rounding.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

/// The nearest decimal with three digits fewer than the error allows, if it is within that error.
double shortDecimalNear(double value, double error) {
  constexpr int kLargestExactPower = 22;
  const double exponent = std::ceil(std::log10(error)) + 3;
  if (!(std::abs(exponent) <= kLargestExactPower)) return value;
  double power = 1;
  for (int i = 0; i < std::abs(exponent); ++i) power *= 10;
  const double decimal =
      exponent < 0 ? std::round(value * power) / power : std::round(value / power) * power;
  return std::abs(decimal - value) <= error ? decimal : value;
}

} // namespace

Facility roundedFacility(const RootedTree& tree, std::vector<double> built, double noise) {
  for (int v = 1; v < tree.size(); ++v) {
    const double nearerEnd = 2 * built[v] > tree.length(v) ? tree.length(v) : 0;
    if (std::abs(built[v] - nearerEnd) <= noise * tree.depth(v)) built[v] = nearerEnd;
  }
  Facility facility = tree.facility(built);
  for (Segment& segment : facility.segments) {
    const Edge& edge = tree.base().edge(segment.edge);
    const double error =
        noise * std::max(tree.depth(tree.vertexOf(edge.from)), tree.depth(tree.vertexOf(edge.to)));
    Segment rounded = segment;
    for (double* end : {&rounded.start, &rounded.end}) {
      if (*end == 0 || *end == edge.length) continue;
      const double decimal = shortDecimalNear(*end, error);
      if (decimal > 0 && decimal < edge.length) *end = decimal;
    }
    if (rounded.start <= rounded.end) segment = rounded;
  }
  return facility;
}

Facility paddedFacility(const RootedProblem& problem, std::vector<double> built, double overspend) {
  const RootedTree& tree = problem.tree();
  std::vector<int> ends;
  for (int v = 1; v < tree.size(); ++v) {
    if (built[v] > 0 && built[v] < tree.length(v)) ends.push_back(v);
  }
  for (const int v : ends) {
    const double scale = tree.depth(v) + tree.base().edge(tree.edge(v)).length;
    const double share = problem.isTactical() ? problem.budget() / sizeOf(ends) : 0;
    built[v] += 4 * kEpsilon * scale + overspend * share;
  }
  return tree.facility(built);
}

} // namespace trunkline
