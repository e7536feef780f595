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

/** Who is joined to whom in a tree. It keeps no object per node, as there can be very many. */
export class Topology {
  readonly edges: readonly IndexedEdge[];
  /** Each node's edges, as a linked list of half-edges: 2e leaves `from`, 2e + 1 leaves `to`. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #heads: Int32Array;

  constructor(edges: readonly IndexedEdge[]) {
    this.edges = edges;
    this.#first = new Int32Array(edges.length + 1).fill(-1);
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

  neighbours(node: number): number[] {
    const found: number[] = [];
    this.forEachNeighbour(node, (neighbour) => found.push(neighbour));
    return found;
  }

  rootedAt(root: number): Rooting {
    const order = new Int32Array(this.#first.length).fill(root);
    const parents = new Int32Array(order.length).fill(-1);
    const parentEdges = parents.slice();
    let reached = 1;
    for (const node of order) {
      this.forEachNeighbour(node, (child, edge) => {
        if (child === parents[node]) return;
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

/** Edges by the number of nodes on their smaller side, most first: any first few are connected. */
export function trunkFirst(tree: Topology): Int32Array {
  const rooting = tree.rootedAt(0);
  const count = rooting.order.length;
  const sizes = subtreeSums(rooting, () => 1);
  // Sorting plain numbers is several times faster than sorting with a comparison.
  const keys = Float64Array.from(rooting.order.subarray(1), (node) => {
    const size = item(sizes, node);
    return Math.max(size, count - size) * count + item(rooting.parentEdges, node);
  });
  return new Int32Array(keys.sort().map((key) => key % count));
}
