#include "continuous/tree_step.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

constexpr double kWindow = 1.25;

} // namespace

TreeStep::TreeStep(const RootedProblem& problem)
    : problem_(&problem), points_(problem), reach_(problem.customers().size()),
      growth_(reach_.size()), built_(problem.tree().size()), spare_(built_.size()),
      profiles_(built_.size()), alpha_(problem.alpha()) {}

const std::vector<double>& TreeStep::build(std::span<const double> targets,
                                           std::span<const double> penalties) {
  traceDemand(targets, penalties);
  if (problem_->isTactical()) {
    spendBudget();
  } else {
    for (int v = 1; v < sizeOf(built_); ++v) built_[v] = cut(v, alpha_).built;
  }
  return built_;
}

void TreeStep::traceDemand(std::span<const double> targets, std::span<const double> penalties) {
  const RootedTree& tree = problem_->tree();
  for (int i = 0; i < sizeOf(reach_); ++i) {
    const double weight = problem_->customers()[i].weight;
    reach_[i] = targets[i] / weight;
    growth_[i] = penalties[i] * weight * weight;
  }
  points_.place(reach_);

  std::fill(profiles_.begin(), profiles_.end(), Profile{});
  for (int v = tree.size() - 1; v > 0; --v) {
    Profile& profile = profiles_[v];
    const double length = tree.length(v);
    profile.top = profile.bottom + profile.bottomGrowth * length;
    profile.topGrowth = profile.bottomGrowth;
    profile.least = profile.bottom;
    points_.forEachOn(v, [&](int i) {
      profile.top += growth_[i] * points_.offset(i);
      profile.topGrowth += growth_[i];
      profile.least += growth_[i] * std::max(0.0, points_.offset(i) - length);
    });
    Profile& above = profiles_[tree.parent(v)];
    above.bottom += profile.top;
    above.bottomGrowth += profile.topGrowth;
  }
}

TreeStep::Cut TreeStep::cut(int v, double alpha) const {
  const Profile& profile = profiles_[v];
  const double length = problem_->tree().length(v);
  if (profile.top <= alpha) return {};
  if (profile.least >= alpha && profile.least > 0) return {length, 0};

  // The demand is convex along the edge, so Newton's steps from the top never overshoot. Each drops
  // the ramps that it has passed, and the step that drops none is exact.
  double down = 0;
  double demand = profile.top;
  double growth = profile.topGrowth;
  while (true) {
    down = std::min(length, down + std::max(0.0, demand - alpha) / growth);
    demand = profile.bottom + profile.bottomGrowth * (length - down);
    double remaining = profile.bottomGrowth;
    points_.forEachOn(v, [&](int i) {
      if (points_.offset(i) <= down) return;
      demand += growth_[i] * (points_.offset(i) - down);
      remaining += growth_[i];
    });
    if (!(remaining > 0 && remaining < growth)) return {down, 1 / growth};
    growth = remaining;
  }
}

void TreeStep::openAround(double alpha, Sum& settled) {
  open_.clear();
  for (int v = 1; v < sizeOf(built_); ++v) {
    const bool isWhole = profiles_[v].least > alpha * kWindow;
    built_[v] = isWhole ? problem_->tree().length(v) : 0;
    settled += built_[v];
    if (!isWhole && profiles_[v].top >= alpha / kWindow) open_.push_back(v);
  }
}

void TreeStep::spendBudget() {
  constexpr int kMostSteps = 200;
  const RootedTree& tree = problem_->tree();
  const double budget = problem_->budget();

  double low = 0;                    // Too much is built at this α, unless it is 0.
  double high = profiles_[0].bottom; // Too little is built at this one.
  bool hasTriedZero = false;
  Sum settled;
  alpha_ = std::min(alpha_, high);
  // α seldom moves far, so edges are settled for a window around it, until it leaves that.
  double centre = kInfinity;
  for (int step = 0; step < kMostSteps; ++step) {
    if (alpha_ < centre / kWindow || alpha_ > centre * kWindow) {
      centre = alpha_;
      settled = Sum(-budget);
      openAround(centre, settled);
    }
    Sum total = settled;
    double give = 0;
    for (const int v : open_) {
      const Cut edge = cut(v, alpha_);
      built_[v] = edge.built;
      spare_[v] = edge.give;
      total += edge.built;
      give += edge.give;
    }
    const double excess = total.value();
    if (excess == 0 || (alpha_ == 0 && excess < 0)) return;
    hasTriedZero = hasTriedZero || alpha_ == 0;
    (excess > 0 ? low : high) = alpha_;

    // The last step is taken on the lengths themselves, which α cannot resolve when they give
    // easily.
    const double change = excess / give;
    if (std::abs(excess) <= 4 * kEpsilon * budget || std::abs(change) <= 4 * kEpsilon * alpha_ ||
        high - low <= 4 * kEpsilon * high) {
      if (give == 0) return;
      for (const int v : open_) {
        built_[v] = std::clamp(built_[v] - change * spare_[v], 0.0, tree.length(v));
      }
      return;
    }

    // Edges that are whole or empty throughout the bracket need no further look.
    std::erase_if(open_, [&](int v) {
      const bool isWhole = profiles_[v].least > high;
      if (isWhole) settled += tree.length(v);
      return isWhole || profiles_[v].top < low;
    });
    alpha_ += change;
    if (alpha_ <= 0 && low == 0 && !hasTriedZero) {
      alpha_ = 0;
    } else if (!(low < alpha_ && alpha_ < high) || step % 8 == 7) {
      alpha_ = low > 0 ? std::sqrt(low) * std::sqrt(high) : high / 16;
    }
  }
}

} // namespace trunkline
