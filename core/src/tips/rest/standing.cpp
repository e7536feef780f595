#include "tips/rest/standing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <tuple>

namespace trunkline::tips {
namespace {

/// Comparing all pairs is only worth it for as many as could be enumerated.
constexpr int kMostToCompare = 30;

} // namespace

Standing::Standing(const LambdaTable& table, const Opening& opening)
    : table_(&table), first_(opening.floors().size()), last_(first_.size()) {
  if (tierCount() == 1) return;
  // Among equal costs, any order is right. This one decides most.
  enum Kind { Ceiling, Fixed, Floor };
  std::vector<std::tuple<double, Kind, int>> marks;
  for (int i = 0; i < sizeOf(first_); ++i) {
    marks.emplace_back(opening.floors()[i], opening.anchor(i) > 0 ? Floor : Fixed, i);
    if (opening.anchor(i) > 0) marks.emplace_back(opening.ceilings()[i], Ceiling, i);
  }
  std::sort(marks.begin(), marks.end(), std::greater());
  int surelyAbove = 0;
  int maybeAbove = 0;
  for (const auto& [cost, kind, i] : marks) {
    if (kind != Floor) {
      first_[i] = surelyAbove;
      ++maybeAbove;
    }
    if (kind != Ceiling) {
      last_[i] = maybeAbove - 1;
      ++surelyAbove;
    }
  }
  linkTwins(opening);
  if (sizeOf(opening.doubtful()) <= kMostToCompare) findPrecedences(opening);
}

void Standing::findPrecedences(const Opening& opening) {
  const auto paysNoLess = [&](int i, int j) {
    if (opening.floors()[i] < opening.floors()[j] ||
        opening.site().weight(i) < opening.site().weight(j))
      return false;
    int stretch = opening.anchor(i);
    while (stretch > opening.anchor(j)) stretch = opening.parent(stretch);
    return stretch == opening.anchor(j);
  };
  for (const int i : opening.doubtful()) {
    for (const int j : opening.doubtful()) {
      if (opening.floors()[i] >= opening.ceilings()[j] || !paysNoLess(i, j) || paysNoLess(j, i))
        continue;
      precedences_.emplace_back(i, j);
      --last_[i];
      ++first_[j];
    }
  }
}

void Standing::linkTwins(const Opening& opening) {
  nextTwin_.resize(first_.size());
  std::iota(nextTwin_.begin(), nextTwin_.end(), 0);
  const auto keyOf = [&](int i) {
    return std::tuple(opening.anchor(i), opening.floors()[i], opening.site().weight(i));
  };
  std::vector<int> order = opening.doubtful();
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return keyOf(a) < keyOf(b); });
  for (int begin = 0, end = 0; begin < sizeOf(order); begin = end) {
    while (end < sizeOf(order) && keyOf(order[end]) == keyOf(order[begin])) ++end;
    for (int index = begin; index < end; ++index) {
      first_[order[index]] += index - begin;
      last_[order[index]] -= end - 1 - index;
      nextTwin_[order[index]] = order[index + 1 < end ? index + 1 : begin];
    }
  }
}

Standing::Standing(const LambdaTable& table, std::span<const double> costs)
    : table_(&table), first_(costs.size()) {
  if (tierCount() > 1) {
    Ranking ranking;
    int rank = 0;
    for (const Ranked& customer : ranking.sort(costs)) first_[customer.index] = rank++;
  }
  last_ = first_;
}

double Standing::logWays(const Opening& opening) const {
  double total = 0;
  for (const int i : opening.doubtful()) {
    // The last of some twins stands for them all.
    if (tierCount() == 1 || nextTwin_[i] > i) continue;
    total += std::log2(1 + lowest(i) - highest(nextTwin_[i]));
  }
  return total;
}

double Standing::waysToFill() const {
  if (tierCount() != 2) return kInfinity;
  int places = ranksAbove(1);
  int candidates = 0;
  for (int i = 0; i < sizeOf(first_); ++i) {
    places -= lowest(i) == 0 ? 1 : 0;
    candidates += lowest(i) - highest(i);
  }
  double ways = 1;
  for (int place = 0; place < places; ++place) ways *= (candidates - place) / (place + 1.0);
  return ways;
}

