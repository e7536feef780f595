// The network on its way to being an instance. Nothing is deleted, only marked, so indices hold.

import { quote } from "../../instance/wording.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";

export interface GraphNode {
  id: string;
  /** Absent if the files give no demand at all. */
  weight?: number;
  label?: string;
  x?: number;
  y?: number;
  isKept: boolean;
}

export interface GraphEdge {
  from: number;
  to: number;
  length: number;
  isKept: boolean;
  table: Table;
  row: number;
}

export interface Graph {
  index: NodeIndex;
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export const kept = <Item extends { isKept: boolean }>(items: Item[]) =>
  items.filter(({ isKept }) => isKept);

export function drop(items: { isKept: boolean }[]): void {
  for (const item of items) item.isKept = false;
}

/** Of what is kept, which must be connected. */
export const isTree = ({ nodes, edges }: Graph) => kept(edges).length < kept(nodes).length;

export const totalLength = (edges: GraphEdge[]) => edges.reduce((sum, e) => sum + e.length, 0);

export const totalDemand = (nodes: GraphNode[]) =>
  nodes.reduce((sum, { weight = 1 }) => sum + weight, 0);

export const idOf = ({ nodes }: Graph, node: number) => nodes[node]?.id ?? "";

export const edgeName = (graph: Graph, { from, to }: GraphEdge) =>
  `${quote(idOf(graph, from))}–${quote(idOf(graph, to))}`;

export const otherEnd = ({ from, to }: GraphEdge, node: number) => (node === from ? to : from);

/** The same for both directions. */
export const pairKey = ({ nodes }: Graph, a: number, b: number) =>
  Math.min(a, b) * nodes.length + Math.max(a, b);

/** The kept edges at each node. */
export function incidence({ nodes, edges }: Graph): GraphEdge[][] {
  const around = nodes.map((): GraphEdge[] => []);
  for (const edge of kept(edges)) {
    around[edge.from]?.push(edge);
    around[edge.to]?.push(edge);
  }
  return around;
}

/** Breadth-first: each node that `root` reaches, in order, with the node before it (-1 for none). */
export function hang(around: GraphEdge[][], root: number, without?: GraphEdge) {
  const parents = new Map([[root, -1]]);
  for (const node of parents.keys()) {
    for (const edge of around[node] ?? []) {
      const next = otherEnd(edge, node);
      if (edge !== without && !parents.has(next)) parents.set(next, node);
    }
  }
  return parents;
}
