#include "tips/splits.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trunkline::tips {
namespace {

/// The two sides of a continuous split overlap by this share, lest rounding lose what is between.
constexpr double kOverlap = 1e-11;
/// A split inside a stretch leaves at least this share of it on each side.
constexpr double kLeastSide = 0.2;
/// A stretch that is a smaller share of its edge is not split any more.
constexpr double kShortestToSplit = 1e-11;
/// An uneven gain must explain this share of the gap.
constexpr double kLeastUneven = 0.1;
/// This share of the blame goes by doubt alone.
constexpr double kEvenBlame = 1e-3;

struct Scored {
  std::optional<PlaceSplit> split;
  double score = 0;

  void consider(PlaceSplit candidate, double itsScore) {
    if (split && itsScore <= score) return;
    split = candidate;
    score = itsScore;
  }
};

bool isLongEnough(const Opening& opening, int j) {
  return opening.length(j) > kShortestToSplit * opening.limitsOf(j).high;
}

double keptInside(const Opening& opening, int j, double along) {
  return std::clamp(along, kLeastSide * opening.length(j), (1 - kLeastSide) * opening.length(j));
}

/// Where the mean plan gains less than the plans do on average.
std::optional<PlaceSplit> splitUnevenGain(const Opening& opening, const Relaxed& relaxed,
                                          double least) {
  const Plan mean = meanOf(relaxed.mixture);
  Scored best;
  for (int j = 1; j < opening.size(); ++j) {
    double lost = -relaxed.gains.at(j, mean[j]);
    bool isPassed = false;
    for (const auto& [share, plan] : relaxed.mixture) {
      lost += share * relaxed.gains.at(j, plan[j]);
      isPassed = isPassed || plan[j] > 0;
    }
    // What hangs below a stretch that is only partly built is lost too.
    const int above = opening.parent(j);
    if (isPassed && mean[above] < opening.length(above)) {
      const double profit = relaxed.gains.at(j, mean[j]) + lost - relaxed.price * mean[j];
      if (profit > 0) best.consider({j, 0}, profit * (1 - mean[above] / opening.length(above)));
    }
    if (isLongEnough(opening, j)) best.consider({j, keptInside(opening, j, mean[j])}, lost);
  }
  return best.score > least ? best.split : std::nullopt;
}

} // namespace

Shortfall::Shortfall(const Opening& opening, const Levels& levels, const LambdaTable& table,
                     const LevelBound& bound)
    : opening_(opening), levels_(levels), table_(table), amounts_(levels.all().size()),
      blames_(amounts_.size()), counts_(amounts_.size()) {
  const Mixture& mixture = bound.relaxed.mixture;
  std::vector<Ranked> paid; // With the number of the plan.
  for (int index = 0; index < sizeOf(mixture); ++index) {
    const std::vector<double> costs = opening.costs(mixture[index].plan);
    for (const int i : opening.doubtful()) paid.push_back({costs[i], index});
  }
  sortRanked(paid);
  std::vector<double> floors;
  for (const int i : opening.doubtful()) floors.push_back(opening.floors()[i]);
  std::sort(floors.begin(), floors.end());

  auto next = paid.begin();
  std::vector<int> above(mixture.size()); // By plan, those who pay more and are not sure to.
  for (int index = sizeOf(amounts_) - 1; index >= 0; --index) {
    const Level& level = levels.all()[index];
    for (; !floors.empty() && floors.back() >= level.to; floors.pop_back()) {
      for (int& count : above) --count;
    }
    for (double top = level.to; top > level.from;) {
      for (; next != paid.end() && next->key >= top; ++next) ++above[next->index];
      const double bottom = next == paid.end() ? level.from : std::max(level.from, next->key);
      double mean = 0;
      double meanDue = 0;
      for (int plan = 0; plan < sizeOf(mixture); ++plan) {
        const int count = std::clamp(level.sure + above[plan], level.sure, level.possible);
        mean += mixture[plan].share * count;
        meanDue += mixture[plan].share * table.sum(count);
      }
      const int whole = std::min(static_cast<int>(mean), sizeOf(table.lambda()) - 1);
      const double due = table.sum(whole) + (mean - whole) * table.lambda()[whole];
      const double line = bound.heights[index] + bound.rates[index] * (mean - level.sure);
      amounts_[index] += std::max(0.0, due - line) * (top - bottom);
      blames_[index] += std::max({0.0, due - line, meanDue - line}) * (top - bottom);
      counts_[index] += mean * (top - bottom) / level.width();
      top = bottom;
    }
    total_ += amounts_[index];
  }
}

std::vector<double> Shortfall::byCustomer() const {
  std::vector<double> sums{0};
  for (int index = 0; index < sizeOf(amounts_); ++index) {
    const Level& level = levels_.all()[index];
    sums.push_back(sums.back() + blames_[index] / std::max(1, level.possible - level.sure));
  }
  std::vector<double> blame;
  for (const int i : opening_.doubtful()) {
    blame.push_back(sums[levels_.around(opening_.ceilings()[i])] -
                    sums[levels_.around(opening_.floors()[i])]);
  }
  return blame;
}

