#pragma once

// The staircase or the chain where a solve may never finish, as on a network with cycles. Each
// solve gets a slice of the time and leaves a facility and a bound, so the true curve is bracketed.
//
// Short solves explore where a point seems to be missing, which gives the shape. After the first
// few, half of the time goes to the place where the bracket is widest, in slices that double.

#include "curve/sampler.hpp"

namespace trunkline {

/// Gives the points' lengths and costs, and the error. No facility is cheaper than the best one
/// within `totalLength`.
[[nodiscard]] Curve traceBracket(const Problem& problem, Sampler& sampler, double totalLength);

} // namespace trunkline
