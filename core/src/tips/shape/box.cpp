#include "tips/shape/box.hpp"

#include <utility>

namespace trunkline::tips {

Box::Box(SharedSite site, const std::vector<bool>& isAllowed) : site_(std::move(site)), limits_(1) {
  std::vector<int> places(site_->size());
  for (int v = 1; v < site_->size(); ++v) {
    if (!isAllowed[v]) continue;
    places[v] = size();
    limits_.push_back({v, places[site_->parent(v)], Limits::kOutside, site_->length(v)});
  }
}

bool Box::settle() {
  const bool isDiscrete = site_->problem().model().discrete;
  for (int place = size() - 1; place > 0; --place) {
    Limits& limits = limits_[place];
    const double length = site_->length(limits.vertex);
    if (isDiscrete && limits.high < length) limits.high = 0;
    if (!limits.isEntered()) continue;
    if (isDiscrete) limits.low = length;
    if (limits.high <= 0 || limits.low > limits.high) return false;
    require(limits.parent, site_->length(limits_[limits.parent].vertex));
  }

  std::vector<int> passable(limits_.size(), -1); // The new place, if a facility can go beyond it.
  passable[0] = 0;
  int kept = 1;
  for (int place = 1; place < size(); ++place) {
    Limits limits = limits_[place];
    limits.parent = passable[limits.parent];
    if (limits.parent < 0 || limits.high <= 0) continue;
    if (limits.high == site_->length(limits.vertex)) passable[place] = kept;
    limits_[kept++] = limits;
  }
  limits_.resize(kept);
  return true;
}

double Box::diameterOf(std::span<const double> built) const {
  std::vector<double> heights(limits_.size());
  double diameter = 0;
  for (int place = size() - 1; place > 0; --place) {
    const double arm = heights[place] + built[place];
    double& longest = heights[limits_[place].parent];
    diameter = std::max(diameter, longest + arm);
    longest = std::max(longest, arm);
  }
  return diameter;
}

} // namespace trunkline::tips
