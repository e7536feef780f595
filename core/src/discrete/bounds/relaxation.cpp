#include "discrete/bounds/relaxation.hpp"

#include "discrete/bounds/pooling.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace trunkline {
namespace {

float narrowed(double value) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  return static_cast<float>(std::clamp(value, -kLargest, kLargest));
}

} // namespace

Priorities initialPriorities(const SubtreeProblem& problem, std::span<const double> mu) {
  std::vector<double> below(problem.tree().size());
  for (const auto& customer : problem.customers()) {
    below[customer.home] += customer.weight * (mu.empty() ? 1 : mu[customer.index]);
  }
  problem.tree().accumulateUp(below);
  Priorities priorities(below.size());
  std::transform(below.begin(), below.end(), priorities.begin(), narrowed);
  return priorities;
}

Relaxation::Relaxation(const SubtreeProblem& problem, const Lattice& lattice,
                       const OpenEdges& edges, Priorities priorities)
    : edges_(&edges), greedy_(problem, lattice, edges), priorities_(std::move(priorities)),
      order_(edges.size()), bound_{greedy_.floor(), std::vector<double>(edges.size())} {
  std::iota(order_.begin(), order_.end(), 0);
  for (const OpenEdge& edge : edges) {
    scales_.push_back(std::sqrt(edge.length));
    ratios_.push_back(priorities_[edge.vertex]);
  }
}

bool Relaxation::improve(const std::function<bool()>& shouldStop) {
  std::sort(order_.begin(), order_.end(), [&](int a, int b) {
    return ranksBefore({ratios_[a], a}, {ratios_[b], b});
  });
  std::optional<std::vector<double>> vertex = greedy_.along(order_, shouldStop);
  if (!vertex) return false;
  lastGains_ = *vertex;
  for (int j = 0; j < sizeOf(scales_); ++j) (*vertex)[j] /= scales_[j];
  bool hasMoved = true;
  if (nearest_) {
    hasMoved = nearest_->add(std::move(*vertex));
  } else {
    nearest_.emplace(std::move(*vertex));
  }
  // Only a step in the point's own order can show that it is the nearest.
  if (!hasMoved && !isOrderPooled_) return false;
  readPoint();
  isOrderPooled_ = hasMoved && pool();
  return true;
}

void Relaxation::readPoint() {
  for (int j = 0; j < sizeOf(scales_); ++j) {
    bound_.gains[j] = nearest_->point()[j] * scales_[j];
    ratios_[j] = nearest_->point()[j] / scales_[j];
  }
}

bool Relaxation::pool() {
  std::optional<std::vector<double>> pooled = pooledRatios(*edges_, bound_.gains);
  if (!pooled) return false;
  std::vector<double> point = *pooled;
  for (int j = 0; j < sizeOf(scales_); ++j) point[j] *= scales_[j];
  if (nearest_->add(std::move(point))) readPoint();
  ratios_ = std::move(*pooled);
  return true;
}

Priorities Relaxation::priorities() const {
  Priorities priorities = priorities_;
  for (int j = 0; j < sizeOf(ratios_); ++j) priorities[(*edges_)[j].vertex] = narrowed(ratios_[j]);
  return priorities;
}

Relaxation::Sample Relaxation::bestOfLastStep(double alpha) const {
  Sum change; // From building everything.
  double bestChange = 0;
  int bestCount = sizeOf(order_);
  for (int count = bestCount - 1; count >= 0; --count) {
    change += lastGains_[order_[count]] - alpha * (*edges_)[order_[count]].length;
    if (change.value() > bestChange) continue;
    bestChange = change.value();
    bestCount = count;
  }
  Sample sample{Selection(order_.size()), bound_.floor};
  for (int place = 0; place < sizeOf(order_); ++place) {
    const int j = order_[place];
    sample.selection[j] = place < bestCount;
    sample.cost += place < bestCount ? alpha * (*edges_)[j].length : lastGains_[j];
  }
  return sample;
}

} // namespace trunkline
