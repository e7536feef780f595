#include "curve/sampler.hpp"

#include "curve/envelope.hpp"
#include "support/checks.hpp"
#include "trunkline/operations.hpp"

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

/// Off its convex hull a polyline is never complete, though it looks so long before this.
constexpr double kPolylineTolerance = 4e-3;

double defaultTolerance(const Problem& problem, CurveShape shape) {
  if (shape == CurveShape::Polyline) return kPolylineTolerance;
  const Precision precision = shape == CurveShape::Staircase ? kStaircase : kConvex;
  return problem.network().nodeCount() <= precision.mostNodesForComplete ? 0 : precision.tolerance;
}

/// With extensions there are no partial edges to fall back on.
constexpr double kRoughSeconds = 0.02;

/// Each partial edge is completed if at least half of it is built, and otherwise dropped.
Facility inWholeEdges(const Network& network, const Facility& facility) {
  Facility whole{facility.nodes, {}};
  for (const auto& [edge, start, end] : facility.segments) {
    const double length = network.edge(edge).length;
    if (2 * (end - start) >= length) whole.segments.push_back({edge, 0, length});
  }
  if (whole == Facility{}) whole.nodes.push_back(network.edge(facility.segments[0].edge).from);
  return unite(network, whole, {});
}

} // namespace

Sampler::Sampler(const Problem& problem, const CurveOptions& options)
    : problem_(&problem), options_(&options), outline_(problem) {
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

Sampler::Sample Sampler::roughlyAtBudget(double budget) {
  if (problem_->hasExtensions()) return atBudget(budget, kRoughSeconds);
  const Result result = solveWithin({.root = problem_->model().root, .budget = budget}, kInfinity);
  Facility facility = inWholeEdges(problem_->network(), result.facility);
  const Evaluation found = evaluate(*problem_, facility);
  return sampleOf(std::move(facility), found.length, found.transportCost,
                  found.transportCost - result.lowerBound);
}

Sampler::Sample Sampler::solveUnder(const Model& model, double seconds) {
  Result result = solveWithin(model, seconds);
  const Evaluation& found = result.evaluation;
  return sampleOf(std::move(result.facility), found.length,
                  found.transportCost + model.beta * found.diameter,
                  result.status == Status::Optimal ? 0 : found.value - result.lowerBound);
}

Result Sampler::solveWithin(const Model& model, double seconds) {
  Options options{.timeLimit =
                      isStopped_ ? 0 : std::clamp(timeLimit() - secondsSpent(), 0.0, seconds)};
  if (options_->onProgress) options.onProgress = [this](const Result&) { return !shouldStop(); };
  Result result = solve(problem_->withModel(model), options);
  ++progress_.solves;
  return result;
}

Sampler::Sample Sampler::sampleOf(Facility facility, double length, double cost, double gap) const {
  Sample sample{{length, cost, 0, {}}, gap};
  if (keepsFacilities() || outline_.shape() == CurveShape::Polyline) {
    sample.point.facility = std::move(facility);
  }
  return sample;
}

void Sampler::showUntilBeaten(const Curve& curve) {
  points_ = nullptr;
  progress_.error = previewError_ = curve.error;
  progress_.curve = outline_.through(withoutFacilities(curve.points), curve.error);
}

bool Sampler::wantsMore(const std::vector<CurvePoint>& points, double error, int spare) {
  if (error <= previewError_) {
    points_ = &points;
    progress_.error = error;
    previewError_ = kInfinity;
  }
  const double tolerance =
      options_->tolerance.value_or(defaultTolerance(*problem_, outline_.shape()));
  // One point is kept for the facility that holds every node.
  return error > tolerance * points.front().cost &&
         sizeOf(points) + spare + 1 < options_->maxPoints && !shouldStop();
}

bool Sampler::shouldStop() {
  const double now = secondsSpent();
  if (!isStopped_ && options_->onProgress &&
      now >= progress_.seconds + kSecondsBetweenCurveReports) {
    progress_.seconds = now;
    if (points_ != nullptr)
      progress_.curve = outline_.through(withoutFacilities(*points_), progress_.error);
    isStopped_ = !options_->onProgress(progress_);
  }
  isStopped_ = isStopped_ || now >= options_->timeLimit;
  return isStopped_;
}

double Sampler::secondsSpent() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

} // namespace trunkline
