#include "continuous/threshold_search.hpp"

#include "continuous/reach_points.hpp"
#include "rooted/tangent_search.hpp"
#include "support/market_price.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>

namespace trunkline {
namespace {

/// A stretch of one edge along which the demand is constant.
struct Piece {
  int vertex;
  int customer; ///< Whose reach point is its lower end; −1 if that is the bottom of the edge.
  double top, bottom;
  double demand;
};

/// Solves the problem for one threshold at a time.
class FixedThreshold {
public:
  FixedThreshold(const RootedProblem& problem, TwoLevels levels)
      : problem_(problem), levels_(levels), extra_(levels.high - levels.low), points_(problem),
        reach_(problem.customers().size()),
        baseDemand_(problem.demandBelow(std::vector(reach_.size(), levels.low))) {}

  Tangent tangentAt(double threshold) {
    cutIntoPieces(threshold);
    alpha_ = problem_.isTactical() ? priceOfBudget() : problem_.alpha();

    // Customers count as beyond the threshold from the leaves up, until the demand reaches α.
    Prices prices{std::vector(reach_.size(), levels_.low), alpha_};
    Sum unusedRanks(levels_.k);
    for (int p = 0; p < sizeOf(pieces_); ++p) {
      const int i = pieces_[p].customer;
      if (i < 0) continue;
      const double room = alpha_ - pieces_[p - 1].demand;
      const double share =
          pieces_[p].demand <= alpha_ ? 1 : std::clamp(room / extraDemand(i), 0.0, 1.0);
      prices.mu[i] += share * extra_;
      unusedRanks += -share;
    }
    const double unused = unusedRanks.value();
    const double slope = std::abs(unused) < kRoundingSlack * levels_.k ? 0 : extra_ * unused;
    const double bound = problem_.bound(problem_.demandBelow(prices.mu), alpha_);
    return {threshold, bound, slope, std::move(prices)};
  }

  /// The best facility for the last threshold.
  [[nodiscard]] std::vector<double> built() const {
    std::vector<double> built(problem_.tree().size());
    Sum unspent(problem_.budget());
    for (const Piece& piece : pieces_) {
      if (!exceeds(piece.demand, alpha_)) continue;
      built[piece.vertex] = std::max(built[piece.vertex], piece.bottom);
      unspent += piece.top - piece.bottom;
    }
    if (!problem_.isTactical() || alpha_ == 0) return built;
    for (auto piece = pieces_.rbegin(); piece != pieces_.rend() && unspent.value() > 0; ++piece) {
      if (exceeds(piece->demand, alpha_) || exceeds(alpha_, piece->demand)) continue;
      built[piece->vertex] = std::min(piece->bottom, piece->top + unspent.value());
      unspent += piece->top - piece->bottom;
    }
    return built;
  }

private:
  [[nodiscard]] double extraDemand(int i) const { return extra_ * problem_.customers()[i].weight; }

  /// The pieces come from the leaves up, and on each edge from its bottom up. Edges that no one
  /// would gain from have none.
  void cutIntoPieces(double threshold) {
    const RootedTree& tree = problem_.tree();
    for (int i = 0; i < sizeOf(reach_); ++i) reach_[i] = threshold / problem_.customers()[i].weight;
    points_.place(reach_);
    pieces_.clear();
    extraBelow_.assign(tree.size(), 0);
    for (int v = tree.size() - 1; v > 0; --v) {
      double extra = extraBelow_[v];
      const int first = sizeOf(pieces_) + 1;
      if (baseDemand_[v] + extra == 0 && !points_.isAnyOn(v)) continue;
      pieces_.push_back({v, -1, 0, tree.length(v), baseDemand_[v] + extra});
      points_.forEachOn(v, [&](int i) { pieces_.push_back({v, i, 0, points_.offset(i), 0}); });
      if (sizeOf(pieces_) > first + 1) {
        std::sort(pieces_.begin() + first, pieces_.end(), [](const Piece& a, const Piece& b) {
          return std::pair(a.bottom, a.customer) > std::pair(b.bottom, b.customer);
        });
      }
      for (int p = first; p < sizeOf(pieces_); ++p) {
        extra += extraDemand(pieces_[p].customer);
        pieces_[p].demand = baseDemand_[v] + extra;
        pieces_[p - 1].top = pieces_[p].bottom;
      }
      extraBelow_[tree.parent(v)] += extra;
    }
  }

