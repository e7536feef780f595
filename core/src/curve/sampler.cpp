#include "curve/sampler.hpp"

#include "support/checks.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

constexpr double kSecondsBetweenCurveReports = 0.1;

/// A curve is complete up to some number of nodes, and beyond that finer than a chart can show.
struct Precision {
  int mostNodesForComplete;
  double tolerance;
};

// A staircase's error only halves when its points double; a convex curve's falls fourfold.
constexpr Precision kStaircase{50, 5e-3};
constexpr Precision kConvex{100, 2e-4};

double defaultTolerance(const Problem& problem) {
  const Precision precision =
      problem.model().discrete && problem.isTactical() ? kStaircase : kConvex;
  return problem.network().nodeCount() <= precision.mostNodesForComplete ? 0 : precision.tolerance;
}

} // namespace

Sampler::Sampler(const Problem& problem, const CurveOptions& options)
    : problem_(&problem), options_(&options) {
  if (!isAmount(options.tolerance.value_or(0))) rejectAmount("the tolerance");
  if (options.maxPoints < 3) rejectInput("a curve needs room for at least 3 points");
  if (!(options.timeLimit >= 0)) rejectInput("the time limit must not be negative");
}

Sampler::Sample Sampler::atBudget(double budget, double seconds) {
  const Model& model = problem_->model();
  return solveUnder({ModelType::Tactical, model.discrete, model.root, budget, 0, 0, model.maxEnds},
                    seconds);
}

Sampler::Sample Sampler::atPrice(double alpha, double seconds) {
  const Model& model = problem_->model();
  return solveUnder(
      {ModelType::Strategic, model.discrete, model.root, 0, alpha, model.beta, model.maxEnds},
      seconds);
}

Sampler::Sample Sampler::solveUnder(const Model& model, double seconds) {
  Options options{.timeLimit =
                      isStopped_ ? 0 : std::clamp(timeLimit() - secondsSpent(), 0.0, seconds)};
  if (options_->onProgress) options.onProgress = [this](const Result&) { return !shouldStop(); };
  Result result = solve(problem_->withModel(model), options);
  ++progress_.solves;
  const Evaluation& found = result.evaluation;
  Sample sample{{found.length, found.transportCost + model.beta * found.diameter, 0, {}},
                result.status == Status::Optimal ? 0 : found.value - result.lowerBound};
  if (options_->keepsFacilities) sample.point.facility = std::move(result.facility);
  return sample;
}

bool Sampler::wantsMore(int pointCount, double error, double firstCost) {
  progress_.error = error;
  const double tolerance = options_->tolerance.value_or(defaultTolerance(*problem_));
  // One point is kept for the facility that holds every node.
  return error > tolerance * firstCost && pointCount + 1 < options_->maxPoints && !shouldStop();
}

bool Sampler::shouldStop() {
  const double now = secondsSpent();
  if (!isStopped_ && options_->onProgress &&
      now >= progress_.seconds + kSecondsBetweenCurveReports) {
    progress_.seconds = now;
    isStopped_ = !options_->onProgress(progress_);
  }
  isStopped_ = isStopped_ || now >= options_->timeLimit;
  return isStopped_;
}

double Sampler::secondsSpent() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

} // namespace trunkline
