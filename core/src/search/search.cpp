#include "search/search.hpp"

#include "model/facility_geometry.hpp"
#include "support/checks.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

constexpr double kSecondsBetweenReports = 0.1;

/// On a large tree a report takes long itself, so at least this much work is done for each.
constexpr double kWorkPerReport = 10;

} // namespace

Search::Search(const Problem& problem, const Options& options)
    : problem_(&problem), options_(&options), nextReport_(kSecondsBetweenReports) {
  if (!(options.timeLimit >= 0)) rejectInput("the time limit must not be negative");
  best_.evaluation.value = kInfinity;
  if (options.keepsTrace) recorder_.emplace();
}

void Search::offer(Facility facility) { consider(std::move(facility), false); }

bool Search::prefer(Facility facility) { return consider(std::move(facility), true); }

bool Search::consider(Facility facility, bool isPreferred) {
  if (problem_->isTactical() && !fitsBudget(facility, problem_->model().budget)) return false;
  Evaluation evaluation = evaluate(*problem_, facility);
  if (evaluation.ends > problem_->model().maxEnds.value_or(evaluation.ends)) return false;
  const bool isOptimal = isProven(evaluation.value);
  if (exceeds(value(), evaluation.value) || (isPreferred && isOptimal)) {
    best_.facility = std::move(facility);
    best_.evaluation = std::move(evaluation);
  }
  return isOptimal;
}

void Search::offer(Certificate certificate) {
  const std::optional<double> proven = certifiedBound(*problem_, certificate);
  if (!proven || *proven < bound()) return;
  best_.lowerBound = *proven;
  best_.certificate = std::move(certificate);
}

void Search::adopt(Result result) {
  best_ = std::move(result);
  recorder_.reset();
}

void Search::raiseBound(double bound) { best_.lowerBound = std::max(best_.lowerBound, bound); }

bool Search::isProven(double candidate) const {
  return bound() >= candidate * (1 - kOptimalityGap);
}

double Search::secondsSpent() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

bool Search::isReportDue() const { return options_->onProgress && secondsSpent() >= nextReport_; }

bool Search::shouldStop() {
  if (!isStopped_ && value() < kInfinity && isReportDue()) {
    const double before = secondsSpent();
    isStopped_ = !options_->onProgress(completed(best_));
    const double after = secondsSpent();
    nextReport_ = after + std::max(kSecondsBetweenReports, kWorkPerReport * (after - before));
  }
  isStopped_ = isStopped_ || secondsLeft() <= 0;
  return isStopped_;
}

Result Search::completed(Result result) const {
  const double value = result.evaluation.value;
  result.status = isProven(value) ? Status::Optimal : Status::Feasible;
  // A bound within rounding of the value, on either side, is the value.
  if (!exceeds(value, result.lowerBound)) result.lowerBound = value;
  result.statistics.seconds = secondsSpent();
  return result;
}

void Search::recordPoint(Point point) {
  record([&] { return PointStep{point.facility(), evaluate(*problem_, point.facility()).value}; });
}

Result Search::finish() && {
  if (recorder_) best_.trace = std::move(*recorder_).finish();
  return completed(std::move(best_));
}

} // namespace trunkline
