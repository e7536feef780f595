#include "cycles/relaxation/separation.hpp"

#include "cycles/relaxation/fractions.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::cycles {
namespace {

/// A flow into a growing set of nodes, and the least set W around them that no more can enter.
class NestedFlow {
public:
  /// Less capacity than `trickle` counts as none.
  NestedFlow(const Region& region, std::span<const double> built, double trickle, int longestSearch)
      : region_(region), arcs_(region.arcs()), built_(built), room_(built.begin(), built.end()),
        trickle_(trickle), longestSearch_(longestSearch), firstUsed_{0},
        joinedAt_(arcs_.nodeCount(), kInfinity), arcsOut_(arcs_.nodeCount()),
        seenAt_(arcs_.nodeCount()), isForced_(arcs_.size()) {
    for (int node = 0; node < arcs_.nodeCount(); ++node) {
      for (int arc = arcs_.start(node); arc < arcs_.end(node); ++arc) {
        const int twin = arcs_[arc].twin;
        if (built[arc] > trickle || (twin >= 0 && built[twin] > trickle))
          used_.push_back({arc, arcs_[arc].tail});
      }
      firstUsed_.push_back(sizeOf(used_));
      if (const int arc = region.forcedArcInto(node); arc >= 0) isForced_[arc] = 1;
    }
  }

  [[nodiscard]] double missing() const { return 1 - flow_; }
  [[nodiscard]] bool isFull() const { return missing() <= trickle_; }
  [[nodiscard]] bool wasCutShort() const { return wasCutShort_; }
  [[nodiscard]] std::int64_t work() const { return work_; }

  /// The flow is full at this amount.
  void restart(double wanted = 1) {
    for (const int arc : changed_) room_[arc] = built_[arc];
    for (const int node : inside_) joinedAt_[node] = kInfinity;
    changed_.clear();
    inside_.clear();
    flow_ = 1 - wanted;
  }

  /// Adds a node to the set. Unless the flow becomes full, W grows as of this cost.
  void add(int node, double cost) {
    if (joinedAt_[node] < kInfinity) return;
    while (augment(node)) {
      if (isFull()) return;
    }
    for (const int reached : queue_) joinedAt_[reached] = cost;
    inside_.insert(inside_.end(), queue_.begin(), queue_.end());
  }

  /// The mean, over the ring, of the cuts up to the cost `stop`.
  [[nodiscard]] Cut cutOf(const Ring& ring, double stop) {
    const auto shareUpTo = [&](double cost) {
      cost = std::min(cost, stop);
      return cost <= ring.low ? 0 : cost >= ring.high ? 1 : (cost - ring.low) / ring.width();
    };
    Cut cut{.need = shareUpTo(stop)};
    crossings_.clear();
    for (const int node : inside_) {
      const double from = shareUpTo(joinedAt_[node]);
      for (int arc = arcs_.start(node); arc < arcs_.end(node); ++arc) {
        const int tail = arcs_[arc].tail;
        const double until = tail < 0 ? kInfinity : joinedAt_[tail];
        if (until <= ring.low || !region_.isOpen(arc)) continue;
        const double share = shareUpTo(until) - from;
        if (share <= 0) continue;
        if (isForced_[arc] != 0) {
          cut.need -= share;
        } else {
          crossings_.push_back({arc, roundedUp(share)});
        }
      }
      work_ += arcs_.end(node) - arcs_.start(node);
    }
    std::sort(crossings_.begin(), crossings_.end(),
              [](const Crossing& a, const Crossing& b) { return a.arc < b.arc; });
    cut.crossings = crossings_;
    return cut;
  }

  /// That the node is entered no more than W, which must have been grown from it alone.
  [[nodiscard]] EndRow loopAround(int center) {
    EndRow row;
    for (const int node : inside_) {
      for (int arc = arcs_.start(node); arc < arcs_.end(node); ++arc) {
        const bool isInner = arcs_[arc].tail >= 0 && joinedAt_[arcs_[arc].tail] < kInfinity;
        if (region_.isOpen(arc) && isInner == (node == center))
          row.terms.push_back({arc, isInner ? 1.0F : -1.0F});
      }
      work_ += arcs_.end(node) - arcs_.start(node);
    }
    return row;
  }

private:
  struct UsedArc {
    int arc, tail;
  };

  /// Sends flow along one more path, or leaves in `queue_` the nodes that can still reach this one.
  bool augment(int sink) {
    queue_.assign(1, sink);
    seenAt_[sink] = ++searches_;
    for (int next = 0; next < sizeOf(queue_); ++next) {
      const int node = queue_[next];
      if (next == longestSearch_) {
        wasCutShort_ = true;
        return send(-1, node, sink);
      }
      work_ += firstUsed_[node + 1] - firstUsed_[node];
      for (int index = firstUsed_[node]; index < firstUsed_[node + 1]; ++index) {
        const auto [arc, tail] = used_[index];
        if (room_[arc] <= trickle_) continue;
        if (tail < 0) return send(arc, node, sink);
        if (seenAt_[tail] == searches_ || joinedAt_[tail] < kInfinity) continue;
        seenAt_[tail] = searches_;
        arcsOut_[tail] = arc;
        queue_.push_back(tail);
      }
    }
    return false;
  }

