// The trimmed objective. Its moves all keep skip + k within the number of customers.

import type { Objective } from "trunkline";
import { formatCount } from "../basics/format.ts";

export type Trimmed = Extract<Objective, { type: "trimmed" }>;

/** Leaves out as many as it can of `skip`, and counts all the others. */
export function allBut(skip: number, customers: number): Trimmed {
  const skipped = Math.min(skip, customers - 1);
  return { type: "trimmed", skip: skipped, k: customers - skipped };
}

/** The cost that nine in ten stay within. Among fewer than ten, one is left out all the same. */
export const ninthDecile = (customers: number): Trimmed => ({
  ...allBut(Math.max(Math.floor(customers / 10), 1), customers),
  k: 1,
});

export const countsAllOthers = ({ skip, k }: Trimmed, customers: number) =>
  k > 1 && skip + k === customers;

/** With `skip` left out, or as near as there are customers. `k` gives way first. */
export function withSkip({ k }: Trimmed, skip: number, customers: number): Trimmed {
  const widest = allBut(skip, customers);
  return { ...widest, k: Math.min(k, widest.k) };
}

export function describeTrimmed(objective: Trimmed, customers: number): string {
  const { skip, k } = objective;
  if (k === 1) {
    const percent = Math.floor((100 * (customers - skip)) / customers);
    return `The cost that ${formatCount(customers - skip)} of ${formatCount(customers)} stay within: ${percent}%.`;
  }
  const counted = countsAllOthers(objective, customers) ? "the rest" : `the next ${formatCount(k)}`;
  return `Ignore the worst few, and add up ${counted}.`;
}
