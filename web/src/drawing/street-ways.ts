import { item } from "../basics/arrays.ts";
import type { Network } from "./network.ts";
import { type Leg, spansOf, type Way } from "./way.ts";

/**
 * Follows a result's `ways`, which give the edge by which each node sets out. Among cycles several
 * ways can be shortest, so the page seeks none of its own. It takes O(n).
 */
export function followWays(
  { edges, groups, nodes }: Network,
  ways: readonly number[],
  built: readonly Leg[],
) {
  const spans = spansOf(built);
  /** Each node's first leg, and the node at its end unless it ends on a facility. */
  const steps = ways.map((edge, node) => {
    if (edge < 0) return undefined;
    const { from, to, length } = item(edges, edge);
    const span = spans.get(edge);
    const leg: Leg =
      from === node
        ? { edge, start: 0, end: span?.start ?? length }
        : { edge, start: length, end: span?.end ?? 0 };
    return { leg, next: span ? undefined : from + to - node };
  });

  // Each node comes before the one that it walks to.
  const feeders = new Int32Array(ways.length);
  for (const step of steps) {
    if (step?.next !== undefined) feeders[step.next] = item(feeders, step.next) + 1;
  }
  const inward = [...ways.keys()].filter((node) => feeders[node] === 0);
  for (const node of inward) {
    const next = steps[node]?.next;
    if (next === undefined) continue;
    feeders[next] = item(feeders, next) - 1;
    if (feeders[next] === 0) inward.push(next);
  }
  const lengths = new Float64Array(ways.length);
  for (const node of inward.toReversed()) {
    const { leg, next } = steps[node] ?? {};
    if (leg) lengths[node] = Math.abs(leg.end - leg.start) + (lengths[next ?? -1] ?? 0);
  }

  /** A group sets out from its nearest node. */
  function startOf(customer: number): number {
    const group = groups?.[customer];
    if (!group) return customer;
    return group.nodes.reduce((a, b) => (item(lengths, b) < item(lengths, a) ? b : a));
  }

  return {
    wayOf(customer: number): Way {
      const start = startOf(customer);
      const legs: Leg[] = [];
      for (let step = steps[start]; step; step = steps[step.next ?? -1]) legs.push(step.leg);
      return { legs, length: lengths[start] ?? 0 };
    },

    /** Every leg that is walked, with the weight of the customers who walk it. */
    traffic(): { leg: Leg; weight: number }[] {
      const weights = new Float64Array(ways.length);
      const add = (node: number | undefined, weight: number) => {
        if (node !== undefined) weights[node] = item(weights, node) + weight;
      };
      for (const [customer, { weight }] of (groups ?? nodes).entries()) {
        add(startOf(customer), weight);
      }
      return inward.flatMap((node) => {
        const [step, weight] = [steps[node], item(weights, node)];
        add(step?.next, weight);
        return step && weight > 0 ? { leg: step.leg, weight } : [];
      });
    },
  };
}
