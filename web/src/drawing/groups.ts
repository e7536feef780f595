import type { Customer, NodeId } from "trunkline";
import { item } from "../basics/arrays.ts";
import type { IndexedEdge } from "./topology.ts";

/** A customer that is a connected set of nodes, by index. */
export interface Group {
  readonly name: string;
  readonly weight: number;
  readonly nodes: readonly number[];
  /** Those that join its nodes. */
  readonly edges: readonly number[];
}

export function groupsOf(
  customers: readonly Customer[],
  edges: readonly IndexedEdge[],
  indexOf: (id: NodeId) => number,
): Group[] {
  // A connected network has no more nodes than this.
  const leaving = Array.from({ length: edges.length + 1 }, (): number[] => []);
  for (const [index, { from }] of edges.entries()) leaving[from]?.push(index);
  return customers.map(({ nodes, weight = 1, label }, index) => {
    const members = new Set(nodes.map(indexOf));
    const staysInside = (edge: number) => members.has(item(edges, edge).to);
    return {
      name: label ?? `group ${index + 1}`,
      weight,
      nodes: [...members],
      edges: [...members].flatMap((node) => item(leaving, node).filter(staysInside)),
    };
  });
}
