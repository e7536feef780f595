// When two values, or two problems, count as the same.

import type { Instance } from "trunkline";

/** Values this close, as a share of the larger, are equal: it is the gap of the solver's proofs. */
const TOLERANCE = 1e-9;

export const areEqual = (a: number, b: number) => Math.abs(a - b) <= TOLERANCE * Math.max(a, b);

/** Whether two objects have the very same fields, apart from those named. */
export function sameApartFrom(a: object, b: object, ...ignored: string[]): boolean {
  return Object.keys({ ...a, ...b }).every(
    (key) => ignored.includes(key) || Reflect.get(a, key) === Reflect.get(b, key),
  );
}

/** Whether they are the very same, but for the budget or α. */
export const sameApartFromAmount = (a: Instance, b: Instance) =>
  sameApartFrom(a, b, "model") && sameApartFrom(a.model, b.model, "budget", "alpha");
