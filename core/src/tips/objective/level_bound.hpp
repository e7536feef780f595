#pragma once

// The bound from a line under Λ at each level (slope_bands.hpp), for any λ. It is exact once Λ is
// straight over every range, and it does not mind ties.
//
// Where there is a choice of slopes, they and the gate's toll are Lagrange multipliers. They are
// improved by cutting planes (Kelley 1960), each tried halfway from the best so far (Wentges 1997).

#include "tips/objective/slope_bands.hpp"
#include "tips/objective/target.hpp"
#include "tips/shape/cheapest.hpp"

#include <vector>

namespace trunkline::tips {

/// The multipliers, for a subproblem to start from.
struct Slopes {
  std::vector<double> starts; ///< Of the bands.
  std::vector<double> rates;  ///< By band, and then the toll.
};

struct LevelBound {
  Relaxed relaxed;
  Slopes slopes;
  /// By level, the line at N = sure, and its slope.
  std::vector<double> heights, rates;
};

/// The opening must be shallow unless its costs are distances. `earlier` may be empty.
[[nodiscard]] LevelBound boundByLevels(const Opening& opening, const Levels& levels,
                                       const LambdaTable& table, const Slopes& earlier,
                                       double price, const Target& target);

} // namespace trunkline::tips
