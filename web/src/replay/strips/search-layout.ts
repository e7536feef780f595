import type { BranchStep } from "trunkline";
import { item } from "../../basics/arrays.ts";

/** A place in the drawn search tree, in columns and rows. */
export interface Slot {
  column: number;
  readonly row: number;
  /** An index into the slots. */
  readonly parent: number | undefined;
}

/**
 * Slot 0 holds all lines, and slot i + 1 step i. Each leaf has a column of its own, with its
 * parents centred above. Parents come first in a trace, so no recursion is needed.
 */
export function searchLayout(steps: readonly BranchStep[]): { slots: Slot[]; columns: number } {
  const slots: Slot[] = [{ column: 0, row: 0, parent: undefined }];
  const slotOf = new Map<number | undefined, number>();
  for (const step of steps) {
    const parent = slotOf.get(step.parent) ?? 0;
    slotOf.set(step.id, slots.length);
    slots.push({ column: 0, row: item(slots, parent).row + 1, parent });
  }
  const leaves = slots.map(() => 0);
  for (const [index, { parent }] of [...slots.entries()].reverse()) {
    leaves[index] ||= 1;
    if (parent !== undefined) leaves[parent] = item(leaves, parent) + item(leaves, index);
  }
  const nextFree = slots.map(() => 0);
  for (const [index, slot] of slots.entries()) {
    const left = slot.parent === undefined ? 0 : item(nextFree, slot.parent);
    if (slot.parent !== undefined) nextFree[slot.parent] = left + item(leaves, index);
    nextFree[index] = left;
    slot.column = left + item(leaves, index) / 2;
  }
  return { slots, columns: item(leaves, 0) };
}