  /// From the node, which is fed by this start arc or else without limit.
  bool send(int startArc, int first, int sink) {
    double amount = std::min(missing(), startArc < 0 ? 1 : room_[startArc]);
    for (int node = first; node != sink; node = arcs_[arcsOut_[node]].head) {
      amount = std::min(amount, room_[arcsOut_[node]]);
    }
    const auto use = [&](int arc, double part) {
      room_[arc] -= part;
      changed_.push_back(arc);
    };
    if (startArc >= 0) use(startArc, amount);
    for (int node = first; node != sink; node = arcs_[arcsOut_[node]].head) {
      use(arcsOut_[node], amount);
      use(arcs_[arcsOut_[node]].twin, -amount);
    }
    flow_ += amount;
    return true;
  }

  const Region& region_;
  const Arcs& arcs_;
  std::span<const double> built_;
  std::vector<double> room_;
  double trickle_;
  int longestSearch_;
  std::vector<UsedArc> used_; ///< By head, those that can carry flow.
  std::vector<int> firstUsed_;
  std::vector<double> joinedAt_; ///< By node, the cost at which it came into W.
  std::vector<int> arcsOut_, seenAt_;
  std::vector<std::uint8_t> isForced_;
  std::vector<int> inside_, changed_, queue_;
  std::vector<Crossing> crossings_;
  double flow_ = 0;
  int searches_ = 0;
  bool wasCutShort_ = false;
  std::int64_t work_ = 0;
};

struct Separator {
  const Balls& balls;
  const Region& region;
  const Rings& rings;
  std::span<const double> paid;
  const SeparationLimits& limits;
  NestedFlow flow;
  std::vector<Cut> cuts = {};

  void serveCustomer(int customer, std::int64_t crossingsLeft) {
    int last = rings.first(customer + 1);
    while (last > rings.first(customer) && paid[last - 1] >= 1) --last;
    flow.restart();
    const std::span<const Reach> ball = balls.of(customer);
    int entry = 0;
    for (int index = rings.first(customer); index < last && !flow.isFull(); ++index) {
      const Ring& ring = rings[index];
      double cost = ring.low;
      double owed = 0;
      for (; entry < ring.ballEnd && !flow.isFull(); ++entry) {
        if (region.isForbidden(ball[entry].node)) continue;
        owed += flow.missing() * std::max(0.0, ball[entry].cost - cost);
        cost = std::max(cost, ball[entry].cost);
        flow.add(ball[entry].node, cost);
      }
      const double stop = flow.isFull() ? cost : ring.high;
      const double share =
          ring.isHard() ? flow.missing() : (owed + flow.missing() * (stop - cost)) / ring.width();
      if (share <= paid[index] + limits.leastViolation || (crossingsLeft <= 0 && !ring.isHard()))
        continue;
      Cut& cut = cuts.emplace_back(flow.cutOf(ring, stop));
      crossingsLeft -= sizeOf(cut.crossings);
      if (!ring.isHard())
        cut = {index, cut.need, 0, std::move(cut.crossings), customer, ring.low, ring.high};
    }
  }

  /// A required node has its own cuts.
  std::vector<EndRow> findLoops(std::span<const double> built) {
    const std::vector<double> presence = presenceOf(region.arcs(), built);
    const double least = limits.leastViolation;
    std::vector<EndRow> loops;
    std::int64_t termsLeft = limits.mostCrossings / 4;
    for (int node = 0; node < sizeOf(presence) && termsLeft > 0; ++node) {
      if (!region.isUndecided(node) || presence[node] <= least) continue;
      flow.restart(std::min(1.0, presence[node]));
      flow.add(node, 0);
      if (flow.missing() > least)
        termsLeft -= sizeOf(loops.emplace_back(flow.loopAround(node)).terms);
    }
    return loops;
  }

  /// A node that a forced arc leaves is reached whenever that arc's head is.
  void reachRequiredNodes() {
    const Arcs& arcs = region.arcs();
    std::vector<bool> isPassed(arcs.nodeCount());
    for (int node = 0; node < arcs.nodeCount(); ++node) {
      const int arc = region.forcedArcInto(node);
      if (arc >= 0 && arcs[arc].tail >= 0) isPassed[arcs[arc].tail] = true;
    }
    for (int node = 0; node < arcs.nodeCount(); ++node) {
      if (!region.isRequired(node) || isPassed[node]) continue;
      flow.restart();
      flow.add(node, 0);
      if (flow.missing() > limits.leastViolation)
        cuts.push_back(flow.cutOf({.high = kInfinity}, kInfinity));
    }
  }
};

} // namespace

Separation separate(const Balls& balls, const Region& region, const Rings& rings,
                    std::span<const double> built, std::span<const double> paid,
                    const SeparationLimits& limits, const std::function<bool()>& shouldStop) {
  constexpr int kCustomersBetweenLooks = 64;
  const double trickle = limits.leastViolation / 10;
  Separator separator{balls, region, rings,
                      paid,  limits, {region, built, trickle, limits.longestSearch}};
  separator.reachRequiredNodes();
  const int count = sizeOf(rings.floors());
  for (int customer = 0; customer < count; ++customer) {
    if (customer % kCustomersBetweenLooks == 0 && shouldStop()) break;
    separator.serveCustomer(customer, limits.mostCrossings / count);
  }
  std::vector<EndRow> loops;
  if (region.arcs().maxEnds()) loops = separator.findLoops(built);
  return {std::move(separator.cuts), std::move(loops), separator.flow.wasCutShort(),
          separator.flow.work()};
}

} // namespace trunkline::cycles
