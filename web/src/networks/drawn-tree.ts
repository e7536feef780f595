import type { Instance, NodeId } from "trunkline";

/** A node, and for all but the first the earlier node that it hangs from. */
export type Place = readonly [id: NodeId, weight: number, x: number, y: number, parent?: NodeId];

type Drawn = Pick<Instance, "cycles" | "nodes" | "edges">;

/**
 * A network whose lengths are as drawn, to one decimal. The tree of the places comes first among
 * its edges, and each shortcut closes a cycle.
 */
export function drawnNetwork(
  places: readonly Place[],
  shortcuts: readonly (readonly [from: NodeId, to: NodeId])[],
): Drawn {
  const nodes = places.map(([id, weight, x, y]) => ({ id, weight, x, y }));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  function edge(from: NodeId, to: NodeId) {
    const [a, b] = [byId.get(from), byId.get(to)];
    if (!a || !b) throw new RangeError(`An end of ${from}–${to} is not a node.`);
    return { from, to, length: Math.round(10 * Math.hypot(b.x - a.x, b.y - a.y)) / 10 };
  }
  const edges = [
    ...places.flatMap(([id, , , , parent]) => (parent === undefined ? [] : edge(parent, id))),
    ...shortcuts.map(([from, to]) => edge(from, to)),
  ];
  return { ...(shortcuts.length > 0 && { cycles: true }), nodes, edges };
}

export const drawnTree = (places: readonly Place[]): Drawn => drawnNetwork(places, []);
