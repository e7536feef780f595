#pragma once

#include "trunkline/problem.hpp"

namespace trunkline::testing {

/// The continuous optimum for any λ and any limit on the ends: the least of one linear program for
/// each largest subtree with few enough ends and each order of the customers that λ's rises can
/// tell apart. For about 6 nodes with numbers near 1, or 10 if λ does not rise.
double optimumByEveryOrder(const Problem& problem);

} // namespace trunkline::testing
