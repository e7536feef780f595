import { hasCycles, type Instance, type NodeId } from "trunkline";
import { item } from "../basics/arrays.ts";
import { bowsOf, extentOf } from "./bows.ts";
import type { Box, Point } from "./geometry.ts";
import { type Group, groupsOf } from "./groups.ts";
import { givenPositions, graphLayout } from "./positions.ts";
import { type IndexedEdge, Topology, trunkFirst } from "./topology.ts";
import { treeLayout } from "./tree-layout.ts";

interface NetworkNode {
  readonly name: string;
  /** Where customers are groups, its equal share of the weight of each that it is in. */
  readonly weight: number;
  readonly groups: readonly number[];
}

/** An instance's network by index, with a map position (y up) for every node. */
export interface Network {
  readonly nodes: readonly NetworkNode[];
  readonly edges: readonly IndexedEdge[];
  /** If there are any, they replace the nodes as the customers. */
  readonly groups: readonly Group[] | undefined;
  readonly positions: readonly Point[];
  /** Whether the positions only stand in for a layout that is still to be adopted. */
  readonly awaitsLayout: boolean;
  /** The edges that are drawn as arcs. See `bowsOf`. */
  readonly bows: ReadonlyMap<number, number>;
  readonly bounds: Box;
  readonly hasCycles: boolean;
  readonly topology: Topology;
  /** The edges, in the order in which they are kept when detail is dropped. */
  readonly trunkFirst: Int32Array;
  indexOf(id: NodeId): number;
}

const layouts = new WeakMap<
  Instance["edges"],
  { nodes: Instance["nodes"]; positions: readonly Point[] }
>();

/** Gives `networkOf` the layout of this very network, which was made elsewhere. */
export function adoptLayout(
  { nodes, edges }: Pick<Instance, "nodes" | "edges">,
  positions: readonly Point[],
): void {
  layouts.set(edges, { nodes, positions });
}

/** Requires a connected network. */
export function networkOf(
  nodes: Instance["nodes"],
  edges: Instance["edges"],
  customers?: Instance["customers"],
  geographic = false,
): Network {
  const indices = new Map<NodeId, number>();
  for (const { id } of nodes) indices.set(id, indices.size);
  const indexOf = (id: NodeId) => indices.get(id) ?? -1;
  const indexed = edges.map(({ from, to, length }) => ({
    from: indexOf(from),
    to: indexOf(to),
    length,
  }));
  const groups = customers && groupsOf(customers, indexed, indexOf);
  const topology = new Topology(indexed, nodes.length);
  const isMesh = hasCycles({ nodes, edges });
  const adopted = layouts.get(edges);
  const known =
    givenPositions(nodes, indexed, geographic) ??
    (adopted?.nodes === nodes ? adopted.positions : undefined);
  const positions = known ?? (isMesh ? graphLayout(nodes.length, indexed) : treeLayout(topology));
  const bows = isMesh ? bowsOf(indexed, positions) : new Map<number, number>();
  let edgeOrder: Int32Array | undefined;
  return {
    nodes: weighNodes(nodes, groups),
    edges: indexed,
    groups,
    positions,
    awaitsLayout: isMesh && !known,
    bows,
    bounds: extentOf({ edges: indexed, positions, bows }),
    hasCycles: isMesh,
    topology,
    get trunkFirst() {
      edgeOrder ??= trunkFirst(topology);
      return edgeOrder;
    },
    indexOf,
  };
}

function weighNodes(nodes: Instance["nodes"], groups: Network["groups"]): NetworkNode[] {
  const weighed = nodes.map(({ id, label, weight = 1 }) => ({
    name: label ?? String(id),
    weight: groups ? 0 : weight,
    groups: [] as number[],
  }));
  for (const [index, group] of groups?.entries() ?? []) {
    for (const node of group.nodes.map((member) => item(weighed, member))) {
      node.weight += group.weight / group.nodes.length;
      node.groups.push(index);
    }
  }
  return weighed;
}
