import { hasCycles, type Instance, type NodeId } from "trunkline";
import { item } from "../basics/arrays.ts";
import { bowsOf, extentOf } from "./bows.ts";
import type { Box, Point } from "./geometry.ts";
import { type Group, groupsOf } from "./groups.ts";
import type { Line } from "./line.ts";
import {
  type Courses,
  givenCourses,
  givenPositions,
  graphLayout,
  isGeographic,
} from "./positions.ts";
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
  /** Whether the positions are the nodes' own, and no layout. */
  readonly isPlaced: boolean;
  readonly courses: Courses | undefined;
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
  bends?: Instance["courses"],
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
  const given = givenPositions(nodes, indexed, geographic);
  const known = given ?? (adopted?.nodes === nodes ? adopted.positions : undefined);
  const courses = given && bends && givenCourses(nodes, bends, geographic);
  const positions = known ?? (isMesh ? graphLayout(nodes.length, indexed) : treeLayout(topology));
  const bows = isMesh ? bowsOf(indexed, positions, courses) : new Map<number, number>();
  let edgeOrder: Int32Array | undefined;
  return {
    nodes: weighNodes(nodes, groups),
    edges: indexed,
    groups,
    positions,
    isPlaced: given !== undefined,
    courses,
    awaitsLayout: isMesh && !known,
    bows,
    bounds: extentOf({ edges: indexed, positions, bows, courses }),
    hasCycles: isMesh,
    topology,
    get trunkFirst() {
      edgeOrder ??= trunkFirst(topology);
      return edgeOrder;
    },
    indexOf,
  };
}

/** An edge among the positions, along its course if it has one. */
export function courseOf({ edges, positions, courses }: Network, edge: number): Line {
  const { from, to } = item(edges, edge);
  return { from: item(positions, from), to: item(positions, to), via: courses?.[edge] };
}

export function networkOfInstance(instance: Instance): Network {
  const { nodes, edges, customers, courses } = instance;
  return networkOf(nodes, edges, customers, isGeographic(instance), courses);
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
