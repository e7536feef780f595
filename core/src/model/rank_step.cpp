#include "model/rank_step.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace trunkline {
namespace {

/// Moving misfits is a guess that could go in circles, so later rounds do without it.
constexpr int kRoundsWithMoves = 8;
/// A guard against rounding. μ is in the hull after any round.
constexpr int kMostRounds = 100;
/// Far within what a certificate is allowed. Without it, a pool's last member bears the rounding of
/// all the others.
constexpr double kLeeway = 16 * kEpsilon;

bool areEqual(std::span<const double> values) {
  return std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) == values.end();
}

} // namespace

RankStep::RankStep(std::span<const double> lambda)
    : lambda_(lambda), members_(lambda.size()), order_(lambda.size()), mu_(lambda.size()) {
  for (int i = 0; i < sizeOf(order_); ++i) order_[i].index = i;
}

void RankStep::lineUp(std::span<const double> point, std::span<const double> penalties) {
  if (areEqual(penalties)) {
    for (Ranked& item : order_) item.key = point[item.index];
    sortRanked(order_);
  }
  for (int rank = 0; rank < sizeOf(order_); ++rank) {
    const int i = std::exchange(order_[rank].index, rank);
    members_[rank] = {point[i], penalties[i], 0, i};
  }
}

void RankStep::project(std::span<const double> point, std::span<const double> penalties) {
  lineUp(point, penalties);
  pools_.assign(1, {sizeOf(order_), false, 0, 0});
  for (int round = 0; round < kMostRounds; ++round) {
    poolUnsettled();
    if (settlePools()) break;
    if (round < kRoundsWithMoves) moveMisfits();
  }
  for (const Member& member : members_) mu_[member.customer] = member.mu;
  for (Ranked& item : order_) item.index = members_[item.index].customer;
}

/// Takes the unsettled pools apart, and pools again.
void RankStep::poolUnsettled() {
  earlierPools_.swap(pools_);
  pools_.clear();
  int rank = 0;
  for (const Pool& earlier : earlierPools_) {
    for (const int end = rank + earlier.size; rank < end;) {
      Pool pool = earlier;
      if (!earlier.isSettled) {
        Member& member = members_[order_[rank].index];
        member.mu = lambda_[rank];
        pool = {1, true, member.penalty, member.penalty * member.point - lambda_[rank]};
      }
      rank += pool.size;
      for (; !pools_.empty() && pool.isDearerThan(pools_.back()); pools_.pop_back()) {
        pool.absorb(pools_.back());
      }
      pools_.emplace_back() = pool;
    }
  }
}

/// Returns whether all are settled.
bool RankStep::settlePools() {
  bool areSettled = true;
  int first = 0;
  for (Pool& pool : pools_) {
    pool.isSettled = pool.isSettled || settle(pool, first);
    areSettled = areSettled && pool.isSettled;
    first += pool.size;
  }
  return areSettled;
}

/// Sorts the members by their claims, and shares the pool's λ. Returns false if in that order the
/// pool would come apart.
bool RankStep::settle(const Pool& pool, int first) {
  const std::span<Ranked> ranks = std::span(order_).subspan(first, pool.size);
  const std::span<const double> lambda = lambda_.subspan(first, pool.size);

  // The claims are corrected once, so that they keep their digits when ρ·z dwarfs λ.
  const double cost = pool.cost();
  Sum unclaimed;
  for (int rank = 0; rank < pool.size; ++rank) {
    ranks[rank].key = members_[ranks[rank].index].claim(cost);
    unclaimed += lambda[rank] - ranks[rank].key;
  }
  const double correction = unclaimed.value() / pool.penalty;
  bool wasInOrder = true;
  double last = kInfinity;
  for (auto& [claimed, i] : ranks) {
    claimed += members_[i].penalty * correction;
    wasInOrder = wasInOrder && claimed <= last;
    last = claimed;
  }
  if (!wasInOrder) sortRanked(ranks);

  const double slack = kRoundingSlack * lambda.front();
  bool isShort = false;
  Sum unshared; // Rounding must not take μ out of the hull, or it would prove nothing.
  for (int rank = 0; rank < pool.size; ++rank) {
    const auto [claimed, i] = ranks[rank];
    unshared += lambda[rank] * (1 + kLeeway);
    const double allowed = std::max(0.0, unshared.value());
    isShort = isShort || (claimed > allowed + slack && rank + 1 < pool.size);
    members_[i].mu = std::clamp(claimed, 0.0, allowed);
    unshared += -members_[i].mu;
  }
  return wasInOrder || !isShort;
}

/// A customer of low penalty among those of high ones passes only one of them in a round. So each
/// whose claim lies outside its pool's λ goes straight to where it would fit. The pools
/// that this shifts are unsettled.
void RankStep::moveMisfits() {
  std::vector<double> costs; // By rank.
  costs.reserve(order_.size());
  for (const Pool& pool : pools_) costs.insert(costs.end(), pool.size, pool.cost());

  int first = 0;
  for (const Pool& pool : pools_) {
    const int end = first + pool.size;
    for (int rank = first; rank < end; ++rank) {
      double& key = order_[rank].key;
      const bool fits = pool.isSettled || (lambda_[end - 1] <= key && key <= lambda_[first]);
      key = -(fits ? rank : fittingRank(rank, costs));
    }
    first = end;
  }
  sortRanked(order_);

  int rank = 0;
  for (Pool& pool : pools_) {
    for (const int end = rank + pool.size; rank < end; ++rank) {
      pool.isSettled = pool.isSettled && order_[rank].key == -rank;
    }
  }
}

/// Where the claim of the customer now at `start`, which rises as the costs fall, crosses λ.
/// Never a whole number, which tells it from a rank that was kept.
double RankStep::fittingRank(int start, std::span<const double> costs) const {
  const Member& member = members_[order_[start].index];
  const auto surplus = [&](int rank) { return member.claim(costs[rank]) - lambda_[rank]; };
  int before = start;
  int after = start;
  for (int step = 1; before >= 0 && surplus(before) >= 0; step *= 2) {
    after = std::exchange(before, std::max(-1, before - step));
  }
  for (int step = 1; after < sizeOf(costs) && surplus(after) < 0; step *= 2) {
    before = std::exchange(after, std::min(sizeOf(costs), after + step));
  }
  while (after - before > 1) {
    const int middle = (before + after) / 2;
    (surplus(middle) < 0 ? before : after) = middle;
  }
  if (before < 0 || after == sizeOf(costs)) return before + 0.5;
  return before + 0.25 + 0.5 * surplus(before) / (surplus(before) - surplus(after));
}

} // namespace trunkline
