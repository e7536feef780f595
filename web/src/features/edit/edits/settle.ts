// After an edit, whatever refers to the tree or counts its customers follows along.

import type { Instance, NodeId, Objective, Segment } from "trunkline";
import { item } from "../../../basics/arrays.ts";

/** A copy with fields changed. Undefined removes one, as the format has no empty fields. */
export function patched<Item extends object>(original: Item, changes: Partial<Item>): Item {
  const entries = Object.entries({ ...original, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Item;
}

export function patchedAt<Item extends object>(
  items: readonly Item[],
  index: number,
  changes: Partial<Item>,
): Item[] {
  return items.with(index, patched(item(items, index), changes));
}

const ifAny = <Item>(items: Item[] | undefined) => (items?.length ? items : undefined);

export function withExisting(
  instance: Instance,
  changes: NonNullable<Instance["existing"]>,
): Instance {
  const all = { ...instance.existing, ...changes };
  const [nodes, segments] = [ifAny(all.nodes), ifAny(all.segments)];
  return patched(instance, { existing: (nodes ?? segments) && patched(all, { nodes, segments }) });
}

/** Replaces each existing segment by any number of others. */
export function mapSegments(
  instance: Instance,
  replace: (segment: Segment) => Segment | Segment[],
): Instance {
  const segments = instance.existing?.segments;
  return segments ? withExisting(instance, { segments: segments.flatMap(replace) }) : instance;
}

interface Hung {
  readonly id: NodeId;
  readonly depth: number;
  readonly parent?: Hung;
}

/** What can be reached from a node, each with its way back. Parents come first. O(n). */
export function hang(edges: Instance["edges"], top: NodeId): Map<NodeId, Hung> {
  const neighbours = new Map<NodeId, NodeId[]>();
  const join = (a: NodeId, b: NodeId) => neighbours.get(a)?.push(b) ?? neighbours.set(a, [b]);
  for (const { from, to } of edges) {
    join(from, to);
    join(to, from);
  }
  const hung = new Map<NodeId, Hung>([[top, { id: top, depth: 0 }]]);
  for (const parent of hung.values()) {
    for (const id of neighbours.get(parent.id) ?? []) {
      if (!hung.has(id)) hung.set(id, { id, depth: parent.depth + 1, parent });
    }
  }
  return hung;
}

/** Those of the nodes that are in the tree, and the nodes between them. O(size of the result). */
function span(tree: Map<NodeId, Hung>, ids: readonly NodeId[]): NodeId[] {
  const members = ids.flatMap((id) => tree.get(id) ?? []);
  const joined = new Set(members.slice(0, 1));
  let top = members[0];
  for (const member of members) {
    let node: Hung | undefined = member;
    const climbed = [];
    while (node && top && !joined.has(node)) {
      if (node.depth >= top.depth) {
        climbed.push(node);
        node = node.parent;
      } else {
        top = top.parent;
        if (top) joined.add(top);
      }
    }
    for (const passed of climbed) joined.add(passed);
  }
  return [...new Set([...members, ...joined])].map(({ id }) => id);
}

function forCustomers(objective: Objective, count: number): Objective {
  if ("k" in objective && objective.k > count) return { ...objective, k: count };
  if (objective.type !== "custom" || objective.lambda.length <= count) return objective;
  return { ...objective, lambda: objective.lambda.slice(0, count) };
}

/** Makes an instance valid again, given that its nodes, edges and segments are. */
export function settle(instance: Instance): Instance {
  const { nodes, edges, model, existing } = instance;
  const tree = hang(edges, item(nodes, 0).id);
  const customers = ifAny(
    instance.customers
      ?.map((group) => ({ ...group, nodes: span(tree, group.nodes) }))
      .filter((group) => group.nodes.length > 0),
  );
  const keepsRoot = model.root === undefined || tree.has(model.root);
  const settled = patched(instance, {
    customers,
    objective: forCustomers(instance.objective, (customers ?? nodes).length),
    model: keepsRoot ? model : patched(model, { root: undefined }),
  });
  return withExisting(settled, { nodes: existing?.nodes?.filter((id) => tree.has(id)) });
}