std::optional<Standing::Question> Standing::nextQuestion(const Opening& opening,
                                                         std::span<const double> costs) const {
  std::optional<Question> question;
  double furthest = -1;
  for (const int i : opening.doubtful()) {
    if (highest(i) == lowest(i) || costs[i] - opening.floors()[i] <= furthest) continue;
    furthest = costs[i] - opening.floors()[i];
    question = {i, (highest(i) + lowest(i) + 1) / 2};
  }
  return question;
}

/// Its twins move with it.
void Standing::shift(std::vector<int>& ranks, int i, int to) const {
  const int step = to - ranks[i];
  int twin = i;
  do {
    ranks[twin] += step;
    twin = nextTwin_[twin];
  } while (twin != i);
}

/// It must be able to be on either side.
void Standing::narrow(int i, int tier, bool isAbove) {
  isAbove ? shift(last_, i, ranksAbove(tier) - 1) : shift(first_, i, ranksAbove(tier));
}

/// False if that leaves someone no rank.
bool Standing::followPrecedences() {
  for (bool hasMoved = true; std::exchange(hasMoved, false);) {
    for (const auto& [above, below] : precedences_) {
      hasMoved = hasMoved || first_[below] <= first_[above] || last_[above] >= last_[below];
      shift(first_, below, std::max(first_[below], first_[above] + 1));
      shift(last_, above, std::min(last_[above], last_[below] - 1));
      if (first_[below] > last_[below] || first_[above] > last_[above]) return false;
    }
  }
  return true;
}

bool Standing::answer(Question question, bool isAbove) {
  narrow(question.customer, question.tier, isAbove);
  for (int tier = 1; tier < tierCount(); ++tier) {
    if (tier == 1 && !followPrecedences()) return false;
    const int wanted = ranksAbove(tier);
    const auto isHigher = [wanted](int rank) { return rank < wanted; };
    const auto sure = std::count_if(last_.begin(), last_.end(), isHigher);
    const auto possible = std::count_if(first_.begin(), first_.end(), isHigher);
    if (sure > wanted || possible < wanted) return false;
    if (sure == possible || (sure < wanted && possible > wanted)) continue;
    for (int i = 0; i < sizeOf(first_); ++i) {
      if (isHigher(first_[i]) && !isHigher(last_[i])) narrow(i, tier, sure < wanted);
    }
    tier = 0; // That may decide other tiers.
  }
  return true;
}

TieredCost::TieredCost(const Standing& standing, const Opening& opening)
    : standing_(standing), standIns_(standing.tierCount()) {
  for (int tier = 1; tier < standing.tierCount(); ++tier) {
    std::vector<double>& floors = standIns_[tier];
    int placesAbove = standing.ranksAbove(tier);
    for (int i = 0; i < sizeOf(opening.floors()); ++i) {
      if (standing.lowest(i) < tier) {
        --placesAbove;
      } else if (standing.highest(i) < tier) {
        floors.push_back(opening.floors()[i]);
      }
    }
    std::sort(floors.begin(), floors.end(), std::greater());
    floors.erase(floors.begin(), floors.begin() + placesAbove);
  }
}

double TieredCost::value(std::span<const double> costs, std::vector<double>& mu, double& constant) {
  const std::span<const Ranked> ranked = ranking_.sort(costs);
  const std::span<const double> lambda = standing_.table().lambda();
  mu.assign(costs.size(), 0);
  Sum fixed;
  Sum total;
  for (int tier = 0; tier < standing_.tierCount(); ++tier) {
    auto member = ranked.begin();
    auto standIn = standIns_[tier].begin();
    const int end = standing_.ranksAbove(tier + 1);
    for (int rank = standing_.ranksAbove(tier); rank < end && lambda[rank] > 0; ++rank) {
      while (member != ranked.end() && standing_.highest(member->index) < tier) ++member;
      if (standIn != standIns_[tier].end() && (member == ranked.end() || *standIn > member->key)) {
        fixed += lambda[rank] * *standIn++;
      } else {
        mu[member->index] += lambda[rank];
        total += lambda[rank] * (member++)->key;
      }
    }
  }
  constant = fixed.value();
  return total.value() + constant;
}

} // namespace trunkline::tips
