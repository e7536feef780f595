import type { ExistingFacilities } from "trunkline";
import { item } from "../basics/arrays.ts";
import type { Network } from "./network.ts";

/** Part of an edge, by distances from its first node, in the direction of travel. */
export interface Leg {
  readonly edge: number;
  readonly start: number;
  readonly end: number;
}

export interface Way {
  /** From the customer onwards. There are none if it is on the facility. */
  readonly legs: readonly Leg[];
  readonly length: number;
}

/** By edge, from the first to the last point that some segments cover. */
export function spansOf(segments: readonly Leg[]): Map<number, Leg> {
  const spans = new Map<number, Leg>();
  for (const { edge, start, end } of segments) {
    const other = spans.get(edge) ?? { start, end };
    spans.set(edge, { edge, start: Math.min(start, other.start), end: Math.max(end, other.end) });
  }
  return spans;
}

/**
 * On a tree, gives the way from a connected set of nodes to a facility, which may be in several
 * parts or empty. A search is O(n).
 */
export function wayFinder(network: Network, { nodes = [], segments = [] }: ExistingFacilities) {
  const served = new Set(nodes.map(network.indexOf));
  const spans = spansOf(segments);

  return (starts: readonly number[]): Way | undefined => {
    if (served.size + spans.size === 0) return undefined;
    const seen = new Set(starts);
    const steps: Step[] = starts.map((node) => ({ node, length: 0 }));
    let best: Step | undefined;
    for (const step of steps) {
      if (best && step.length >= best.length) continue;
      if (served.has(step.node)) best = step;
      network.topology.forEachNeighbour(step.node, (node, edge) => {
        const { from, length } = item(network.edges, edge);
        const span = spans.get(edge);
        const isForward = from === step.node;
        const start = isForward ? 0 : length;
        const end = (isForward ? span?.start : span?.end) ?? length - start;
        // An edge between two of the starts belongs to the customer.
        const walked = seen.has(node) && !step.last ? 0 : Math.abs(end - start);
        const last = { leg: { edge, start, end }, step };
        const next = { node, length: step.length + walked, last };
        if (span && next.length < (best?.length ?? Infinity)) best = walked > 0 ? next : step;
        if (!span && !seen.has(node)) {
          seen.add(node);
          steps.push(next);
        }
      });
    }
    const legs: Leg[] = [];
    for (let last = best?.last; last; last = last.step.last) legs.push(last.leg);
    return best && { legs: legs.reverse(), length: best.length };
  };
}

interface Step {
  readonly node: number;
  readonly length: number;
  readonly last?: { readonly leg: Leg; readonly step: Step };
}
