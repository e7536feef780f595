#pragma once

// λ as the function Λ(N) = λ₁ + … + λ_N of a count, which bends down where λ drops and up where it
// rises.

#include "support/numeric.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace trunkline::tips {

class LambdaTable {
public:
  /// λ must not be empty, and must outlive this object. O(m).
  explicit LambdaTable(std::span<const double> lambda)
      : lambda_(lambda), sums_{0}, dropSums_{0}, straightUntil_(lambda.size() + 1, sizeOf(lambda)),
        convexPart_(lambda.begin(), lambda.end()) {
    Sum sum;
    for (int k = 1; k <= sizeOf(lambda); ++k) {
      risesBefore_.push_back(sizeOf(rises_));
      sum += lambda[k - 1];
      sums_.push_back(std::max(sums_.back(), sum.value()));
      dropSums_.push_back(dropSums_.back() + std::max(0.0, -bendAt(k)));
      if (bendAt(k) != 0) (bendAt(k) > 0 ? rises_ : drops_).push_back(k);
      if (k > 1) convexPart_[k - 1] = std::min(convexPart_[k - 2], lambda[k - 1]);
    }
    for (int count = sizeOf(lambda) - 2; count >= 0; --count) {
      straightUntil_[count] = bendAt(count + 1) != 0 ? count + 1 : straightUntil_[count + 1];
    }
  }

  [[nodiscard]] std::span<const double> lambda() const { return lambda_; }
  [[nodiscard]] double sum(int count) const { return sums_[count]; }
  /// λₖ₊₁ − λₖ, and 0 at the last rank.
  [[nodiscard]] double bendAt(int k) const {
    return k < sizeOf(lambda_) ? lambda_[k] - lambda_[k - 1] : 0;
  }

  /// The k at which it bends, in order.
  [[nodiscard]] const std::vector<int>& rises() const { return rises_; }
  [[nodiscard]] const std::vector<int>& drops() const { return drops_; }

  /// Those before a rank that is counted from 0.
  [[nodiscard]] int risesBefore(int rank) const { return risesBefore_[rank]; }

  /// These three look strictly between two counts.
  [[nodiscard]] bool isStraight(int least, int most) const { return straightUntil_[least] >= most; }
  [[nodiscard]] bool risesWithin(int least, int most) const {
    return most > least && risesBefore(most - 1) > risesBefore(least);
  }
  [[nodiscard]] double dropWithin(int least, int most) const {
    return most > least ? dropSums_[most - 1] - dropSums_[least] : 0;
  }

  /// The greatest λ below this one that never rises.
  [[nodiscard]] const std::vector<double>& convexPart() const { return convexPart_; }

private:
  std::span<const double> lambda_;
  std::vector<double> sums_, dropSums_;
  std::vector<int> rises_, drops_, risesBefore_, straightUntil_;
  std::vector<double> convexPart_;
};

} // namespace trunkline::tips
