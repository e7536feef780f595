#pragma once

// The objective's half of the relaxation: prices μ for each band of costs (search/rank_ranges.hpp),
// which give each ring a price. Any μ in the hull of the band's λ bounds the objective from below,
// and each step moves μ towards the customers who pay most.

#include "cycles/relaxation/rings.hpp"
#include "model/rank_step.hpp"

#include <span>
#include <vector>

namespace trunkline::cycles {

struct BandPrices {
  double from = 0;
  std::vector<double> mu;
};

class RankPrices {
public:
  /// Starts from the prices of a larger region, if there are any. The bands and the rings must
  /// outlive this object.
  RankPrices(std::span<const Band> bands, const Rings& rings, std::span<const BandPrices> earlier);

  /// The most that a ring's price can be.
  [[nodiscard]] double mostFor(int ring) const;
  [[nodiscard]] double priceOf(int ring) const;
  /// What is paid whatever the facility: the floors, and the bands' constants.
  [[nodiscard]] double base() const;

  /// Names the rings that may be paid, and by ring how fast its share yields to its price.
  void follow(std::span<const int> rings, std::span<const double> yields);
  /// One step, given by ring the share that is paid. Returns whether any price can have moved.
  bool step(std::span<const double> paid);

  [[nodiscard]] const std::vector<BandPrices>& prices() const { return prices_; }

private:
  struct Part {
    int ring, customer;
    double width;
  };

  /// Of a band whose μ is not fixed.
  struct Stepper {
    int band;
    RankStep ranks;
    std::vector<Part> parts = {};
    std::vector<double> paces = {};
  };

  std::span<const Band> bands_;
  const Rings* rings_;
  std::vector<BandPrices> prices_;
  std::vector<Stepper> steppers_;
  std::vector<double> point_;
};

/// How much of the interval lies in the band.
[[nodiscard]] inline double overlap(const Band& band, double low, double high) {
  return std::max(0.0, std::min(high, band.to) - std::max(low, band.from));
}

} // namespace trunkline::cycles
