#pragma once

// The bound from a price μᵢ on each customer's cost, as in trunkline/certificate.hpp. It is strong
// where many customers each gain a little, which is where the bound by levels is weak.
//
// The best μ solves a game between plans and rankings. Each side answers the other's mixture in
// turn, and the game is solved over the answers so far (McMahan, Gordon and Blum 2003). Of a λ that
// rises only the convex part is priced, and the rest is taken at the floors.

#include "model/ordered_median.hpp"
#include "tips/objective/lambda_table.hpp"
#include "tips/objective/target.hpp"
#include "tips/shape/cheapest.hpp"

#include <vector>

namespace trunkline::tips {

class PriceBound {
public:
  /// The table must outlive this object.
  explicit PriceBound(const LambdaTable& table);

  /// Whether the convex part is enough of λ to be worth pricing.
  [[nodiscard]] bool applies() const { return applies_; }

  /// Starts from the ranks of `costs`, which may be empty, and leaves its mixture's there. The
  /// opening must be shallow unless its costs are distances. A round is O(m log m).
  [[nodiscard]] Relaxed relax(const Opening& opening, std::vector<double>& costs, double price,
                              const Target& target);

private:
  std::vector<double> rest_;
  OrderedMedian convex_, ofRest_;
  bool isConvex_, applies_;
};

} // namespace trunkline::tips
