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

const isKept = (item: { isKept: boolean }) => item.isKept;

/** The list itself if nothing was dropped, so do not change it. */
export const kept = <Item extends { isKept: boolean }>(items: Item[]) =>
  items.every(isKept) ? items : items.filter(isKept);

export function drop(items: { isKept: boolean }[]): void {
  for (const item of items) item.isKept = false;
}

/** Of what is kept, which must be connected. */
export const isTree = ({ nodes, edges }: Graph) => kept(edges).length < kept(nodes).length;

export const totalLength = (edges: GraphEdge[]) => edges.reduce((sum, e) => sum + e.length, 0);

export const totalDemand = (nodes: GraphNode[]) =>
  nodes.reduce((sum, { weight = 1 }) => sum + weight, 0);

export const idOf = ({ index }: Graph, node: number) => index.ids[node] ?? "";

export const edgeName = (graph: Graph, { from, to }: GraphEdge) =>
  `${quote(idOf(graph, from))}–${quote(idOf(graph, to))}`;

/** The same for both directions. */
export const pairKey = ({ nodes }: Graph, a: number, b: number) =>
  Math.min(a, b) * nodes.length + Math.max(a, b);
