#pragma once

// The objective's half of the relaxation: prices μ for each band of costs (relaxation/bands.hpp),
// which give each ring a price. Any μ in the hull of the band's λ, with any lift, bounds the
// objective from below, and each step moves μ towards the customers who pay most.

#include "cycles/relaxation/lift.hpp"
#include "cycles/relaxation/rings.hpp"
#include "model/rank_step.hpp"

#include <optional>
#include <span>
#include <vector>

namespace trunkline::cycles {

struct BandPrices {
  double from = 0;
  std::vector<double> mu; ///< With the lift.
  double liftConstant = 0;
  /// The band is charged by this share of its prices and constants, and by the rest of its floor.
  double trust = 1;
};

/// A sum whose terms of each sign are kept apart, since its rounding follows their sizes.
struct Balance {
  Sum gained, lost;

  void add(double term) { (term > 0 ? gained : lost) += std::abs(term); }
};

class RankPrices {
public:
  /// Starts from the prices of a larger region, if there are any. `wallPrice` is about what it is
  /// worth to let one more customer past a wall. The bands and the rings must outlive this object.
  RankPrices(std::span<const Band> bands, const Rings& rings, std::span<const BandPrices> earlier,
             double wallPrice);

  /// About the most that a ring's price can be; 0 only if it is always 0.
  [[nodiscard]] double mostFor(int ring) const;
  [[nodiscard]] double priceOf(int ring) const;
  /// What is paid whatever the facility: the floors, and the bands' constants.
  [[nodiscard]] Balance base() const;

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
    std::optional<RankStep> ranks = {};
    std::optional<Lift> lift = {};
    std::vector<Part> parts = {};
    std::vector<double> paces = {};
    double pace = 0; ///< Of a change to all prices of the band.
  };

  [[nodiscard]] double steepestIn(const Band& band) const;
  void paceRanks(Stepper& stepper, std::span<const double> yields) const;
  void paceBand(Stepper& stepper, std::span<const double> yields) const;
  void stepRanks(Stepper& stepper, std::span<const double> paid);
  void stepLift(Stepper& stepper, std::span<const double> paid) const;
  void stepTrust(const Stepper& stepper, std::span<const double> paid);
  void setPrices(const Stepper& stepper);

  std::span<const Band> bands_;
  const Rings* rings_;
  double wallPrice_;
  std::vector<BandPrices> prices_;
  std::vector<Stepper> steppers_;
  std::vector<double> point_;
};

} // namespace trunkline::cycles
