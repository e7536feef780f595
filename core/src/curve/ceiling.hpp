#pragma once

// A line that the continuous optimum is nowhere above, where it need not be convex.
//
// The chord between two facilities is such a line if they lie in one convex problem: their union
// has few enough ends, and the same customers hold the ranks above each rise of λ. Otherwise the
// left one is extended and the right one shortened, each within its own convex problem, and the two
// lines meet in a kink above the chord. Once both facilities are near a true kink, this is that
// kink.

#include "model/lambda_bands.hpp"
#include "trunkline/curve.hpp"

#include <array>
#include <map>
#include <optional>
#include <span>
#include <vector>

namespace trunkline {

class Ceiling {
public:
  /// The problem must outlive this object, and be continuous.
  explicit Ceiling(const Problem& problem);

  /// With its facility; the first has length 0. A few evaluations, and O(p log p) for p samples.
  void add(CurvePoint sample);

  /// Those that are cheaper than all shorter ones, by length and without their facilities.
  [[nodiscard]] std::vector<CurvePoint> samples() const;

  /// The samples and the kinks between them, less what lies on a straight stretch. The line is
  /// level after the last.
  [[nodiscard]] std::vector<CurvePoint> corners(bool withFacilities = false) const;

  /// A kink between two samples, which no solve has confirmed.
  struct Kink {
    double length = 0;
    double cost = 0;
    double height = 0; ///< Above the chord.
    Facility part;     ///< Of the right facility, which is shortened towards it.
  };

  /// The one after this sample, if the chord to the next is not known to hold.
  [[nodiscard]] const std::optional<Kink>& kinkAfter(int sample) const;

private:
  /// The lengths and costs of two neighbouring samples.
  using Span = std::array<double, 4>;

  [[nodiscard]] Span spanAfter(int sample) const;
  [[nodiscard]] std::optional<Kink> findKink(int sample) const;
  /// At `costs`, the convex function that is nowhere below the ordered median and meets it at
  /// `own`. O(m log m), and O(m) for each rise of λ.
  [[nodiscard]] double convexValue(std::span<const double> own,
                                   std::span<const double> costs) const;
  /// Differences of cost below this are within the solver's own gap.
  [[nodiscard]] double slack() const;

  const Problem* problem_;
  std::vector<LambdaBand> bands_;
  std::vector<CurvePoint> samples_;
  std::map<Span, std::optional<Kink>> kinks_;
};

} // namespace trunkline
