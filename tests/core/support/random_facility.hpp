#pragma once

#include "support/random_problem.hpp"
#include "trunkline/facility.hpp"

#include <vector>

namespace trunkline::testing {

/// A connected set of nodes that holds `start`.
std::vector<int> randomGroup(Random& random, const Network& network, int start);

/// A piece of any edge, or a point on it. The network must have an edge.
Segment randomSegment(Random& random, const Network& network);

/// A connected facility with whole and partial edges. Without a root, it may lie inside one edge.
Facility randomFacility(Random& random, const Tree& tree, std::optional<int> root = {});

} // namespace trunkline::testing
