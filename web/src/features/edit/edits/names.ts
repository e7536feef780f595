import type { Instance, TreeNode } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import type { Network } from "../../../drawing/network.ts";
import { Refusal } from "./refusal.ts";

export const nodeName = ({ id, label }: TreeNode) => label ?? String(id);

export function edgeName({ nodes, edges }: Network, edge: number): string {
  const { from, to } = item(edges, edge);
  return `${item(nodes, from).name} – ${item(nodes, to).name}`;
}

export const groupName = ({ customers }: Instance, group: number) =>
  customers?.[group]?.label ?? `Group ${group + 1}`;

export function freshId(nodes: readonly TreeNode[]): string {
  const taken = new Set(nodes.flatMap(({ id, label }) => [String(id), label]));
  let number = nodes.length + 1;
  while (taken.has(`n${number}`)) number += 1;
  return `n${number}`;
}

/** Finds nodes by name or id. Each has a `handle`: its name if that is unambiguous, else its id. */
export function directoryOf(nodes: readonly TreeNode[]) {
  const byId = new Map(nodes.map(({ id }, index) => [String(id), index]));
  const byName = new Map<string, number | "several">();
  nodes.forEach((node, index) => {
    byName.set(nodeName(node), byName.has(nodeName(node)) ? "several" : index);
  });
  const lookUp = (text: string) => byId.get(text) ?? byName.get(text);
  return {
    handle(index: number): string {
      const node = item(nodes, index);
      return lookUp(nodeName(node)) === index ? nodeName(node) : String(node.id);
    },
    find(text: string): number | undefined {
      const found = lookUp(text) ?? lookUp(text.trim());
      if (found === "several") throw new Refusal(`Several nodes are called “${text}”. Give an id.`);
      return found;
    },
  };
}
