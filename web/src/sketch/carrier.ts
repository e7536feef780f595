// On a network with cycles, a sketch is drawn on a spanning tree that is chosen to carry it.

import type { Segment } from "trunkline";
import { item } from "../basics/arrays.ts";
import type { Network } from "../drawing/network.ts";
import { Topology } from "../drawing/topology.ts";
import { type Sketch, spanning, spotOn, type Tree } from "./sketch.ts";

/** Some of the network's edges as a tree, in which they keep their indices. */
function treeOf({ edges }: Network, chosen: readonly number[]): Tree {
  const inner = new Topology(chosen.map((edge) => item(edges, edge)));
  const topology: Tree["topology"] = {
    forEachNeighbour: (node, visit) =>
      inner.forEachNeighbour(node, (neighbour, edge) => visit(neighbour, item(chosen, edge))),
    rootedAt(root) {
      const rooting = inner.rootedAt(root);
      return { ...rooting, parentEdges: rooting.parentEdges.map((edge) => chosen[edge] ?? -1) };
    },
  };
  return { edges, topology };
}

/**
 * A spanning tree that follows the `built` edges from a node, and goes on from them to all other
 * nodes by shortest ways. Those are found by Bellman and Ford's method with a queue.
 */
export function treeAlong(network: Network, start: number, built: Iterable<number>): Tree {
  if (!network.hasCycles) return network;
  const { nodes, edges, topology } = network;
  const followed = new Set(built);
  const ways = new Map<number, number>();
  const waiting = new Set([start]);
  for (const node of waiting) {
    topology.forEachNeighbour(node, (next, edge) => {
      if (!followed.has(edge) || waiting.has(next)) return;
      ways.set(next, edge);
      waiting.add(next);
    });
  }
  const distances = Float64Array.from(nodes, (_, node) => (waiting.has(node) ? 0 : Infinity));
  for (const node of waiting) {
    waiting.delete(node);
    topology.forEachNeighbour(node, (next, edge) => {
      const distance = item(distances, node) + item(edges, edge).length;
      if (distance >= item(distances, next)) return;
      distances[next] = distance;
      ways.set(next, edge);
      waiting.add(next);
    });
  }
  return treeOf(network, [...ways.values()]);
}

/** A moving pointer asks again and again about one sketch. */
const carriers = new WeakMap<Sketch, { network: Network; tree: Tree }>();

/** The tree on which a sketch keeps its edges, and grows by shortest ways. */
export function carrierOf(network: Network, sketch: Sketch): Tree {
  const known = carriers.get(sketch);
  if (known?.network === network) return known.tree;
  const [start = 0] = sketch.nodes;
  const tree = treeAlong(network, start, sketch.pieces.keys());
  carriers.set(sketch, { network, tree });
  return tree;
}

/** The sketch of a facility's segments, which must not be none. */
export function sketchOf(network: Network, segments: readonly Segment[]): Sketch {
  const edges = segments.map(({ edge }) => edge);
  const tree = treeAlong(network, item(network.edges, item(edges, 0)).from, edges);
  return spanning(
    tree,
    segments.flatMap(({ edge, start, end }) => {
      const { from, to, length } = item(network.edges, edge);
      return length === 0
        ? [{ node: from }, { node: to }]
        : [start, end].map((at) => spotOn(network, edge, at));
    }),
  );
}
