import type { CostFunction, Instance } from "trunkline";
import { formatNumber } from "../basics/format.ts";
import { customersOf } from "./objectives.ts";

export function hasExisting({ existing }: Instance): boolean {
  return Boolean(existing?.nodes?.length || existing?.segments?.length);
}

const hasOwnCosts = (instance: Instance) => customersOf(instance).some(({ cost }) => cost);

/** Whether anyone pays other than a node's weight times its distance to the line. */
export function hasExtendedDemand(instance: Instance): boolean {
  const { customers, cost } = instance;
  return Boolean(customers || cost) || hasExisting(instance) || hasOwnCosts(instance);
}

function payment(cost: CostFunction | undefined, target: string): string {
  const distance = `its distance to ${target}`;
  switch (cost?.type) {
    case undefined:
      return `times ${distance}`;
    case "power":
      return `times ${distance}, to the power ${formatNumber(cost.exponent)}`;
    case "cover":
      return `if ${distance} exceeds ${formatNumber(cost.radius)}`;
    case "piecewise":
      return `times a piecewise-linear function of ${distance}`;
  }
}

/** One sentence on what the customers pay. */
export function whoPays(instance: Instance): string {
  const payer = instance.customers ? "group" : "place";
  const target = hasExisting(instance) ? "the line or an existing facility" : "the line";
  const exception = hasOwnCosts(instance) ? ", unless it has a cost function of its own" : "";
  return `Each ${payer} pays its weight ${payment(instance.cost, target)}${exception}.`;
}
