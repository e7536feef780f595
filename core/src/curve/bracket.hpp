#pragma once

// The curve where a solve may never finish: with cycles, a limit on ends or a rising λ. Each solve
// gets a slice of the time and leaves a facility and a bound, so the true curve is bracketed.
//
// Short solves explore where a point seems to be missing, which gives the shape. After the first
// few, half of the time goes to the place where the bracket is widest, in slices that double.

#include "curve/sampler.hpp"

namespace trunkline {

[[nodiscard]] Curve traceBracket(const Problem& problem, Sampler& sampler);

} // namespace trunkline
