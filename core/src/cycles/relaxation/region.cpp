#include "cycles/relaxation/region.hpp"

#include "support/disjoint_sets.hpp"
#include "support/frontier.hpp"

#include <algorithm>
#include <array>

namespace trunkline::cycles {

Region::Region(const Arcs& arcs) : arcs_(&arcs), fates_(arcs.nodeCount()), isOpen_(arcs.size(), 1) {
  // Of parallel edges only the first, which is the shortest, is needed: it adds no end.
  std::vector<int> lastHead(arcs.nodeCount(), -1);
  for (int arc = 0; arc < arcs.size(); ++arc) {
    const int tail = arcs[arc].tail;
    if (tail < 0) continue;
    if (lastHead[tail] == arcs[arc].head) isOpen_[arc] = 0;
    lastHead[tail] = arcs[arc].head;
  }
}

int Region::forcedArcInto(int node) const {
  if (!isRequired(node)) return -1;
  int only = -1;
  for (int arc = arcs_->start(node); arc < arcs_->end(node); ++arc) {
    if (!isOpen(arc)) continue;
    if (only >= 0) return -1;
    only = arc;
  }
  return only;
}

std::optional<Sketch> Region::onlyTree() const {
  Sketch tree{possibleNodes(), {}};
  for (const int node : tree.nodes) {
    const int arc = forcedArcInto(node);
    if (arc < 0) return std::nullopt;
    if (node != root_) tree.edges.push_back((*arcs_)[arc].edge);
  }
  return tree;
}

std::vector<int> Region::possibleNodes() const {
  std::vector<int> nodes;
  for (int node = 0; node < sizeOf(fates_); ++node) {
    if (!isForbidden(node)) nodes.push_back(node);
  }
  return nodes;
}

int Region::undecidedCount() const {
  return static_cast<int>(std::count(fates_.begin(), fates_.end(), Fate::Undecided));
}

double Region::leastLength() const {
  Sum length;
  for (int node = 0; node < sizeOf(fates_); ++node) {
    if (isRequired(node)) length += shortestInto(node);
  }
  return length.value();
}

double Region::shortestInto(int node) const {
  for (int arc = arcs_->start(node); arc < arcs_->end(node); ++arc) {
    if (isOpen(arc)) return (*arcs_)[arc].length;
  }
  return 0;
}

void Region::require(int node) {
  if (!isUndecided(node)) {
    isEmpty_ = isEmpty_ || isForbidden(node);
    return;
  }
  fates_[node] = Fate::Required;
  hasChanged_ = true;
  if (root_ >= 0) return;
  root_ = node;
  for (int arc = 0; arc < arcs_->size(); ++arc) {
    if (((*arcs_)[arc].tail < 0) != ((*arcs_)[arc].head == node)) close(arc);
  }
}

void Region::forbid(int node) {
  if (!isUndecided(node)) {
    isEmpty_ = isEmpty_ || isRequired(node);
    return;
  }
  fates_[node] = Fate::Forbidden;
  hasChanged_ = true;
  for (int arc = arcs_->start(node); arc < arcs_->end(node); ++arc) {
    isOpen_[arc] = 0;
    if ((*arcs_)[arc].twin >= 0) isOpen_[(*arcs_)[arc].twin] = 0;
  }
}

void Region::close(int arc) {
  if (!isOpen(arc)) return;
  isOpen_[arc] = 0;
  hasChanged_ = true;
  if (root_ >= 0) return;
  // A facility with this edge or node could be directed so as to use the arc.
  const Arc& closed = (*arcs_)[arc];
  if (closed.twin >= 0) {
    isOpen_[closed.twin] = 0;
  } else {
    forbid(closed.head);
  }
}

void Region::force(int arc) {
  const int head = (*arcs_)[arc].head;
  require(head);
  for (int other = arcs_->start(head); other < arcs_->end(head); ++other) {
    if (other != arc) close(other);
  }
}

bool Region::narrow(double mostLength) {
  std::vector<double> detours(arcs_->size());
  do {
    hasChanged_ = false;
    for (int node = 0; node < sizeOf(fates_); ++node) followArcsInto(node);
    const std::optional<int> maxEnds = arcs_->maxEnds();
    if (root_ >= 0) maxEnds ? closeSpareBranches(*maxEnds) : closeBypassedEdges();
    for (int node = 0; node < sizeOf(fates_); ++node) {
      const double paid = isRequired(node) ? shortestInto(node) : 0;
      for (int arc = arcs_->start(node); arc < arcs_->end(node); ++arc) {
        detours[arc] = (*arcs_)[arc].length - paid;
      }
    }
    closeBeyond(detours, mostLength * (1 + 64 * kEpsilon) - leastLength());
  } while (hasChanged_ && !isEmpty_);
  const auto isPossible = [](Fate fate) { return fate != Fate::Forbidden; };
  return !isEmpty_ && std::any_of(fates_.begin(), fates_.end(), isPossible);
}

/// Goes on up a chain of forced arcs, so that a long one takes a single round.
void Region::followArcsInto(int node) {
  while (node >= 0) {
    int openCount = 0;
    int only = -1;
    for (int arc = arcs_->start(node); arc < arcs_->end(node); ++arc) {
      const int tail = (*arcs_)[arc].tail;
      if (tail >= 0 && (*arcs_)[arc].length == 0 && !isUndecided(tail)) {
        isRequired(tail) ? require(node) : forbid(node);
      }
      if (!isOpen(arc)) continue;
      ++openCount;
      only = arc;
    }
    if (openCount != 1 || (*arcs_)[only].tail < 0 || isForbidden(node)) return;
    close((*arcs_)[only].twin);
    const int tail = (*arcs_)[only].tail;
    if (!isRequired(node) || isRequired(tail)) return;
    require(tail);
    node = isEmpty_ ? -1 : tail;
  }
}

/// An edge is in no minimum spanning tree if shorter ones join its ends by way of required nodes.
void Region::closeBypassedEdges() {
  struct Contacts {
    std::array<int, 4> nodes; ///< Required ones that it has met by shorter edges. A few will do.
    int count = 0;
  };
  std::vector<Contacts> contacts(fates_.size());
  for (int node = 0; node < sizeOf(fates_); ++node) {
    if (isRequired(node)) contacts[node] = {{node}, 1};
  }
  DisjointSets parts(sizeOf(fates_));
  const auto areJoined = [&](const Contacts& a, const Contacts& b) {
    for (int i = 0; i < a.count; ++i) {
      for (int j = 0; j < b.count; ++j) {
        if (parts.find(a.nodes[i]) == parts.find(b.nodes[j])) return true;
      }
    }
    return false;
  };
  for (const int arc : arcs_->byLength()) {
    const Arc& edge = (*arcs_)[arc];
    if (isForbidden(edge.tail) || isForbidden(edge.head)) continue;
    if (areJoined(contacts[edge.tail], contacts[edge.head])) {
      close(arc);
      close(edge.twin);
    } else if (isRequired(edge.tail) && isRequired(edge.head)) {
      parts.unite(edge.tail, edge.head);
    } else if (isRequired(edge.tail) || isRequired(edge.head)) {
      const int required = isRequired(edge.tail) ? edge.tail : edge.head;
      Contacts& met = contacts[edge.tail + edge.head - required];
      if (met.count < sizeOf(met.nodes)) met.nodes[met.count++] = required;
    }
  }
}

/// A tree has two ends, and one more for each edge past the second at a point. Once the forced arcs
/// have used them all, no such edge is added. Points that are joined later only make it worse.
void Region::closeSpareBranches(int maxEnds) {
  std::vector<bool> isForced(arcs_->size());
  std::vector<int> lengthy;
  DisjointSets points(sizeOf(fates_));
  for (int node = 0; node < sizeOf(fates_); ++node) {
    const int index = forcedArcInto(node);
    if (index < 0 || (*arcs_)[index].tail < 0) continue;
    const Arc& arc = (*arcs_)[index];
    isForced[index] = true;
    if (arc.length == 0) points.unite(arc.tail, node);
    if (arc.length > 0) lengthy.push_back(index);
  }
  std::vector<int> degrees(fates_.size());
  int ends = 2;
  for (const int index : lengthy) {
    for (const int node : {(*arcs_)[index].tail, (*arcs_)[index].head}) {
      if (++degrees[points.find(node)] > 2) ++ends;
    }
  }
  isEmpty_ = isEmpty_ || ends > maxEnds;
  if (ends != maxEnds) return;
  const auto isFull = [&](int node) { return degrees[points.find(node)] >= 2; };
  for (int index = 0; index < arcs_->size(); ++index) {
    const Arc& arc = (*arcs_)[index];
    if (arc.length > 0 && !isForced[index] && (isFull(arc.tail) || isFull(arc.head))) close(index);
  }
}

std::vector<double> Region::pathCosts(std::span<const double> costs) const {
  std::vector<double> least(fates_.size(), kInfinity);
  Frontier frontier;
  const auto follow = [&](int arc, double before) {
    const int head = (*arcs_)[arc].head;
    if (!isOpen(arc) || before + costs[arc] >= least[head]) return;
    least[head] = before + costs[arc];
    frontier.push(least[head], head);
  };
  for (int node = 0; node < sizeOf(fates_); ++node) follow(arcs_->start(node), 0);
  while (!frontier.isEmpty()) {
    const auto [cost, node] = frontier.pop();
    if (cost > least[node]) continue;
    for (int arc = arcs_->start(node) + 1; arc < arcs_->end(node); ++arc) {
      follow((*arcs_)[arc].twin, cost);
    }
  }
  return least;
}

void Region::closeBeyond(std::span<const double> costs, double most) {
  const std::vector<double> least = pathCosts(costs);
  for (int node = 0; node < sizeOf(fates_); ++node) {
    if (least[node] > most || least[node] == kInfinity) forbid(node);
  }
  for (int arc = 0; arc < arcs_->size(); ++arc) {
    const int tail = (*arcs_)[arc].tail;
    if (isOpen(arc) && (tail < 0 ? 0 : least[tail]) + costs[arc] > most) close(arc);
  }
}

} // namespace trunkline::cycles
