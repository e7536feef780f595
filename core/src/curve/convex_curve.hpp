#pragma once

// The lower convex hull of all facilities' (length, cost), by the method of Eisner and Severance
// (1976): solve the strategic problem at the slope between two known points. Either it finds a
// point below their chord, or the chord is part of the hull. So p breakpoints take about 2p solves.
//
// The prices at which two points were found give tangents, and the hull lies in the triangle
// between those and the chord. The tallest triangle is refined first, and bounds the error.

#include "curve/sampler.hpp"

namespace trunkline {

[[nodiscard]] Curve traceConvexCurve(Sampler& sampler);

} // namespace trunkline
