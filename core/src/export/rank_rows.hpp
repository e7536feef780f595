#pragma once

// The part of the exported model that ranks the customers' costs, whatever the network. Each band
// of λ (model/lambda_bands.hpp) is a k-centrum of the costs that are kept. Unlike a difference of
// two k-centra, that has a relaxation which is never negative.

#include "export/named_program.hpp"
#include "trunkline/problem.hpp"

#include <string>
#include <vector>

namespace trunkline {

/// A customer of positive weight. The others take the last ranks, at no cost.
struct ModelCustomer {
  int customer = 0;
  std::string label;
  int cost = 0;    ///< Its variable.
  double most = 0; ///< What it can pay at most. To be set before the costs are ranked.
};

/// Adds a variable for each one's cost. `labels` are by node.
[[nodiscard]] std::vector<ModelCustomer> addPayers(NamedProgram& program, const Problem& problem,
                                                   const std::vector<std::string>& labels);

/// Adds the ordered median of their costs to the objective: O(m) rows for each rise and each drop
/// in λ, and m binary variables for each rise.
void addOrderedMedian(NamedProgram& program, const Problem& problem,
                      const std::vector<ModelCustomer>& payers);

} // namespace trunkline
