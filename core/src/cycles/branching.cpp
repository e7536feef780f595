#include "cycles/branching.hpp"

#include "cycles/relaxation/fractions.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::cycles {
namespace {

/// A node decides more than an edge, so an edge must be this much more in doubt than every node.
constexpr double kEdgeHandicap = 0.25;
/// Where nothing is in doubt, an edge that is built decides more than one that is not.
constexpr double kBonusForBuilt = 0.05;

double doubtOf(double value) { return std::min(value, 1 - value); }

/// An arc of the edge to branch on, or −1 if a node is better or no edge is in doubt.
int chooseArc(const Region& region, std::span<const double> built,
              std::span<const double> presence) {
  const Arcs& arcs = region.arcs();
  if (!arcs.maxEnds() || region.root() < 0) return -1;
  double most = -kInfinity;
  for (int node = 0; node < arcs.nodeCount(); ++node) {
    if (region.isUndecided(node))
      most = std::max(most, positivePart(doubtOf(presence[node])) + kEdgeHandicap);
  }
  int chosen = -1;
  for (int arc = 0; arc < arcs.size(); ++arc) {
    if (arcs[arc].tail < 0 || !region.isOpen(arc)) continue;
    const double value = std::min(1.0, built[arc] + built[arcs[arc].twin]);
    const double doubt = doubtOf(value) + kBonusForBuilt * value;
    if (doubt <= most || !region.isInDoubt(arc)) continue;
    most = doubt;
    chosen = arc;
  }
  return chosen;
}

std::vector<Child> splitOnEdge(const Subproblem& part, int arc) {
  const Arc& edge = part.region.arcs()[arc];
  std::vector<Child> children{{{Branch::Kind::Omit, edge.edge}, part}};
  for (const int direction : {edge.twin, arc}) {
    children.front().part.region.close(direction);
    if (!part.region.isOpen(direction)) continue;
    children.push_back({{Branch::Kind::Build, edge.edge}, part});
    children.back().part.region.force(direction);
  }
  return children;
}

std::vector<Child> splitOnNode(Subproblem part, int node, double presence, double bound) {
  // The choice of a root says little about the node.
  const int learnt = part.region.root() < 0 || bound == -kInfinity ? -1 : node;
  std::vector<Child> children;
  children.push_back({{Branch::Kind::Avoid, node}, part, {learnt, false, presence, bound}});
  children.push_back(
      {{Branch::Kind::Visit, node}, std::move(part), {learnt, true, presence, bound}});
  children.front().part.region.forbid(node);
  children.back().part.region.require(node);
  return children;
}

} // namespace

std::vector<Child> splitOnRank(Subproblem part, const RankSplit& split) {
  const auto [k, below, above, shortfall] = split;
  const Branch under{Branch::Kind::Rank, k, part.ranks.floorOf(k), below};
  const Branch over{Branch::Kind::Rank, k, above, part.ranks.ceilingOf(k)};
  std::vector<Child> children;
  children.push_back({under, part});
  children.push_back({over, std::move(part)});
  children.front().part.ranks.lowerRank(k, below);
  children.back().part.ranks.raiseRank(k, above);
  return children;
}

std::vector<Child> splitOnShape(Subproblem part, const NodeChoice& choice,
                                std::span<const double> built, double bound) {
  const std::vector<double> presence = presenceOf(part.region.arcs(), built);
  if (const int arc = chooseArc(part.region, built, presence); arc >= 0)
    return splitOnEdge(part, arc);
  if (part.region.undecidedCount() == 0) return {{{}, std::move(part)}};
  const int node = choice.choose(part.region, presence);
  return splitOnNode(std::move(part), node, presence[node], bound);
}

} // namespace trunkline::cycles
