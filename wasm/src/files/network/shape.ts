import { DisjointSets } from "../../disjoint-sets.js";
import { quote } from "../../instance/wording.js";
import { counted, listed } from "../shared/wording.js";
import { type Graph, type GraphEdge, idOf, kept } from "./graph.js";
import { hang, incidence, NO_NODE } from "./incidence.js";

const MOST_NAMED = 40;

/** How far the kept nodes and edges are from a tree. */
export interface Shape {
  sets: DisjointSets;
  /** One node of each component, from the one with the most nodes down. */
  components: number[];
  /** Each closes one independent cycle. */
  closing: GraphEdge[];
  /** A shortest cycle through the first of them, as nodes. */
  cycle?: number[];
}

export function shapeOf(graph: Graph): Shape {
  const sets = new DisjointSets(graph.nodes.length);
  const closing = kept(graph.edges).filter(({ from, to }) => !sets.join(from, to));
  const firsts = new Map<number, number>();
  graph.nodes.forEach(({ isKept }, node) => {
    if (isKept && !firsts.has(sets.find(node))) firsts.set(sets.find(node), node);
  });
  const components = [...firsts.values()].sort((a, b) => sets.sizeOf(b) - sets.sizeOf(a));
  const [edge] = closing;
  if (!edge) return { sets, components, closing };
  const { parents } = hang(incidence(graph), edge.to, graph.edges.indexOf(edge));
  const cycle = [];
  for (let node = edge.from; node !== NO_NODE; node = parents[node] ?? NO_NODE) cycle.push(node);
  return { sets, components, closing, cycle };
}

/** For a shape that is no tree. */
export function describeShape(graph: Graph, { sets, components, closing, cycle }: Shape): string {
  const name = (node: number) => quote(idOf(graph, node));
  const size = [
    counted(kept(graph.nodes).length, "node"),
    counted(kept(graph.edges).length, "edge"),
  ];
  const sentences = [`The network of ${size.join(" and ")} is not a tree.`];
  if (components.length > 1) {
    const parts = listed(components, (n) => `${counted(sets.sizeOf(n), "node")} with ${name(n)}`);
    sentences.push(`It is not connected, but has ${components.length} components: ${parts}.`);
  }
  if (cycle) {
    const names = cycle.slice(0, MOST_NAMED).map(name);
    if (cycle.length > MOST_NAMED) names.push(`(${cycle.length - MOST_NAMED} more)`);
    const count = counted(closing.length, "independent cycle");
    const lead = closing.length > 1 ? ", such as" : ":";
    sentences.push(`It has ${count}${lead} ${[...names, names[0]].join(" – ")}.`);
  }
  return sentences.join(" ");
}
