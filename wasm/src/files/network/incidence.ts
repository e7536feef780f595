// Walking a graph along its kept edges.

import type { Graph, GraphEdge } from "./graph.js";

export const NO_NODE = -1;

/** Node v has the arcs from `starts[v]` up to `starts[v + 1]`, in the order of their edges. */
export interface Incidence {
  starts: Int32Array;
  /** By arc: the node that it leads to, and its index in the graph's edges. */
  heads: Int32Array;
  edges: Int32Array;
}

export function incidence(graph: Graph): Incidence {
  const starts = new Int32Array(graph.nodes.length + 1);
  const shift = (node: number, by: number) => {
    starts[node] = (starts[node] ?? 0) + by;
    return starts[node];
  };
  for (const { from, to, isKept } of graph.edges) {
    shift(from, Number(isKept));
    shift(to, Number(isKept));
  }
  for (let node = 1; node < starts.length; node++) shift(node, starts[node - 1] ?? 0);
  const heads = new Int32Array(starts.at(-1) ?? 0);
  const edges = new Int32Array(heads.length);
  const addArc = (tail: number, head: number, edge: number) => {
    const arc = shift(tail, -1);
    heads[arc] = head;
    edges[arc] = edge;
  };
  for (let edge = graph.edges.length - 1; edge >= 0; edge--) {
    const { from, to, isKept } = graph.edges[edge] as GraphEdge;
    if (!isKept) continue;
    addArc(from, to, edge);
    addArc(to, from, edge);
  }
  return { starts, heads, edges };
}

export function forEachArc(
  { starts, heads, edges }: Incidence,
  node: number,
  visit: (head: number, edge: number) => void,
): void {
  for (let arc = starts[node] ?? 0; arc < (starts[node + 1] ?? 0); arc++) {
    visit(heads[arc] ?? NO_NODE, edges[arc] ?? -1);
  }
}

export interface Hanging {
  /** The nodes that the root reaches, breadth first. */
  order: number[];
  /** By node, the one before it. */
  parents: Int32Array;
}

/** `without` is the index of an edge that is not to be used. */
export function hang(around: Incidence, root: number, without?: number): Hanging {
  const parents = new Int32Array(around.starts.length - 1).fill(NO_NODE);
  const order = [root];
  for (const node of order) {
    forEachArc(around, node, (next, edge) => {
      if (edge === without || next === root || parents[next] !== NO_NODE) return;
      parents[next] = node;
      order.push(next);
    });
  }
  return { order, parents };
}
