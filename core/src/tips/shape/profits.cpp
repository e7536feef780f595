#include "tips/shape/profits.hpp"

#include <algorithm>
#include <functional>

namespace trunkline::tips {

Profits::Profits(const Opening& opening, const Gains& gains)
    : opening_(opening), gains_(gains), stops_(opening.size()), profits_(opening.size()) {}

void Profits::setPrice(double price) {
  price_ = price;
  for (int j = 1; j < opening_.size(); ++j) {
    Knot& best = stops_[j] = {};
    for (const Knot& knot : gains_.of(j)) {
      if (knot.gain - price * knot.along > best.gain - price * best.along) best = knot;
    }
  }
  const int spare = opening_.spareEnds();
  if (opening_.areEndsFree()) return sumUp(0);
  if (spare == 0) return sumUp(kInfinity);

  sumUp(0);
  const std::vector<bool> isReached = reached();
  sumUp(kInfinity);
  std::vector<double> branches;
  for (int j = 1; j < opening_.size(); ++j) {
    if (isReached[j] && !hasSlot(j)) branches.push_back(profits_[j]);
  }
  if (sizeOf(branches) <= spare) return sumUp(0);
  std::nth_element(branches.begin(), branches.begin() + spare - 1, branches.end(), std::greater());
  sumUp(branches[spare - 1]);
}

void Profits::sumUp(double endPrice) {
  endPrice_ = endPrice;
  junctions_.assign(opening_.slots().size(), {});
  for (int j = opening_.size() - 1; j > 0; --j) {
    const double profit = profits_[j] =
        std::max(stops_[j].gain - price_ * stops_[j].along, passingProfit(j));
    if (profit <= 0) continue;
    auto& [top, leaders, surplus] = junctions_[opening_[j].junction];
    surplus += std::max(0.0, profit - endPrice);
    if (profit >= top[0]) {
      top = {profit, top[0], top[1]};
      leaders = {j, leaders[0]};
    } else if (profit >= top[1]) {
      top = {top[0], profit, top[1]};
      leaders[1] = j;
    } else {
      top[2] = std::max(top[2], profit);
    }
  }
}

double Profits::worthOf(int junction) const {
  double worth = junctions_[junction].surplus;
  for (int slot = 0; slot < opening_.slots()[junction]; ++slot) {
    worth += std::min(junctions_[junction].profits[slot], endPrice_);
  }
  return worth;
}

double Profits::passingProfit(int j) const {
  return gains_.whole(j) - price_ * opening_.length(j) + worthOf(j);
}

bool Profits::hasSlot(int j) const {
  const int junction = opening_[j].junction;
  const auto& leaders = junctions_[junction].leaders;
  const int slots = opening_.slots()[junction];
  return (slots > 0 && leaders[0] == j) || (slots > 1 && leaders[1] == j);
}

/// What the rest loses when this stretch is entered: an end, or the slot of another.
double Profits::rentOf(int j) const {
  const int junction = opening_[j].junction;
  const int slots = opening_.slots()[junction];
  if (slots == 0) return endPrice_;
  return std::min(endPrice_, junctions_[junction].profits[hasSlot(j) ? slots : slots - 1]);
}

/// By stretch, whether it is worth entering if ends are free.
std::vector<bool> Profits::reached() const {
  std::vector<bool> isReached(opening_.size());
  for (int j = 1; j < opening_.size(); ++j) {
    const int above = opening_.parent(j);
    isReached[j] = profits_[j] > 0 &&
                   (above == 0 || (isReached[above] && profits_[above] == passingProfit(above)));
  }
  return isReached;
}

double Profits::bound() const {
  Sum total(endPrice_ < kInfinity ? endPrice_ * opening_.spareEnds() : 0);
  for (int junction = opening_.size(); junction < sizeOf(junctions_); ++junction) {
    total += worthOf(junction);
  }
  return total.value();
}

Profits::Choice Profits::choose() const {
  Choice choice{Plan(opening_.size())};
  int spare = opening_.spareEnds();
  // Those that only just pay for an end take what is left.
  for (const bool takesTies : {false, true}) {
    if (takesTies && (spare == 0 || endPrice_ == 0)) break;
    for (int j = 1; j < opening_.size(); ++j) {
      const int above = opening_.parent(j);
      if (profits_[j] <= 0 || choice.plan[j] > 0 || choice.plan[above] < opening_.length(above))
        continue;
      if (!hasSlot(j)) {
        if (spare == 0 || (takesTies ? profits_[j] < endPrice_ : profits_[j] <= endPrice_))
          continue;
        --spare;
      }
      const Knot stop = profits_[j] == passingProfit(j) ? gains_.of(j).back() : stops_[j];
      choice.plan[j] = stop.along;
      choice.gain += stop.gain;
      choice.length += stop.along;
    }
  }
  return choice;
}

/// The first and the last place to end on the stretch with at least this profit; if there is none,
/// infinity and 0.
std::array<double, 2> Profits::stopsAbove(int j, double profit) const {
  double first = profit <= 0 && !opening_.isDiscrete() ? 0 : kInfinity;
  double last = 0;
  double lastAlong = 0;
  double lastExcess = -profit;
  for (const auto& [along, gain] : gains_.of(j)) {
    const double excess = gain - price_ * along - profit;
    if ((excess >= 0) != (lastExcess >= 0) && !opening_.isDiscrete()) {
      last = lastAlong + (along - lastAlong) * lastExcess / (lastExcess - excess);
      first = std::min(first, last);
    }
    if (excess >= 0) {
      last = along;
      first = std::min(first, last);
    }
    lastAlong = along;
    lastExcess = excess;
  }
  return {first, last};
}

void Profits::keepWithin(double regret, Box& box) const {
  // By stretch: the regret that is left for those below it, and whether it must be built whole.
  std::vector<double> left(opening_.size(), -kInfinity);
  std::vector<bool> isForced(opening_.size());
  left[0] = regret;
  isForced[0] = true;
  for (int j = 1; j < opening_.size(); ++j) {
    const int above = opening_.parent(j);
    const int place = opening_[j].place;
    if (left[above] < 0) {
      box.confine(place, 0);
      continue;
    }
    const double rent = rentOf(j);
    const double needed = std::max(profits_[j], rent) - left[above];
    auto [first, last] = stopsAbove(j, needed);
    left[j] = passingProfit(j) - needed;
    if (left[j] >= 0) {
      last = opening_.length(j);
      first = std::min(first, last);
    }

    const Limits& limits = opening_.limitsOf(j);
    const double blur = 4 * kEpsilon * limits.high;
    if (last < opening_.length(j)) {
      box.confine(place, last > 0 || limits.isEntered() ? limits.built() + last + blur : 0);
    }
    if (!isForced[above] || profits_[j] - rent <= left[above]) continue;
    isForced[j] = first >= opening_.length(j);
    box.require(place, isForced[j] ? limits.high : std::max(0.0, limits.built() + first - blur));
  }
}

} // namespace trunkline::tips
