// After an edit, whatever refers to the network or counts its customers follows along.

import { hasCycles, type Instance, type NodeId, type Objective, type Segment } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { patched } from "../../../basics/objects.ts";
import { allBut, countsAllOthers, withSkip } from "../../../problem/trimming.ts";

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

type Neighbours = ReadonlyMap<NodeId, readonly NodeId[]>;

function neighboursIn(edges: Instance["edges"]): Neighbours {
  const neighbours = new Map<NodeId, NodeId[]>();
  const join = (a: NodeId, b: NodeId) => neighbours.get(a)?.push(b) ?? neighbours.set(a, [b]);
  for (const { from, to } of edges) {
    join(from, to);
    join(to, from);
  }
  return neighbours;
}

/** What can be reached from a node. O(edges). */
export function reachable(edges: Instance["edges"], start: NodeId): Set<NodeId> {
  const neighbours = neighboursIn(edges);
  const reached = new Set([start]);
  for (const id of reached) for (const next of neighbours.get(id) ?? []) reached.add(next);
  return reached;
}

/**
 * The members, and then the nodes that join their parts. The search passes other nodes only when
 * it has run out of members, so a connected group stays as it is, and costs only its own edges.
 */
function joined(neighbours: Neighbours, members: readonly NodeId[]): NodeId[] {
  const group = new Set(members);
  const inside = members.slice(0, 1);
  const outside: NodeId[] = [];
  const wayBack = new Map<NodeId, NodeId | undefined>(inside.map((id) => [id, undefined]));
  for (let passed = 0, missing = group.size - 1; missing > 0; ) {
    const id = inside.pop() ?? outside[passed++];
    if (id === undefined) break;
    for (const next of neighbours.get(id) ?? []) {
      if (wayBack.has(next)) continue;
      wayBack.set(next, id);
      (group.has(next) ? inside : outside).push(next);
      if (group.has(next)) missing -= 1;
    }
  }
  // The loop also visits what it adds, and so climbs each way back.
  for (const id of group) group.add(wayBack.get(id) ?? id);
  return [...group];
}

/** Cycles are allowed while there are any, and take only whole edges and no β. */
function forCycles(instance: Instance): Instance {
  if (!hasCycles(instance)) return patched(instance, { cycles: undefined });
  const { model } = instance;
  const whole = model.type === "strategic" ? patched(model, { beta: undefined }) : model;
  return { ...instance, cycles: true, model: { ...whole, discrete: true } };
}

function forCustomers(objective: Objective, count: number): Objective {
  if (objective.type === "trimmed" && objective.skip + objective.k > count) {
    return withSkip(objective, objective.skip, count);
  }
  if ("k" in objective && objective.k > count) return { ...objective, k: count };
  if (!("lambda" in objective) || objective.lambda.length <= count) return objective;
  return { ...objective, lambda: objective.lambda.slice(0, count) };
}

const customerCount = ({ customers, nodes }: Instance) => (customers ?? nodes).length;

/** An objective that counted all but the worst few also counts the customers that an edit adds. */
export function countingNewCustomers(before: Instance, after: Instance): Instance {
  const { objective } = before;
  const [had, has] = [customerCount(before), customerCount(after)];
  return objective.type === "trimmed" && has > had && countsAllOthers(objective, had)
    ? { ...after, objective: allBut(objective.skip, has) }
    : after;
}

/** Makes an instance valid again, given that its nodes, edges and segments are. */
export function settle(instance: Instance): Instance {
  const { nodes, edges, model, existing } = instance;
  const ids = new Set(nodes.map(({ id }) => id));
  const exists = (id: NodeId) => ids.has(id);
  const neighbours = neighboursIn(edges);
  const customers = ifAny(
    instance.customers
      ?.map((group) => ({ ...group, nodes: joined(neighbours, group.nodes.filter(exists)) }))
      .filter((group) => group.nodes.length > 0),
  );
  const keepsRoot = model.root === undefined || exists(model.root);
  const settled = patched(instance, {
    customers,
    objective: forCustomers(instance.objective, (customers ?? nodes).length),
    model: keepsRoot ? model : patched(model, { root: undefined }),
  });
  return withExisting(forCycles(settled), { nodes: existing?.nodes?.filter(exists) });
}
