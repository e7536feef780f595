#pragma once

#include "search/search.hpp"

namespace trunkline {

/// The `auto` method for discrete models: it always leaves a facility and a bound in the search.
void solveDiscrete(Search& search);

} // namespace trunkline
