// Edits of the root and of the extensions in sections 4.3 and 4.4 of Puerto and Tamir (2005).

import { type Customer, hasCycles, type Instance } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { patched } from "../../../basics/objects.ts";
import { nodeName } from "./names.ts";
import { Refusal } from "./refusal.ts";
import { patchedAt, settle, withExisting } from "./settle.ts";

export function setRoot(instance: Instance, node: number | undefined): Instance {
  const root = node === undefined ? undefined : item(instance.nodes, node).id;
  return { ...instance, model: patched(instance.model, { root }) };
}

export const NO_BETA_ON_CYCLES = "β needs a tree, and this network has cycles.";

/** Only the strategic model has a β. */
export function setBeta(instance: Instance, beta: number): Instance {
  const { model } = instance;
  if (model.type !== "strategic") return instance;
  if (beta > 0 && hasCycles(instance)) throw new Refusal(NO_BETA_ON_CYCLES);
  return { ...instance, model: patched(model, { beta: beta || undefined }) };
}

export function setExistingNode(instance: Instance, node: number, exists: boolean): Instance {
  const { id } = item(instance.nodes, node);
  const others = instance.existing?.nodes?.filter((other) => other !== id) ?? [];
  return withExisting(instance, { nodes: exists ? [...others, id] : others });
}

/** Makes the whole edge an existing facility, or none of it. */
export function setExistingEdge(instance: Instance, edge: number, exists: boolean): Instance {
  const whole = { edge, start: 0, end: item(instance.edges, edge).length };
  const others = instance.existing?.segments?.filter((other) => other.edge !== edge) ?? [];
  return withExisting(instance, { segments: exists ? [...others, whole] : others });
}

const withGroups = (instance: Instance, customers: Customer[]) =>
  settle({ ...instance, customers });

/** Starts a group with one node and that node's weight. */
export function addGroup(instance: Instance, node: number): Instance {
  const { id, weight } = item(instance.nodes, node);
  return withGroups(instance, [
    ...(instance.customers ?? []),
    { nodes: [id], weight: weight || 1 },
  ]);
}

/** Without groups, the nodes are the customers again. */
export function deleteGroup(instance: Instance, group: number): Instance {
  return withGroups(instance, instance.customers?.toSpliced(group, 1) ?? []);
}

export function changeGroup(
  instance: Instance,
  group: number,
  changes: Partial<Customer>,
): Instance {
  return withGroups(instance, patchedAt(instance.customers ?? [], group, changes));
}

/** A node joins with the nodes on its way to the group, and can leave if the rest holds together. */
export function setMember(
  instance: Instance,
  group: number,
  node: number,
  isMember: boolean,
): Instance {
  const member = item(instance.nodes, node);
  const others = item(instance.customers ?? [], group).nodes.filter((id) => id !== member.id);
  if (isMember) return changeGroup(instance, group, { nodes: [...others, member.id] });
  if (others.length === 0) throw new Refusal("A group needs a node. Delete the group instead.");
  const edited = changeGroup(instance, group, { nodes: others });
  if (item(edited.customers ?? [], group).nodes.length > others.length) {
    throw new Refusal(`Without “${nodeName(member)}” the group would fall apart.`);
  }
  return edited;
}
