#include "trunkline/objective.hpp"

#include "model/ordered_median.hpp"
#include "support/checks.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <functional>

namespace trunkline {
namespace {

using Lambda = std::vector<double>;

Lambda expand(const TwoLevel& levels, int m) {
  if (levels.k < 1 || levels.k > m) {
    rejectInput("k must be between 1 and the number of customers, " + std::to_string(m));
  }
  if (!isAmount(levels.a)) rejectAmount("a");
  if (!isAmount(levels.b)) rejectAmount("b");
  if (levels.b > levels.a) rejectInput("b must not exceed a");
  Lambda lambda(m, levels.b);
  std::fill_n(lambda.begin(), levels.k, levels.a);
  return lambda;
}

Lambda expand(Median /*unused*/, int m) { return expand(TwoLevel{m, 1, 1}, m); }

Lambda expand(Center /*unused*/, int m) { return expand(TwoLevel{1, 1, 0}, m); }

Lambda expand(KCentrum centrum, int m) { return expand(TwoLevel{centrum.k, 1, 0}, m); }

Lambda expand(Centdian centdian, int m) {
  if (!isAmount(centdian.gamma) || centdian.gamma > 1) rejectInput("gamma must be between 0 and 1");
  return expand(TwoLevel{1, 1, 1 - centdian.gamma}, m);
}

Lambda expand(Linear /*unused*/, int m) {
  Lambda lambda(m);
  for (int rank = 0; rank < m; ++rank) lambda[rank] = static_cast<double>(m - rank) / m;
  return lambda;
}

Lambda expand(Trimmed trimmed, int m) {
  if (trimmed.skip < 0) rejectInput("skip must not be negative");
  if (trimmed.k < 1) rejectInput("k must be at least 1");
  if (trimmed.k > m - trimmed.skip) {
    rejectInput("skip + k must not exceed the number of customers, " + std::to_string(m));
  }
  Lambda lambda(m);
  std::fill_n(lambda.begin() + trimmed.skip, trimmed.k, 1);
  return lambda;
}

Lambda padded(Lambda lambda, int m) {
  for (int rank = 0; rank < sizeOf(lambda); ++rank) {
    if (!isAmount(lambda[rank])) rejectAmount(numbered("lambda", rank));
  }
  lambda.resize(m, 0); // Ranks past the last customer weigh nobody.
  return lambda;
}

Lambda expand(const General& general, int m) { return padded(general.lambda, m); }

Lambda expand(const Custom& custom, int m) {
  const Lambda& given = custom.lambda;
  Lambda lambda = padded(given, m);
  const auto rise = std::is_sorted_until(given.begin(), given.end(), std::greater());
  if (rise != given.end()) {
    rejectInput(numbered("lambda", static_cast<int>(rise - given.begin())) +
                " is larger than the one before it; for a lambda that rises, use the objective "
                "general");
  }
  return lambda;
}

} // namespace

std::vector<double> expandLambda(const Objective& objective, int customerCount) {
  if (customerCount < 1) rejectInput("there must be at least one customer");
  return std::visit([&](const auto& kind) { return expand(kind, customerCount); }, objective);
}

double orderedMedian(std::span<const double> lambda, std::span<const double> costs) {
  return OrderedMedian(lambda).value(costs);
}

} // namespace trunkline
