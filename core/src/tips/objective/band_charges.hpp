#pragma once

// Each customer in doubt is charged for its cost above its floor: at one rate in each band, and a
// toll if it passes the gate. This turns the rates into gains by stretch.
//
// Where costs are distances, the places at which each customer crosses into another band are found
// once, and each set of rates then takes one pass over them.

#include "tips/objective/slope_bands.hpp"
#include "tips/shape/gains.hpp"

#include <span>
#include <vector>

namespace trunkline::tips {

class BandCharges {
public:
  /// The opening must outlive this object, and be shallow unless its costs are distances.
  BandCharges(const Opening& opening, std::span<const SlopeBand> bands, double gate);

  /// `rates` has one for each band, and then the toll. `base` is added to every cost.
  [[nodiscard]] Gains gainsAt(std::span<const double> rates, double base) const;

  /// Adds this share of what each rate is charged on under the plan.
  void addUsage(const Plan& plan, double share, std::vector<double>& usage) const;

private:
  /// Ending above this place puts a customer of this weight into the band, or beyond the gate.
  struct Crossing {
    int stretch;
    int band;
    double along;
    double weight;
  };

  [[nodiscard]] int gateIndex() const { return sizeOf(starts_) - 1; }
  [[nodiscard]] int bandOf(double cost) const;
  void findCrossings();
  [[nodiscard]] Gains gainsByCrossings(std::span<const double> rates) const;
  [[nodiscard]] Gains gainsByWalking(std::span<const double> rates) const;

  const Opening& opening_;
  std::vector<double> starts_; ///< Of the bands, and then infinity.
  double gate_;
  std::vector<int> firstBands_; ///< Like the doubtful customers.
  std::vector<Crossing> crossings_;
  double doubt_ = 0; ///< Σ (ceiling − floor)
};

} // namespace trunkline::tips
