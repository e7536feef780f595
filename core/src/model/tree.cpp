#include "trunkline/tree.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {

Tree::Tree(int nodeCount, std::vector<Edge> edges) : Network(nodeCount, std::move(edges), false) {
  walk_.reserve(nodeCount);
  for (std::vector<Visit> pending{Visit{}}; !pending.empty();) {
    const int entry = sizeOf(walk_);
    Visit& visit = walk_.emplace_back(pending.back());
    pending.pop_back();
    const std::span<const Neighbour> around = neighbours(visit.node);
    for (auto next = around.rbegin(); next != around.rend(); ++next) {
      if (next->edge != visit.edge) pending.push_back({next->node, next->edge, entry, 0, 0});
    }
    visit.end = entry + 1;
  }
  for (Visit* visit = &walk_.back(); visit->parent >= 0; --visit) {
    visit->length = edge(visit->edge).length;
    walk_[visit->parent].end = std::max(walk_[visit->parent].end, visit->end);
  }
}

} // namespace trunkline
