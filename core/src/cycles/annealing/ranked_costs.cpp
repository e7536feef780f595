#include "cycles/annealing/ranked_costs.hpp"

#include <algorithm>
#include <functional>

namespace trunkline::cycles {

RankedCosts::RankedCosts(const std::vector<double>& costs) : costs_(costs), ranked_(costs) {
  std::sort(ranked_.begin(), ranked_.end(), std::greater());
}

void RankedCosts::propose(Changes changes) {
  leaving_.clear();
  coming_.clear();
  proposed_.clear();
  if (changes.empty()) return;
  for (const auto& [customer, cost] : changes) {
    leaving_.push_back(costs_[customer]);
    coming_.push_back(cost);
  }
  std::sort(leaving_.begin(), leaving_.end(), std::greater());
  std::sort(coming_.begin(), coming_.end(), std::greater());
  auto old = std::lower_bound(ranked_.begin(), ranked_.end(),
                              std::max(leaving_.front(), coming_.front()), std::greater());
  first_ = static_cast<int>(old - ranked_.begin());
  auto leaves = leaving_.begin();
  for (auto comes = coming_.begin(); leaves != leaving_.end() || comes != coming_.end();) {
    if (comes != coming_.end() && (old == ranked_.end() || *comes >= *old)) {
      proposed_.push_back(*comes++);
    } else if (leaves != leaving_.end() && *leaves == *old) {
      ++leaves;
      ++old;
    } else {
      proposed_.push_back(*old++);
    }
  }
}

double RankedCosts::riseUnder(std::span<const double> lambda) const {
  double rise = 0;
  for (int index = 0; index < sizeOf(proposed_); ++index)
    rise += lambda[first_ + index] * (proposed_[index] - ranked_[first_ + index]);
  return rise;
}

void RankedCosts::keep() {
  std::copy(proposed_.begin(), proposed_.end(), ranked_.begin() + first_);
}

} // namespace trunkline::cycles
