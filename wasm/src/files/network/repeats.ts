// Several edges between the same two nodes: one link listed both ways, or parallel links.

import { type ImportState, note } from "../shared/import-state.js";
import { drop, type Graph, type GraphEdge, kept, pairKey } from "./graph.js";
import { describeEdges } from "./prune.js";

function dropTwins(state: ImportState, graph: Graph, twins: GraphEdge[]): void {
  drop(twins);
  if (twins.length === 0) return;
  note(state, `Merged ${describeEdges(graph, twins, "reverse twin")}, listed both ways.`);
}

/** Keeps the shortest edge between each two nodes, and of equals the first. */
export function mergeRepeats(state: ImportState, graph: Graph): void {
  const shortest = new Map<number, GraphEdge>();
  const twins: GraphEdge[] = [];
  const parallels: GraphEdge[] = [];
  for (const edge of kept(graph.edges)) {
    const key = pairKey(graph, edge.from, edge.to);
    const rival = shortest.get(key);
    if (!rival || edge.length < rival.length) shortest.set(key, edge);
    if (!rival) continue;
    const isTwin = rival.from === edge.to && rival.length === edge.length;
    (isTwin ? twins : parallels).push(edge.length < rival.length ? rival : edge);
  }
  dropTwins(state, graph, twins);
  drop(parallels);
  if (parallels.length > 0) {
    const merged = describeEdges(graph, parallels, "parallel edge");
    note(state, `Merged ${merged}, keeping the shortest between each two nodes.`);
  }
}

/** Pairs edges with earlier ones that run the other way and have the same key, each at most once. */
function pairOff(edges: GraphEdge[], keyOf: (edge: GraphEdge) => string | number) {
  const waiting = new Map<string | number, GraphEdge[]>();
  const pairs: [first: GraphEdge, second: GraphEdge][] = [];
  for (const edge of edges) {
    const key = keyOf(edge);
    // All that wait under one key run the same way.
    const others = waiting.get(key) ?? [];
    waiting.set(key, others);
    const first = others[0]?.from === edge.to ? others.pop() : undefined;
    if (first) pairs.push([first, edge]);
    else others.push(edge);
  }
  return pairs;
}

/** Keeps one edge of each link that is listed both ways, and all parallel links. O(m). */
export function mergeTwins(state: ImportState, graph: Graph): void {
  const endsOf = ({ from, to }: GraphEdge) => pairKey(graph, from, to);
  const edges = kept(graph.edges);
  const equals = pairOff(edges, (edge) => `${endsOf(edge)} ${edge.length}`);
  const twins = equals.map(([, second]) => second);
  dropTwins(state, graph, twins);

  // Two directions of different lengths are one link only where every link has its way back.
  const paired = new Set(equals.flat());
  const rest = edges.filter((edge) => !paired.has(edge));
  const unequals = pairOff(rest, endsOf);
  const isTwoWay = 2 * unequals.length === rest.length && equals.length + unequals.length > 1;
  if (!isTwoWay || unequals.length === 0) return;
  const longer = unequals.map(([first, second]) => (first.length > second.length ? first : second));
  drop(longer);
  const merged = describeEdges(graph, longer, "reverse twin");
  note(state, `Merged ${merged} of another length, keeping the shorter direction.`);
}
