#include "curve/preview.hpp"

#include "curve/doubts.hpp"
#include "curve/envelope.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

constexpr int kLeastNodesForPreview = 500;
constexpr int kPreviewSolves = 32;

/// The middle between the two budgets whose bounds differ most, if any do.
std::optional<double> withinTallestFall(const Probes& probes) {
  std::optional<double> middle;
  double tallest = 0;
  for (auto left = probes.begin(), right = std::next(left); right != probes.end(); left = right++) {
    const double fall = left->second.bound - right->second.bound;
    const double budget = (left->first + right->first) / 2;
    if (fall <= tallest || probes.contains(budget)) continue;
    tallest = fall;
    middle = budget;
  }
  return middle;
}

} // namespace

bool needsPreview(const Problem& problem, const CurveOptions& options) {
  return options.onProgress && problem.model().discrete && problem.isTactical() &&
         problem.network().nodeCount() >= kLeastNodesForPreview;
}

Curve tracePreview(Sampler& sampler) {
  const double amplestBudget = sampler.outline().amplestBudget();
  std::vector<CurvePoint> steps;
  Probes probes;
  const auto add = [&](double budget, Sampler::Sample sample) {
    probes[budget].bound = sample.point.cost - sample.gap;
    steps.push_back(std::move(sample.point));
    steps = stepsOf(std::move(steps));
  };
  for (const double budget : {0.0, amplestBudget}) add(budget, sampler.roughlyAtBudget(budget));

  while (true) {
    double error = 0;
    for (const Doubt& doubt : doubtsOnSteps(steps, probes, amplestBudget)) {
      error = std::max(error, doubt.height);
    }
    const std::optional<double> next = withinTallestFall(probes);
    if (sampler.wantsMore(steps, error) && next && sizeOf(probes) < kPreviewSolves) {
      Sampler::Sample sample = sampler.roughlyAtBudget(*next);
      if (!sampler.isStopped()) {
        add(*next, std::move(sample));
        continue;
      }
    }
    return sampler.outline().through(std::move(steps), error);
  }
}

} // namespace trunkline
