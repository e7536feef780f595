// Users' own data is kept as it is. JSON.parse reads any depth, but JSON.stringify and postMessage
// overflow the stack, so an instance that nests too deeply could be neither saved nor shared.

import type { Instance } from "./types.js";
import { invalidAt } from "./wording.js";

const MOST_LEVELS = 100;
const COMPLAINT = `is nested more than ${MOST_LEVELS} levels deep.`;

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item));
}

export function checkMetaNesting(instance: Instance): void {
  if (isDeeperThan(MOST_LEVELS, instance.meta)) throw invalidAt(instance, ["meta"], COMPLAINT);
}

export function checkItemNesting(instance: Instance): void {
  for (const list of ["nodes", "edges"] as const) {
    instance[list].forEach((item, index) => {
      for (const key in item) {
        if (!isDeeperThan(MOST_LEVELS, Reflect.get(item, key))) continue;
        throw invalidAt(instance, [list, index, key], COMPLAINT);
      }
    });
  }
}
