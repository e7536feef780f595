#pragma once

// The ordered median's step in a first-order method: given a point z and a penalty ρᵢ for each
// customer, find the costs y that minimise
//
//     (the ordered median of y) + Σ (ρᵢ / 2)·(yᵢ − zᵢ)²,
//
// and with them μ = ρ∘(z − y), which lies in the convex hull of λ's permutations.
//
// For a given order of the customers this is an isotonic regression, which pooling adjacent
// violators solves. With equal penalties the order of z is the right one. Otherwise the last order
// is mended in rounds: a pool whose members claim more than its best ranks can give is sorted by
// those claims and pooled afresh, which lowers the objective. Once μ is majorised by λ within each
// pool, y is optimal.
//
// A round is O(m log m) at worst. Near convergence, one round of O(m) is usual.

#include "support/ranking.hpp"

#include <span>
#include <vector>

namespace trunkline {

class RankStep {
public:
  /// λ must be non-increasing and not empty, and must outlive this object.
  explicit RankStep(std::span<const double> lambda);

  /// Sets μ. The penalties must be positive.
  void project(std::span<const double> point, std::span<const double> penalties);

  [[nodiscard]] const std::vector<double>& mu() const { return mu_; }

private:
  /// Neighbouring ranks that have one cost, and share their λ between them.
  struct Pool {
    int size;
    bool isSettled; ///< Its members' μ are set, and are what they claim.
    double penalty; ///< Σ ρ
    double excess;  ///< Σ (ρ·z − λ)

    [[nodiscard]] double cost() const { return excess / penalty; }
    [[nodiscard]] bool isDearerThan(const Pool& other) const {
      return excess * other.penalty > other.excess * penalty;
    }
    void absorb(const Pool& other) {
      *this = {size + other.size, false, penalty + other.penalty, excess + other.excess};
    }
  };

  struct Member {
    double point, penalty, mu;
    int customer;

    /// The μ at which this is its cost.
    [[nodiscard]] double claim(double cost) const { return penalty * (point - cost); }
  };

  void lineUp(std::span<const double> point, std::span<const double> penalties);
  void poolUnsettled();
  [[nodiscard]] bool settlePools();
  [[nodiscard]] bool settle(const Pool& pool, int first);
  void moveMisfits();
  [[nodiscard]] double fittingRank(int start, std::span<const double> costs) const;

  std::span<const double> lambda_;
  /// In the order that the step began with, so that going by rank does not jump about in memory.
  std::vector<Member> members_;
  std::vector<Ranked> order_; ///< Of the members during a step, and of the customers between steps.
  std::vector<Pool> pools_, earlierPools_;
  std::vector<double> mu_;
};

} // namespace trunkline
