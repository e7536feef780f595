#include "discrete/bounds/sorted_costs.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

namespace trunkline {

SortedCosts::SortedCosts(std::span<const double> lambda, std::vector<double> costs, int blockSize)
    : lambda_(lambda), straightUntil_(costs.size(), sizeOf(costs) - 1), blockSize_(blockSize),
      costs_(std::move(costs)) {
  for (int rank = sizeOf(costs_) - 3; rank >= 0; --rank) {
    const double bend = (lambda[rank] - lambda[rank + 1]) - (lambda[rank + 1] - lambda[rank + 2]);
    const bool isStraight = std::abs(bend) <= 2 * kEpsilon * lambda[rank];
    straightUntil_[rank] = isStraight ? straightUntil_[rank + 1] : rank + 1;
  }
  arrange(ranking_.sort(costs_));
}

void SortedCosts::arrange(std::span<const Ranked> ranked) {
  blocks_.resize((sizeOf(ranked) + blockSize_ - 1) / blockSize_);
  int rank = 0;
  for (Block& block : blocks_) {
    block.rank = rank;
    block.spread = -1;
    block.costs.resize(std::min(blockSize_, sizeOf(ranked) - rank));
    for (double& cost : block.costs) cost = ranked[rank++].key;
  }
}

double SortedCosts::lower(int first, std::span<const double> lowered) {
  // In the same time as one search.
  const int sortedPerSearch = blocks_.size() > 1 ? 32 : 8;
  const bool isSorting = sortedPerSearch * (sizeOf(lowered) - 1) > sizeOf(costs_);
  double fall = 0;
  for (int i = 0; i < sizeOf(lowered); ++i) {
    double& cost = costs_[first + i];
    if (!isSorting && lowered[i] < cost) fall += lowerOne(cost, lowered[i]);
    cost = std::min(cost, lowered[i]);
  }
  return isSorting ? sortAgain() : fall;
}

/// Each stretch between two other costs counts with the λ of the rank that the cost has there.
double SortedCosts::lowerOne(double from, double to) {
  const auto startsAbove = [from](const Block& block) { return block.costs.front() >= from; };
  const auto source = std::partition_point(blocks_.begin(), blocks_.end(), startsAbove) - 1;
  std::vector<double>& own = source->costs;
  auto next = own.erase(std::upper_bound(own.begin(), own.end(), from, std::greater()) - 1);
  followChange(*source, next == own.begin() || next == own.end(), from, -1);

  double fall = 0;
  auto block = source;
  int rank = block->rank + static_cast<int>(next - own.begin());
  while (true) {
    for (; next != block->costs.end() && *next > to; ++next) {
      fall += lambda_[rank++] * (std::exchange(from, *next) - *next);
    }
    if (next != block->costs.end() || block + 1 == blocks_.end()) break;
    ++block;
    --block->rank;
    next = block->costs.begin();
    const int last = rank + sizeOf(block->costs) - 1;
    if (block->costs.back() <= to || straightUntil_[rank] < last) continue;
    fall += lambda_[rank] * (from - *next) + fallWithin(*block);
    from = block->costs.back();
    rank = last + 1;
    next = block->costs.end();
  }
  fall += lambda_[rank] * (from - to);

  followChange(*block, next == block->costs.begin() || next == block->costs.end(), to, 1);
  block->costs.insert(next, to);
  const auto emptied = own.empty() ? source - blocks_.begin() : -1;
  if (sizeOf(block->costs) > 2 * blockSize_) {
    Block half{block->rank + blockSize_, {block->costs.begin() + blockSize_, block->costs.end()}};
    block->costs.resize(blockSize_);
    block->spread = -1;
    blocks_.insert(block + 1, std::move(half));
  }
  if (emptied >= 0) blocks_.erase(blocks_.begin() + emptied);
  return fall;
}

/// For a cost that enters the block or leaves it, with the sign 1 or −1.
void SortedCosts::followChange(Block& block, bool isAtEnd, double cost, double sign) {
  block.spread =
      isAtEnd || block.spread < 0 ? -1 : block.spread + sign * (block.costs.front() - cost);
}

/// From its first cost to its last, where λ is straight over its ranks.
double SortedCosts::fallWithin(Block& block) const {
  const std::vector<double>& costs = block.costs;
  const int steps = sizeOf(costs) - 1;
  if (steps == 0) return 0;
  if (block.spread < 0) {
    // Unlike a plain sum, this may add in any order, which is several times faster.
    const auto below = [first = costs.front()](double cost) { return first - cost; };
    block.spread = std::transform_reduce(costs.begin(), costs.end() - 1, 0.0, std::plus(), below);
  }
  const double last = lambda_[block.rank + steps];
  return last * (costs.front() - costs.back()) +
         (lambda_[block.rank] - last) / steps * block.spread;
}

double SortedCosts::sortAgain() {
  const std::span<const Ranked> ranked = ranking_.sort(costs_);
  double fall = 0;
  int rank = 0;
  for (const Block& block : blocks_) {
    for (const double cost : block.costs) {
      fall += lambda_[rank] * (cost - ranked[rank].key);
      ++rank;
    }
  }
  arrange(ranked);
  return fall;
}

} // namespace trunkline
