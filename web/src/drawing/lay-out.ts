// The stress layout is not part of the first load: import this from workers and lazy code only.

import type { Instance } from "trunkline";
import type { Point } from "./geometry.ts";
import { adoptLayout, networkOf } from "./network.ts";
import { graphLayout, isGeographic } from "./positions.ts";
import { stressLayout } from "./stress-layout.ts";
import type { IndexedEdge } from "./topology.ts";

/** The solver takes no more with cycles, and a stress layout would take many seconds. */
const MOST_STRESSED_NODES = 20_000;

/** Positions for any graph, connected or not. */
export function anyLayout(nodeCount: number, edges: readonly IndexedEdge[]): Point[] {
  const suitsStress = edges.length >= nodeCount && nodeCount <= MOST_STRESSED_NODES;
  return (suitsStress && stressLayout(nodeCount, edges)) || graphLayout(nodeCount, edges);
}

/** The final positions of an instance's nodes, which `networkOf` gives from now on. */
export function layOut(instance: Pick<Instance, "nodes" | "edges" | "meta">): readonly Point[] {
  const network = networkOf(instance.nodes, instance.edges, undefined, isGeographic(instance));
  if (!network.awaitsLayout) return network.positions;
  const positions = anyLayout(network.nodes.length, network.edges);
  adoptLayout(instance, positions);
  return positions;
}
