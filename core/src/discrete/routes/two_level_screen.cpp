#include "discrete/routes/two_level_screen.hpp"

#include "discrete/bounds/threshold_cost.hpp"
#include "discrete/routes/price_screen.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

constexpr double kLeastLikeness = 0.98;
constexpr int kLeastEdges = 30;
constexpr int kMostSlices = 128;
constexpr int kMostHalvings = 30;
constexpr double kSlackWorthHalving = 0.25; ///< As a share of the gap to the cutoff.
constexpr int kGrowthWorthJoining = 2;      ///< In open edges.

/// The averaging that loses least on evenly spread costs, if it loses little.
std::optional<TwoLevels> nearTwoLevels(std::span<const double> lambda) {
  const int m = sizeOf(lambda);
  double exact = 0;
  std::vector<double> rest(m + 1);
  for (int rank = m - 1; rank >= 0; --rank) {
    exact += lambda[rank] * (m - rank - 0.5);
    rest[rank] = rest[rank + 1] + lambda[rank];
  }
  std::optional<TwoLevels> best;
  double bestValue = kLeastLikeness * exact;
  Sum first;
  for (int k = 1; k < m; ++k) {
    first += lambda[k - 1];
    const double value = first.value() * (m - k / 2.0) + rest[k] * (m - k) / 2;
    if (value <= bestValue) continue;
    bestValue = value;
    best = {k, first.value() / k, std::min(first.value() / k, rest[k] / (m - k))};
  }
  return best;
}

/// The subtrees of a lattice whose best threshold lies in low … high.
struct Slice {
  double low, high;
  Lattice lattice;
  double bound = 0;
  double slack = 0; ///< About how far halving could raise the bound.

  [[nodiscard]] double middle() const { return low + (high - low) / 2; }
};

class Screen {
public:
  Screen(Agenda& agenda, const SharedProblem& problem, TwoLevels levels)
      : agenda_(agenda), problem_(problem), levels_(levels) {}

  /// By increasing thresholds, the intervals that could beat the cutoff.
  std::vector<Slice> bisect(const Lattice& lattice) {
    std::vector<Slice> open;
    addNarrowed(open, {0, kInfinity, lattice});
    const auto isWorthHalving = [&](const Slice& interval) {
      const double gap = agenda_.cutoff() - interval.bound;
      return gap > 0 && interval.slack > kSlackWorthHalving * gap;
    };
    for (int round = 0; round < kMostHalvings && sizeOf(open) <= kMostSlices &&
                        std::any_of(open.begin(), open.end(), isWorthHalving);
         ++round) {
      for (Slice& interval : std::exchange(open, {})) {
        if (isWorthHalving(interval)) {
          addNarrowed(open, {interval.low, interval.middle(), interval.lattice});
          addNarrowed(open, {interval.middle(), interval.high, interval.lattice});
        } else if (interval.bound < agenda_.cutoff()) {
          open.push_back(std::move(interval));
        }
      }
    }
    // The cutoff has fallen since most of them were priced.
    for (Slice& interval : std::exchange(open, {})) addNarrowed(open, std::move(interval));
    return open;
  }

private:
  void addNarrowed(std::vector<Slice>& open, Slice interval) {
    if (interval.bound >= agenda_.cutoff() || agenda_.shouldStop()) return;
    auto& [low, high, lattice, bound, slack] = interval;
    low = std::max(low, thresholdOf(problem_->costs(lattice.largest()), levels_));
    high = std::min(high, thresholdOf(problem_->costs(lattice.smallest()), levels_));
    const double room = roomAfter(*problem_, lattice.smallest());
    if (low > high || (problem_->base().isTactical() && room < 0)) return;

    const ThresholdCost cost(*problem_, lattice, levels_);
    const auto price = [&](const LinearCost& linear) {
      return priceAndOffer(agenda_, problem_, interval.lattice, cost.edges(), linear);
    };
    const auto [atLow, atHigh] = cost.atEnds(low, high);
    const std::array ends{price(atLow), price(atHigh)};
    bound = std::min(ends[0].bound(room), ends[1].bound(room));
    if (bound < agenda_.cutoff())
      slack = price(cost.at(interval.middle(), interval.middle())).bound(room) - bound;
    if (bound >= agenda_.cutoff()) return;
    decideAlike(lattice, cost.edges(), ends, room, agenda_.cutoff());
    open.push_back(std::move(interval));
  }

  Agenda& agenda_;
  const SharedProblem& problem_;
  TwoLevels levels_;
};

/// Joins neighbours whose lattices are much alike, since each would repeat the other's search.
std::vector<Slice> joined(std::vector<Slice> intervals) {
  std::vector<Slice> groups;
  int mostOpen = 0; // In one member of the last group.
  for (Slice& next : intervals) {
    const int open = sizeOf(next.lattice.openEdges());
    if (!groups.empty()) {
      Slice& last = groups.back();
      Lattice both = last.lattice.joinedWith(next.lattice);
      mostOpen = std::max(mostOpen, open);
      if (sizeOf(both.openEdges()) <= kGrowthWorthJoining * mostOpen) {
        last = {last.low, next.high, std::move(both), std::min(last.bound, next.bound)};
        continue;
      }
    }
    mostOpen = open;
    groups.push_back(std::move(next));
  }
  return groups;
}

} // namespace

RootedMethod screenedByTwoLevels(Agenda& agenda, const SubtreeProblem& first, RootedMethod method) {
  const std::optional<TwoLevels> levels = nearTwoLevels(first.lambda());
  if (!levels || first.tree().size() <= kLeastEdges) return method;
  return [&agenda, levels, method = std::move(method)](const SharedProblem& problem,
                                                       const Lattice& lattice) {
    for (const Slice& part : joined(Screen(agenda, problem, *levels).bisect(lattice))) {
      agenda.add(part.bound, {Branch::Kind::Thresholds, 0, part.low, part.high},
                 [method, problem, rest = part.lattice] { method(problem, rest); });
    }
  };
}

} // namespace trunkline
