#pragma once

#include "search/search.hpp"

namespace trunkline {

/// The `auto` method for continuous models: it always leaves a facility and a certificate in the
/// search. The problem must have no extensions.
void solveContinuous(Search& search);

} // namespace trunkline
