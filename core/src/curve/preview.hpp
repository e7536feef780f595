#pragma once

// A coarse staircase for a large tree, where one proof can take seconds. The optimum with partial
// edges takes milliseconds. It is a bound, and rounded to whole edges it is a facility.

#include "curve/sampler.hpp"

namespace trunkline {

/// Whether anyone would see it, and would otherwise have to wait.
[[nodiscard]] bool needsPreview(const Problem& problem, const CurveOptions& options);

/// From a few dozen solves at most.
[[nodiscard]] Curve tracePreview(Sampler& sampler);

} // namespace trunkline
