#include "tips/rest/left_out.hpp"

#include "continuous/solve_continuous.hpp"
#include "model/ordered_median.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::tips {

LeftOut::LeftOut(const Problem& problem, const std::function<bool()>& shouldStop)
    : problem_(problem), shouldStop_(shouldStop) {
  const std::span<const double> lambda = problem.lambda();
  const auto counts = [](double weight) { return weight > 0; };
  const auto zeros = std::find_if(lambda.begin(), lambda.end(), counts) - lambda.begin();
  if (!problem.model().discrete && !problem.model().maxEnds && !rises(lambda.subspan(zeros)))
    count_ = static_cast<int>(zeros);
}

LeftOut::Outcome LeftOut::solveWithout(std::vector<int> nodes) {
  std::sort(nodes.begin(), nodes.end());
  const auto [known, isNew] = bounds_.try_emplace(std::move(nodes));
  if (!isNew) return {known->second, {}};

  Demand demand = problem_.demand();
  for (const int node : known->first) demand.weights[node] = 0;
  const Custom rest{{problem_.lambda().begin() + count_, problem_.lambda().end()}};
  const Problem convex(problem_.tree(), std::move(demand), rest, problem_.model());
  const Options options{.onProgress = [this](const Result&) { return !shouldStop_(); }};
  Search search(convex, options);
  solveContinuous(search);
  Result result = std::move(search).finish();
  known->second = result.lowerBound;
  return {result.lowerBound, std::move(result.facility)};
}

} // namespace trunkline::tips
