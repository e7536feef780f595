// A facility being drawn is the least subtree that holds some spots, so it is always connected.
// Where there are cycles, carrier.ts chooses the tree.

import type { Facility, Instance, Segment } from "trunkline";
import { item, sum } from "../basics/arrays.ts";
import type { Network } from "../drawing/network.ts";
import { subtreeSums } from "../drawing/topology.ts";

export interface Tree extends Pick<Network, "edges"> {
  readonly topology: Pick<Network["topology"], "forEachNeighbour" | "rootedAt">;
}

/** By index: a node, or a point strictly inside an edge, `at` this far from its `from` node. */
export type Spot = { readonly node: number } | { readonly edge: number; readonly at: number };

export interface Sketch {
  /** Its leaves, which on a tree determine it. A single point has one. */
  readonly ends: readonly Spot[];
  readonly nodes: ReadonlySet<number>;
  /** By edge. */
  readonly pieces: ReadonlyMap<number, Segment>;
}

export const EMPTY: Sketch = { ends: [], nodes: new Set(), pieces: new Map() };

export function spotOn(tree: Tree, edge: number, at: number): Spot {
  const { from, to, length } = item(tree.edges, edge);
  if (at <= 0) return { node: from };
  return at >= length ? { node: to } : { edge, at };
}

export const keyOf = (spot: Spot) =>
  "node" in spot ? `n${spot.node}` : `e${spot.edge}x${spot.at}`;

export const isSame = (a: Sketch, b: Sketch) =>
  a.ends.map(keyOf).sort().join() === b.ends.map(keyOf).sort().join() &&
  [...a.pieces.keys()].every((edge) => b.pieces.has(edge));

export function holds({ nodes, pieces }: Sketch, spot: Spot): boolean {
  if ("node" in spot) return nodes.has(spot.node);
  const piece = pieces.get(spot.edge);
  return piece !== undefined && piece.start <= spot.at && spot.at <= piece.end;
}

/** To steer a gesture by. The length that is shown is the solver's. */
export const lengthOf = ({ pieces }: Sketch) =>
  sum([...pieces.values()].map(({ start, end }) => end - start));

/** The least subtree that holds the spots, in O(n). Those that are its ends keep their order. */
export function spanning(tree: Tree, given: readonly Spot[]): Sketch {
  const spots = [...new Map(given.map((spot) => [keyOf(spot), spot])).values()];
  const nodes = new Set(spots.flatMap((spot) => ("node" in spot ? [spot.node] : [])));
  const within = new Map<number, number[]>();
  for (const spot of spots) {
    if ("edge" in spot) within.set(spot.edge, [...(within.get(spot.edge) ?? []), spot.at]);
  }
  const rooting = tree.topology.rootedAt(0);
  const marksAbove = (node: number) => within.get(item(rooting.parentEdges, node)) ?? [];
  const counts = subtreeSums(rooting, (node) => Number(nodes.has(node)) + marksAbove(node).length);

  const pieces = new Map<number, Segment>();
  const degrees = new Map<number, number>();
  for (const child of rooting.order.subarray(1)) {
    const marks = [...marksAbove(child)];
    const reached = [
      ...(item(counts, child) > marks.length ? [child] : []),
      ...(item(counts, child) < spots.length ? [item(rooting.parents, child)] : []),
    ];
    if (marks.length === 0 && reached.length < 2) continue;
    const edge = item(rooting.parentEdges, child);
    const { from, length } = item(tree.edges, edge);
    for (const node of reached) {
      marks.push(node === from ? 0 : length);
      nodes.add(node);
      degrees.set(node, (degrees.get(node) ?? 0) + 1);
    }
    marks.sort((a, b) => a - b);
    pieces.set(edge, { edge, start: item(marks, 0), end: item(marks, marks.length - 1) });
  }

  function isEnd(spot: Spot): boolean {
    if ("node" in spot) return (degrees.get(spot.node) ?? 0) < 2;
    const piece = pieces.get(spot.edge);
    return spot.at === piece?.start || spot.at === piece?.end;
  }
  return { ends: spots.filter(isEnd), nodes, pieces };
}

export function facilityOf({ nodes, pieces }: Sketch, instance: Instance): Facility {
  return {
    nodes: [...nodes].map((node) => item(instance.nodes, node).id),
    segments: [...pieces.values()],
  };
}
