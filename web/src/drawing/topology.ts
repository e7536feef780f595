import { item } from "../basics/arrays.ts";

/** An edge between two node indices. */
export interface IndexedEdge {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** Nodes in breadth-first order. Indexed by node are its parent and the edge to it, or -1. */
interface Rooting {
  readonly order: Int32Array;
  readonly parents: Int32Array;
  readonly parentEdges: Int32Array;
}

/** Who is joined to whom in a connected network. It keeps no object for each of many nodes. */
export class Topology {
  readonly edges: readonly IndexedEdge[];
  readonly nodeCount: number;
  /** Each node's edges, as a linked list of half-edges: 2e leaves `from`, 2e + 1 leaves `to`. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #heads: Int32Array;

  constructor(edges: readonly IndexedEdge[], nodeCount = edges.length + 1) {
    this.edges = edges;
    this.nodeCount = nodeCount;
    this.#first = new Int32Array(nodeCount).fill(-1);
    this.#next = new Int32Array(2 * edges.length);
    this.#heads = this.#next.slice();
    for (let half = this.#next.length - 1; half >= 0; half -= 1) {
      const { from, to } = item(edges, half >> 1);
      const node = half % 2 ? to : from;
      this.#heads[half] = half % 2 ? from : to;
      this.#next[half] = this.#first[node] ?? -1;
      this.#first[node] = half;
    }
  }

  forEachNeighbour(node: number, visit: (neighbour: number, edge: number) => void): void {
    for (let half = this.#first[node] ?? -1; half >= 0; half = this.#next[half] ?? -1) {
      visit(this.#heads[half] ?? -1, half >> 1);
    }
  }

  /** One that is joined by parallel edges comes once for each. */
  neighbours(node: number): number[] {
    const found: number[] = [];
    this.forEachNeighbour(node, (neighbour) => found.push(neighbour));
    return found;
  }

  /** Where there are cycles, this is a spanning tree that leaves some edges out. */
  rootedAt(root: number): Rooting {
    const order = new Int32Array(this.#first.length).fill(root);
    const parents = new Int32Array(order.length).fill(-1);
    const parentEdges = parents.slice();
    let reached = 1;
    for (const node of order) {
      this.forEachNeighbour(node, (child, edge) => {
        if (child === root || parents[child] !== -1) return;
        parents[child] = node;
        parentEdges[child] = edge;
        order[reached++] = child;
      });
    }
    return { order, parents, parentEdges };
  }
}

/** For each node, the sum over its subtree of what `own` gives. */
export function subtreeSums({ order, parents }: Rooting, own: (node: number) => number) {
  const sums = new Float64Array(order.length);
  for (const node of order.toReversed()) {
    const total = item(sums, node) + own(node);
    const parent = item(parents, node);
    sums[node] = total;
    if (parent >= 0) sums[parent] = item(sums, parent) + total;
  }
  return sums;
}

/**
 * Edges by the number of nodes on their smaller side, most first: any first few are connected.
 * Those that close cycles come last.
 */
export function trunkFirst(topology: Topology): Int32Array {
  const rooting = topology.rootedAt(0);
  const edgeCount = topology.edges.length;
  const count = rooting.order.length;
  const sizes = subtreeSums(rooting, () => 1);
  // Sorting plain numbers is several times faster than sorting with a comparison.
  const keys = new Float64Array(edgeCount).map((_, edge) => count * edgeCount + edge);
  for (const node of rooting.order.subarray(1)) {
    const [size, edge] = [item(sizes, node), item(rooting.parentEdges, node)];
    keys[edge] = Math.max(size, count - size) * edgeCount + edge;
  }
  return new Int32Array(keys.sort().map((key) => key % edgeCount));
}
