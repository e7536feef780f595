#include "trunkline/solve.hpp"

#include "continuous/solve_continuous.hpp"
#include "cycles/solve_cycles.hpp"
#include "discrete/solve_discrete.hpp"
#include "paper/paper_dp.hpp"
#include "paper/paper_lp.hpp"
#include "paper/paper_submodular.hpp"
#include "search/search.hpp"
#include "tips/solve_tips.hpp"
#include "trunkline/error.hpp"

#include <utility>

namespace trunkline {
namespace {

void checkPaperCovers(const Problem& problem) {
  if (problem.lambdaRises()) {
    throw Error(ErrorCode::MethodNotApplicable,
                "The paper's methods need a lambda that never rises: only then is the objective "
                "convex, and submodular on subtrees. Use the method auto.");
  }
  if (problem.model().maxEnds) {
    throw Error(ErrorCode::MethodNotApplicable,
                "The paper's methods cannot limit the ends (maxEnds): they rely on the union of "
                "two facilities being a facility. Use the method auto.");
  }
}

} // namespace

void checkApplies(const Problem& problem, Method method) {
  if (problem.hasCycles()) return checkCyclesApply(problem, method);
  if (method != Method::Auto) checkPaperCovers(problem);
  switch (method) {
  case Method::Auto: return checkExtensionsAreDiscrete(problem);
  case Method::PaperLp: return checkPaperLpApplies(problem);
  case Method::PaperSubmodular: return checkPaperSubmodularApplies(problem);
  case Method::PaperDp: return checkPaperDpApplies(problem);
  }
}

Result solve(const Problem& problem, const Options& options) {
  checkApplies(problem, options.method);
  Search search(problem, options);
  switch (options.method) {
  case Method::Auto:
    if (problem.hasCycles()) {
      solveWithCycles(search);
    } else if (!problem.isConvex()) {
      solveByTips(search);
    } else {
      problem.model().discrete ? solveDiscrete(search) : solveContinuous(search);
    }
    break;
  case Method::PaperLp: solveByPaperLp(search); break;
  case Method::PaperSubmodular: solveByPaperSubmodular(search); break;
  case Method::PaperDp: solveByPaperDp(search); break;
  }
  return std::move(search).finish();
}

} // namespace trunkline
