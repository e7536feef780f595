#pragma once

#include "search/search.hpp"
#include "tips/tip_search.hpp"

namespace trunkline {

/// The `auto` method on a tree for a limit on the ends, a λ that rises, or both. A continuous
/// problem must have no extensions.
void solveByTips(Search& search, tips::Guessing guessing = tips::Guessing::On);

} // namespace trunkline
