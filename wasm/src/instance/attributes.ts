// Nodes may carry attributes of their own, except those that look meant to change the answer.

import { resembles } from "../spelling.js";
import { nodeSchema } from "./schema.js";
import type { Instance, TreeNode } from "./types.js";
import { invalidAt } from "./wording.js";

const KNOWN = new Set(Object.keys(nodeSchema.entries));

const MISPLACED = new Map([
  ["root", "Name the node in model.root."],
  ["existing", "List the node in existing.nodes."],
]);

function adviceOn(node: TreeNode, key: string, value: unknown): string | undefined {
  if (MISPLACED.has(key)) return MISPLACED.get(key);
  if (node.cost === undefined && typeof value === "object" && resembles(key, "cost")) {
    return 'Did you mean "cost"?';
  }
  if (node.weight !== undefined) return undefined;
  if (resembles(key, "weight")) return 'Did you mean "weight"?';
  return typeof value === "number"
    ? 'If it is the demand, call it "weight"; if not, give the node a "weight" too.'
    : undefined;
}

export function checkAttributes(instance: Instance): void {
  instance.nodes.forEach((node, index) => {
    for (const key in node) {
      const advice = !KNOWN.has(key) && adviceOn(node, key, Reflect.get(node, key));
      if (advice) throw invalidAt(instance, ["nodes", index, key], `would be ignored. ${advice}`);
    }
  });
}
