import type { Evaluation, Result } from "trunkline";
import { item, largest } from "../basics/arrays.ts";

/** Costs within this share of each other are tied. */
const TIE = 1e-7;

/** Whom λ singles out: nobody, those with a positive λ, or failing zeros, those with the largest. */
type Emphasis = "none" | "positive" | "largest";

/** The ranks that are left out: their λ is 0, although a cheaper rank counts. */
export function skippedRanks(lambda: readonly number[]): number[] {
  const last = lambda.findLastIndex((weight) => weight > 0);
  const ranks = [];
  for (let rank = 0; rank < last; rank += 1) if (lambda[rank] === 0) ranks.push(rank);
  return ranks;
}

/** Those who pay something at such a rank. Of equals, it is those that the result ranks there. */
export function leftOutCustomers({ lambda, customers: { costs, order } }: Evaluation): number[] {
  return skippedRanks(lambda)
    .map((rank) => item(order, rank))
    .filter((customer) => item(costs, customer) > 0);
}

/** Those who are left out have a mark of their own, so they call for none on all the others. */
export function emphasisOf(lambda: readonly number[]): Emphasis {
  const top = largest(lambda);
  if (lambda.at(-1) === 0) return top > 0 ? "positive" : "none";
  return lambda.every((weight) => weight === top || weight === 0) ? "none" : "largest";
}

/**
 * The paying customers that λ singles out, dearest first. All who are tied with one of them are
 * included, since the order among equals is arbitrary, unless they are left out.
 */
export function countedCustomers(result: Result): number[] {
  const { lambda } = result;
  const { costs, order } = result.customers;
  const emphasis = emphasisOf(lambda);
  if (emphasis === "none") return [];
  const least = emphasis === "positive" ? Number.MIN_VALUE : largest(lambda);
  const costAt = (rank: number) => item(costs, item(order, rank));
  const isCounted = new Array<boolean>(order.length).fill(false);
  function spreadAlong(ranks: readonly number[]): void {
    let level = Number.NaN;
    for (const rank of ranks) {
      if (item(lambda, rank) >= least) level = costAt(rank);
      if (Math.abs(costAt(rank) - level) < TIE * level) isCounted[rank] = true;
    }
  }
  const ranks = [...order.keys()];
  spreadAlong(ranks);
  spreadAlong(ranks.reverse());
  for (const rank of skippedRanks(lambda)) isCounted[rank] = false;
  return order.filter((_, rank) => isCounted[rank]);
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
