import type { Instance } from "trunkline";

function areAlike<Item>(
  a: readonly Item[] | undefined,
  b: readonly Item[] | undefined,
  isAlike: (a: Item, b: Item) => boolean,
): boolean {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  return a.every((one, index) => b[index] !== undefined && isAlike(one, b[index]));
}

/** Whether a result's ids, indices and offsets mean the same in both. Weights and names may differ. */
export function haveOneShape(a: Instance, b: Instance): boolean {
  return (
    areAlike(a.nodes, b.nodes, (p, q) => p.id === q.id) &&
    areAlike(
      a.edges,
      b.edges,
      (p, q) => p.from === q.from && p.to === q.to && p.length === q.length,
    ) &&
    areAlike(a.customers, b.customers, (p, q) => areAlike(p.nodes, q.nodes, Object.is))
  );
}
