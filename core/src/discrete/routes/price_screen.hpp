#pragma once

// Decides most edges beforehand from the prices of the continuous optimum.
//
// Any μ that λ weakly majorises makes μ·y a lower bound on the ordered median (certificate.hpp),
// and that is linear in the edges. Whole edges cost little more than the continuous optimum on a
// large tree, so at its μ few edges have a regret within the gap. One pricing takes the place of
// the first steps of relaxation.hpp, which are quadratic on a deep tree.

#include "discrete/bounds/pricing.hpp"
#include "discrete/branching/roots.hpp"

#include <vector>

namespace trunkline {

/// Prices a lower bound on the lattice, whose edges these are, at the model's α or budget. Offers
/// the subtree that this suggests, if it might beat the cutoff. The smallest subtree must fit.
[[nodiscard]] Pricing priceAndOffer(Agenda& agenda, const SharedProblem& problem,
                                    const Lattice& lattice, const OpenEdges& edges,
                                    const LinearCost& cost);

/// The method behind this screen, which takes O(n log n) for each root. It must take any lattice.
/// The problem must have no extensions, and μ an entry for each node.
[[nodiscard]] RootedMethod screenedByPrices(Agenda& agenda, std::vector<double> mu,
                                            RootedMethod method);

} // namespace trunkline
