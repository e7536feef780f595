import type { Instance, Result } from "trunkline";
import { amountOf } from "../problem/ranges.ts";
import { sameApartFromAmount } from "../problem/sameness.ts";

/** The results of one problem at several budgets or prices. Another problem's replace them. */
export function createKnownResults() {
  let problem: Instance | undefined;
  const results = new Map<number, Result>();
  const isAbout = (instance: Instance) =>
    problem !== undefined && sameApartFromAmount(problem, instance);
  return {
    add(instance: Instance, result: Result): void {
      if (!isAbout(instance)) results.clear();
      problem = instance;
      results.set(amountOf(instance.model), result);
    },
    of: (instance: Instance) =>
      isAbout(instance) ? results.get(amountOf(instance.model)) : undefined,
  };
}
