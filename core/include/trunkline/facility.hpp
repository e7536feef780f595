#pragma once

#include <vector>

namespace trunkline {

/// A closed piece of one edge; start ≤ end are distances from the edge's `from` node.
struct Segment {
  int edge = 0;
  double start = 0;
  double end = 0;

  bool operator==(const Segment&) const = default;
};

/// A closed part of a network. Whole edges are listed as segments too; a point inside an edge is a
/// segment with start = end, and a single node has no segment.
struct Facility {
  std::vector<int> nodes;
  std::vector<Segment> segments;

  bool operator==(const Facility&) const = default;
};

} // namespace trunkline
