#pragma once

// Facilities near a given one, on a tree with partial edges. None has more ends than that one. Each
// takes O(n log n).

#include "trunkline/evaluation.hpp"
#include "trunkline/problem.hpp"

namespace trunkline {

/// The part of `facility` that is nearest to `other`: what they share, or else one point.
[[nodiscard]] Facility partNearest(const Problem& problem, const Facility& facility,
                                   const Facility& other);

/// Between a facility and a `part` of it: its length and each distance are at most those of the
/// part, plus this share of the way to the facility's (Puerto and Tamir 2005, Proposition 3.1).
[[nodiscard]] Facility shortened(const Problem& problem, const Facility& facility,
                                 const Facility& part, double share);

/// Longer by `change`, which may be negative, or as nearly as its edges allow. Each end inside an
/// edge moves on in the way from `other`, which is shorter if the change is positive and else
/// longer.
[[nodiscard]] Facility extrapolated(const Problem& problem, Facility facility,
                                    const Facility& other, double change);

} // namespace trunkline
