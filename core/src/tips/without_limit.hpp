#pragma once

#include "search/search.hpp"

namespace trunkline::tips {

/// Tries a limit on the ends by leaving it out, unless λ rises. That optimum is a bound, and if it
/// has few enough ends it is the answer, with its route, its trace and its certificate. Returns
/// whether it is.
[[nodiscard]] bool solveWithoutLimit(Search& search);

} // namespace trunkline::tips
