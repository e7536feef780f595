#include "tips/without_limit.hpp"

#include "continuous/solve_continuous.hpp"
#include "discrete/solve_discrete.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::tips {
namespace {

Result solveFree(Search& search, bool isDiscrete) {
  Model model = search.problem().model();
  const int mostEnds = *std::exchange(model.maxEnds, {});
  model.discrete = isDiscrete;
  const Problem problem = search.problem().withModel(model);
  const bool isSameModel = isDiscrete == search.problem().model().discrete;
  const auto goesOn = [&](const Result& best) {
    search.raiseBound(best.lowerBound);
    if (isSameModel) search.offer(best.facility);
    // Whole edges can take long, which is wasted on a facility that will not fit.
    return !search.shouldStop() && !(isDiscrete && best.evaluation.ends > mostEnds);
  };
  const Options options{Method::Auto, std::max(0.0, search.secondsLeft() / 2), goesOn,
                        isSameModel && search.isTracing()};
  Search inner(problem, options);
  isDiscrete ? solveDiscrete(inner) : solveContinuous(inner);
  Result result = std::move(inner).finish();
  search.raiseBound(result.lowerBound);
  return result;
}

} // namespace

bool solveWithoutLimit(Search& search) {
  const Problem& problem = search.problem();
  if (problem.lambdaRises()) return false;
  const auto fits = [&](const Result& result) {
    return result.status == Status::Optimal && result.evaluation.ends <= *problem.model().maxEnds;
  };
  const bool isDiscrete = problem.model().discrete;
  if (isDiscrete && !problem.hasExtensions() && !fits(solveFree(search, false))) return false;
  Result result = solveFree(search, isDiscrete);
  if (!fits(result)) return false;
  search.adopt(std::move(result));
  return true;
}

} // namespace trunkline::tips
