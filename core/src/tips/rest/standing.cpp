#include "tips/rest/standing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <tuple>

namespace trunkline::tips {

Standing::Standing(const LambdaTable& table, const Opening& opening)
    : table_(&table), highest_(opening.floors().size()), lowest_(highest_.size()) {
  if (tierCount() == 1) return;
  // Among equal costs, any order is right. This one decides most.
  enum Kind { Ceiling, Fixed, Floor };
  std::vector<std::tuple<double, Kind, int>> marks;
  for (int i = 0; i < sizeOf(highest_); ++i) {
    marks.emplace_back(opening.floors()[i], opening.anchor(i) > 0 ? Floor : Fixed, i);
    if (opening.anchor(i) > 0) marks.emplace_back(opening.ceilings()[i], Ceiling, i);
  }
  std::sort(marks.begin(), marks.end(), std::greater());
  int surelyAbove = 0;
  int maybeAbove = 0;
  for (const auto& [cost, kind, i] : marks) {
    if (kind != Floor) {
      highest_[i] = tierOf(surelyAbove);
      ++maybeAbove;
    }
    if (kind != Ceiling) {
      lowest_[i] = tierOf(maybeAbove - 1);
      ++surelyAbove;
    }
  }
}

Standing::Standing(const LambdaTable& table, std::span<const double> costs)
    : table_(&table), highest_(costs.size()) {
  if (tierCount() > 1) {
    Ranking ranking;
    int rank = 0;
    for (const Ranked& customer : ranking.sort(costs)) highest_[customer.index] = tierOf(rank++);
  }
  lowest_ = highest_;
}

int Standing::tierOf(int ranksBefore) const {
  const std::vector<int>& rises = table_->rises();
  return static_cast<int>(std::upper_bound(rises.begin(), rises.end(), ranksBefore) -
                          rises.begin());
}

double Standing::logWays(const Opening& opening) const {
  double total = 0;
  for (const int i : opening.doubtful()) {
    if (lowest_[i] > highest_[i]) total += std::log2(lowest_[i] - highest_[i] + 1);
  }
  return total;
}

std::optional<Standing::Question> Standing::nextQuestion(const Opening& opening,
                                                         std::span<const double> costs) const {
  std::optional<Question> question;
  double furthest = -1;
  for (const int i : opening.doubtful()) {
    if (highest_[i] == lowest_[i] || costs[i] - opening.floors()[i] <= furthest) continue;
    furthest = costs[i] - opening.floors()[i];
    question = {i, (highest_[i] + lowest_[i] + 1) / 2};
  }
  return question;
}

bool Standing::answer(Question question, bool isAbove) {
  const auto place = [&](int i, int tier, bool goesAbove) {
    (goesAbove ? lowest_[i] : highest_[i]) = goesAbove ? tier - 1 : tier;
  };
  place(question.customer, question.tier, isAbove);
  for (int tier = 1; tier < tierCount(); ++tier) {
    const auto isHigher = [tier](int own) { return own < tier; };
    const auto sure = std::count_if(lowest_.begin(), lowest_.end(), isHigher);
    const auto possible = std::count_if(highest_.begin(), highest_.end(), isHigher);
    const int wanted = ranksAbove(tier);
    if (sure > wanted || possible < wanted) return false;
    if (sure == possible || (sure < wanted && possible > wanted)) continue;
    for (int i = 0; i < sizeOf(highest_); ++i) {
      if (highest_[i] < tier && lowest_[i] >= tier) place(i, tier, sure < wanted);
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
