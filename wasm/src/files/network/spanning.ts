// Spanning trees of the kept edges. Ties go to the edge that comes first.

import { DisjointSets } from "../../disjoint-sets.js";
import { type Graph, type GraphEdge, kept } from "./graph.js";
import { forEachArc, incidence } from "./incidence.js";

/** Kruskal (1956). O(m log m). */
export function minimumSpanningTree({ nodes, edges }: Graph): Set<GraphEdge> {
  const sets = new DisjointSets(nodes.length);
  const byLength = kept(edges).toSorted((a, b) => a.length - b.length);
  return new Set(byLength.filter(({ from, to }) => sets.join(from, to)));
}

interface Arrival {
  distance: number;
  node: number;
  by?: GraphEdge;
}

/** A skew heap (Sleator and Tarjan, 1986), melded top-down so that nothing recurses. */
interface Heap {
  nearest: Arrival;
  left?: Heap;
  right?: Heap;
}

function meld(one?: Heap, other?: Heap): Heap | undefined {
  const top: Pick<Heap, "left"> = {};
  let [last, a, b] = [top, one, other];
  while (a && b) {
    if (b.nearest.distance < a.nearest.distance) [a, b] = [b, a];
    const rest: Heap | undefined = a.right;
    a.right = a.left;
    last.left = a;
    [last, a] = [a, rest];
  }
  last.left = a ?? b;
  return top.left;
}

/** Dijkstra (1959), for lengths ≥ 0. O(m log m). */
export function shortestPathTree(graph: Graph, source: number): Set<GraphEdge> {
  const around = incidence(graph);
  const distances = new Float64Array(graph.nodes.length).fill(Infinity);
  const tree = new Set<GraphEdge>();
  let heap: Heap | undefined = { nearest: { distance: 0, node: source } };
  distances[source] = 0;
  while (heap) {
    const { distance, node, by }: Arrival = heap.nearest;
    heap = meld(heap.left, heap.right);
    if (distance !== distances[node]) continue;
    if (by) tree.add(by);
    forEachArc(around, node, (head, index) => {
      const edge = graph.edges[index] as GraphEdge;
      const next = { distance: distance + edge.length, node: head, by: edge };
      if (next.distance >= (distances[head] ?? 0)) return;
      distances[head] = next.distance;
      heap = meld(heap, { nearest: next });
    });
  }
  return tree;
}
