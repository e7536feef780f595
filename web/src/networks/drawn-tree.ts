import type { Instance, NodeId } from "trunkline";

/** A node, and for all but the first the earlier node that it hangs from. */
export type Place = readonly [id: NodeId, weight: number, x: number, y: number, parent?: NodeId];

/** A tree whose lengths are as drawn, to one decimal. */
export function drawnTree(places: readonly Place[]): Pick<Instance, "nodes" | "edges"> {
  const nodes = places.map(([id, weight, x, y]) => ({ id, weight, x, y }));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const edges = places.flatMap(([id, , x, y, parent]) => {
    if (parent === undefined) return [];
    const from = byId.get(parent);
    if (!from) throw new RangeError(`${id} hangs from ${parent}, which is not a node.`);
    const length = Math.round(10 * Math.hypot(x - from.x, y - from.y)) / 10;
    return [{ from: parent, to: id, length }];
  });
  return { nodes, edges };
}