  double priceOfBudget() {
    bids_.clear();
    for (const Piece& piece : pieces_) {
      if (piece.demand > 0) bids_.push_back({piece.demand, piece.bottom - piece.top});
    }
    return marketPrice(bids_, problem_.budget());
  }

  const RootedProblem& problem_;
  TwoLevels levels_;
  double extra_; ///< a − b
  ReachPoints points_;
  std::vector<double> reach_, baseDemand_, extraBelow_;
  std::vector<Piece> pieces_;
  std::vector<Bid> bids_;
  double alpha_ = 0;
};

/// Fewer than k customers can be beyond this threshold, even with nothing built.
double thresholdTooHigh(const RootedProblem& problem, int k) {
  std::vector<double> costs = problem.costs(std::vector<double>(problem.tree().size()));
  std::nth_element(costs.begin(), costs.begin() + k - 1, costs.end(), std::greater());
  return costs[k - 1] * 1.001;
}

/// From here on, the last digits take more thresholds than the proof, and are left.
constexpr int kManyCustomers = 50'000;

/// Over fewer customers than this, the slope is too rough to be taken for a line.
constexpr double kRanksWorthSecant = 64;

/// On a large tree the optimum is nearly smooth in t, and meeting tangents only halve the bracket.
/// The secant through the last two slopes does far better, for as long as it keeps flattening the
/// slope.
class SlopeSecant {
public:
  explicit SlopeSecant(double leastSpread) : leastSpread_(leastSpread) {}

  [[nodiscard]] std::optional<double> guess(const Bracket& bracket) {
    if (++tries_ > kMostTries || bracket.right.slope - bracket.left.slope < leastSpread_ ||
        std::abs(later_.slope) >= std::abs(earlier_.slope)) {
      return std::nullopt;
    }
    const double at =
        later_.at - later_.slope * (later_.at - earlier_.at) / (later_.slope - earlier_.slope);
    return bracket.left.at < at && at < bracket.right.at ? std::optional(at) : std::nullopt;
  }

  void note(const Tangent& tangent) {
    earlier_ = std::exchange(later_, {tangent.at, tangent.slope});
  }

private:
  struct Probe {
    double at = 0;
    double slope = 0;
  };

  static constexpr int kMostTries = 16;

  Probe earlier_, later_;
  int tries_ = 0;
  double leastSpread_;
};

} // namespace

RootedSolution searchThreshold(const RootedProblem& problem, TwoLevels levels,
                               const KeepGoing& keepGoing) {
  FixedThreshold fixed(problem, levels);
  Tangent first = fixed.tangentAt(levels.k == 0 ? kInfinity : 0); // The median needs no threshold.
  const double highest = levels.k == 0 ? 0 : thresholdTooHigh(problem, levels.k);
  if (highest == 0 || first.slope > 0) return {fixed.built(), std::move(first.prices)};

  Bracket bracket{std::move(first), fixed.tangentAt(highest)};
  const auto solution = [&] { return RootedSolution{fixed.built(), bracket.levelPrices()}; };
  SlopeSecant secant(kRanksWorthSecant * (levels.high - levels.low));
  for (bool isOpen = true; isOpen && keepGoing(solution);) {
    const std::optional<double> guess = secant.guess(bracket);
    Tangent tangent = fixed.tangentAt(guess.value_or(bracket.meetingPoint()));
    secant.note(tangent);
    const double value = tangent.heightAt(tangent.at);
    if (guess) {
      bracket.replaceSide(std::move(tangent));
    } else {
      isOpen = bracket.narrow(std::move(tangent));
    }
    if (sizeOf(problem.customers()) >= kManyCustomers &&
        bracket.left.heightAt(bracket.meetingPoint()) >= value * (1 - kOptimalityGap / 4))
      break;
  }
  return solution();
}

} // namespace trunkline
