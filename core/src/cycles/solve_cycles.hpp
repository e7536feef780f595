#pragma once

#include "search/search.hpp"

namespace trunkline {

/// Throws Error where the method or the model needs a tree, or the network is past the size limit.
void checkCyclesApply(const Problem& problem, Method method);

/// Solves a problem that has cycles and passes that check.
void solveWithCycles(Search& search);

} // namespace trunkline
