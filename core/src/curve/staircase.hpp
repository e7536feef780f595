#pragma once

// The discrete tactical optimum at every budget. Between two known steps, a solve in the middle
// either finds a new step or shows that the left one reaches that far; then a solve just short of
// the right one finds a new step or closes the stretch. So p steps take at most 3p solves. The
// tallest open stretch is refined first, and bounds the error.

#include "curve/sampler.hpp"

namespace trunkline {

[[nodiscard]] Curve traceStaircase(Sampler& sampler);

} // namespace trunkline
