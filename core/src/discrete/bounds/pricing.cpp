#include "discrete/bounds/pricing.hpp"

#include "discrete/bounds/best_price.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// The selections are nested as the price moves, so each one that is tried decides some edges for
/// all the prices that are left.
class Undecided {
public:
  Undecided(OpenEdges edges, LinearCost cost) : edges_(std::move(edges)), cost_(std::move(cost)) {}

  /// Its cost and length are those of all edges.
  Pricing priceAt(double alpha, double room) {
    Pricing pricing = priceLength(edges_, cost_, alpha);
    pricing.length += taken_;
    decide(pricing, room);
    return pricing;
  }

  void decide(const Pricing& pricing, double room) {
    const bool isTooLong = pricing.length > room;
    std::vector<int> places(edges_.size(), -1);
    Sum floor(cost_.floor);
    int kept = 0;
    for (int j = 0; j < sizeOf(edges_); ++j) {
      if (pricing.selection[j] != isTooLong) {
        if (isTooLong) floor += cost_.gains[j];
        continue;
      }
      const int parent = edges_[j].parent;
      edges_[kept] = {edges_[j].vertex, parent < 0 ? -1 : places[parent], 0, edges_[j].length};
      cost_.gains[kept] = cost_.gains[j];
      places[j] = kept++;
    }
    edges_.resize(kept);
    cost_.gains.resize(kept);
    cost_.floor = floor.value();
    if (!isTooLong) taken_ = pricing.length;
  }

private:
  OpenEdges edges_;
  LinearCost cost_;
  double taken_ = 0; ///< The length of the edges that every price left builds.
};

} // namespace

Pricing priceLength(const OpenEdges& edges, const LinearCost& cost, double alpha) {
  const int count = sizeOf(edges);
  Pricing pricing{alpha, Selection(count), 0, 0, std::vector<double>(count)};
  for (int j = count - 1; j >= 0; --j) {
    const double margin = pricing.margins[j] += cost.gains[j] - alpha * edges[j].length;
    if (edges[j].parent >= 0) pricing.margins[edges[j].parent] += std::max(margin, 0.0);
  }
  Sum total(cost.floor);
  Sum length;
  for (int j = 0; j < count; ++j) {
    if (pricing.margins[j] > 0 && (edges[j].parent < 0 || pricing.selection[edges[j].parent])) {
      pricing.selection[j] = true;
      length += edges[j].length;
    } else {
      total += cost.gains[j];
    }
  }
  pricing.cost = total.value();
  pricing.length = length.value();
  return pricing;
}

Pricing priceBudget(const OpenEdges& edges, const LinearCost& cost, double room) {
  Pricing pricing = priceLength(edges, cost, 0);
  if (pricing.length <= room) return pricing;
  CostLine nothing{cost.floor, 0};
  for (const double gain : cost.gains) nothing.cost += gain;
  Undecided rest(edges, cost);
  rest.decide(pricing, room);
  const auto priceRest = [&](double alpha) { return rest.priceAt(alpha, room); };
  return priceLength(edges, cost,
                     atBestPrice({pricing.cost, pricing.length}, nothing, room, priceRest).alpha);
}

std::vector<double> regrets(const OpenEdges& edges, const Pricing& pricing) {
  std::vector<double> regrets(edges.size());
  for (int j = 0; j < sizeOf(edges); ++j) {
    const int parent = edges[j].parent;
    const double margin = pricing.margins[j];
    if (pricing.selection[j]) {
      regrets[j] = parent < 0 ? margin : std::min(margin, regrets[parent]);
    } else {
      const bool isCutOff = parent >= 0 && !pricing.selection[parent];
      regrets[j] = std::max(0.0, -margin) + (isCutOff ? regrets[parent] : 0);
    }
  }
  return regrets;
}

int decideAlike(Lattice& lattice, const OpenEdges& edges, std::span<const Pricing> pricings,
                double room, double cutoff) {
  std::vector<bool> mayTake(edges.size());
  std::vector<bool> maySkip(edges.size());
  for (const Pricing& pricing : pricings) {
    const double gap = cutoff - pricing.bound(room);
    if (gap <= 0) continue;
    const std::vector<double> regret = regrets(edges, pricing);
    for (int j = 0; j < sizeOf(edges); ++j) {
      if (pricing.selection[j] || regret[j] < gap) mayTake[j] = true;
      if (!pricing.selection[j] || regret[j] < gap) maySkip[j] = true;
    }
  }
  int decided = 0;
  for (int j = 0; j < sizeOf(edges); ++j) {
    if (!mayTake[j]) lattice.forbid(edges[j].vertex);
    if (!maySkip[j]) lattice.require(edges[j].vertex);
    decided += mayTake[j] && maySkip[j] ? 0 : 1;
  }
  return decided;
}

int decideByRegret(Lattice& lattice, const OpenEdges& edges, const Pricing& pricing, double gap) {
  const std::vector<double> regret = regrets(edges, pricing);
  int decided = 0;
  for (int j = 0; j < sizeOf(edges); ++j) {
    if (regret[j] < gap) continue;
    ++decided;
    if (pricing.selection[j]) {
      lattice.require(edges[j].vertex);
    } else {
      lattice.forbid(edges[j].vertex);
    }
  }
  return decided;
}

} // namespace trunkline