std::optional<CountSplit> Shortfall::countSplit() const {
  const std::vector<Level>& all = levels_.all();
  const auto amountAt = [&](int index) {
    return table_.dropWithin(all[index].least, all[index].most) > 0 ? amounts_[index] : 0;
  };
  double rest = 0;
  for (int index = 0; index < sizeOf(all); ++index) rest += amountAt(index) / 2;
  if (rest == 0) return std::nullopt;
  int middle = 0;
  for (; middle + 1 < sizeOf(all) && rest > amountAt(middle); ++middle) rest -= amountAt(middle);
  if (amountAt(middle) == 0) return std::nullopt;

  const Level& level = all[middle];
  const auto pull = [&](int k) { return -table_.bendAt(k) / (1 + std::abs(k - counts_[middle])); };
  const std::vector<int>& drops = table_.drops();
  const int k = *std::max_element(std::upper_bound(drops.begin(), drops.end(), level.least),
                                  std::lower_bound(drops.begin(), drops.end(), level.most),
                                  [&](int a, int b) { return pull(a) < pull(b); });
  const double share = std::clamp(rest / amountAt(middle), kLeastSide, 1 - kLeastSide);
  const double cost = level.from + share * level.width();
  CountSplit split{k, cost * (1 + kOverlap), cost * (1 - kOverlap)};
  if (split.below >= level.to || split.above <= level.from) return std::nullopt;
  if (opening_.isDiscrete() && opening_.isShallow()) widen(split);

  for (int index = 0; index < sizeOf(all); ++index) {
    const Level& other = all[index];
    if (other.least >= k || other.most <= k) continue;
    const bool isHalved = split.below <= other.from && other.to <= split.above;
    split.promise +=
        amounts_[index] *
        (isHalved ? 1 : -table_.bendAt(k) / table_.dropWithin(other.least, other.most));
  }
  return split;
}

/// To the nearest costs that a customer can pay.
void Shortfall::widen(CountSplit& split) const {
  const double cost = split.below;
  const Level& level = levels_.all()[levels_.around(cost)];
  split.below = level.from;
  split.above = level.to;
  for (const int i : opening_.doubtful()) {
    if (opening_.floors()[i] > cost || opening_.ceilings()[i] <= cost) continue;
    int j = opening_.anchor(i);
    for (; opening_.costFromTop(i, j) <= cost; j = opening_.parent(j))
      split.below = std::max(split.below, opening_.costFromTop(i, j));
    split.above = std::min(split.above, opening_.costFromTop(i, j));
  }
}

std::optional<PlaceSplit> splitMixture(const Opening& opening, const Relaxed& relaxed, double gap,
                                       bool maySplitInside) {
  const std::vector<double> presence = presenceOf(relaxed.mixture);
  const bool hasTooManyEnds = !opening.fitsEnds(presence);
  if (!opening.isDiscrete() && !hasTooManyEnds)
    return maySplitInside ? splitUnevenGain(opening, relaxed, kLeastUneven * gap) : std::nullopt;

  const auto stakeOf = [&](int j) {
    if (opening.limitsOf(j).isEntered() || presence[j] > 1 - kRoundingSlack) return 0.0;
    return presence[j] * (1 - presence[j]) * relaxed.gains.whole(j);
  };
  std::vector<double> below(opening.size());
  for (int j = opening.size() - 1; j > 0; --j) below[opening.parent(j)] += below[j] += stakeOf(j);
  // Rivals for an end part at the top. Plans of different lengths are best parted halfway.
  std::vector<double> above(opening.size());
  Scored best;
  for (int j = 1; j < opening.size(); ++j) {
    above[j] = above[opening.parent(j)] + stakeOf(j);
    if (stakeOf(j) > 0) best.consider({j, 0}, hasTooManyEnds ? below[j] : below[j] * above[j]);
  }
  return best.split;
}

std::optional<PlaceSplit> splitDoubt(const Opening& opening, std::span<const double> blame,
                                     bool maySplitInside) {
  const auto doubtOf = [&](int i) { return opening.ceilings()[i] - opening.floors()[i]; };
  double allBlame = 0;
  double allDoubt = 0;
  for (const double part : blame) allBlame += part;
  for (const int i : opening.doubtful()) allDoubt += doubtOf(i);

  // By stretch, the blame of those below it, and how much of it each unit of length holds.
  std::vector<double> totals(opening.size());
  std::vector<double> rates(opening.size());
  for (int index = 0; index < sizeOf(opening.doubtful()); ++index) {
    const int i = opening.doubtful()[index];
    const double own =
        kEvenBlame * doubtOf(i) / allDoubt + (allBlame > 0 ? blame[index] / allBlame : 0);
    totals[opening.anchor(i)] += own;
    rates[opening.anchor(i)] += own / opening[opening.anchor(i)].depth;
  }
  Scored best;
  for (int j = opening.size() - 1; j > 0; --j) {
    totals[opening.parent(j)] += totals[j];
    rates[opening.parent(j)] += rates[j];
    const double top = opening[opening.parent(j)].depth;
    const auto scoreOf = [&](double ifEntered, double ifLeft) {
      return (top + ifEntered) * rates[j] * (totals[j] - (top + ifLeft) * rates[j]);
    };
    if (!opening.limitsOf(j).isEntered())
      best.consider({j, 0}, scoreOf(maySplitInside ? 0 : opening.length(j), 0));
    if (maySplitInside && rates[j] > 0 && isLongEnough(opening, j)) {
      const double along = keptInside(opening, j, totals[j] / rates[j] / 2 - top);
      best.consider({j, along}, scoreOf(along, along));
    }
  }
  return best.split;
}

} // namespace trunkline::tips
