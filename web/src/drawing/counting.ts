import type { Result } from "trunkline";
import { item } from "../basics/arrays.ts";

/** Costs within this share of each other are tied. */
const TIE = 1e-7;

/** Whom λ singles out: nobody, those with a positive λ, or failing zeros, those with the largest. */
type Emphasis = "none" | "positive" | "largest";

export function emphasisOf(lambda: readonly number[]): Emphasis {
  if (lambda[0] === lambda.at(-1)) return "none";
  return lambda.at(-1) === 0 ? "positive" : "largest";
}

/**
 * The paying customers that λ singles out, dearest first. All who are tied with the last of them
 * are included, since the order among equals is arbitrary.
 */
export function countedCustomers({ lambda, customers: { costs, order } }: Result): number[] {
  const emphasis = emphasisOf(lambda);
  if (emphasis === "none") return [];
  const last = lambda.findLastIndex((value) =>
    emphasis === "positive" ? value > 0 : value === lambda[0],
  );
  const threshold = item(costs, item(order, last)) * (1 - TIE);
  return order.filter((customer) => item(costs, customer) > threshold);
}

/** The first and last rank, from 0, of those who pay what a customer does. */
export function ranksOf({ customers: { costs } }: Result, customer: number) {
  const cost = item(costs, customer);
  let [dearer, noCheaper] = [0, 0];
  for (const other of costs) {
    if (other > cost * (1 + TIE)) dearer += 1;
    if (other >= cost * (1 - TIE)) noCheaper += 1;
  }
  return { first: dearer, last: noCheaper - 1 };
}
