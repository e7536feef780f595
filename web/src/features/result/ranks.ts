import { item, largest } from "../../basics/arrays.ts";
import { formatBrief, formatCount } from "../../basics/format.ts";
import { skippedRanks } from "../../drawing/counting.ts";
import { firstRise } from "../../problem/convexity.ts";

/** So few bars are wide enough to read, whatever they show. */
const MOST_CHARTED_IN_FULL = 60;

/**
 * How many ranks the cost bars show. Customers without weight never pay, and in a real network
 * they can be most of the nodes, which would squeeze all the bars into a corner.
 */
export function chartedRanks(customers: readonly { weight?: number | undefined }[]): number {
  if (customers.length <= MOST_CHARTED_IN_FULL) return customers.length;
  return customers.filter(({ weight }) => weight !== 0).length || customers.length;
}

/** The shape of λ over the ranks that are charted. */
export function describeLambda(lambda: readonly number[], shown: number): string {
  const skipped = skippedRanks(lambda);
  if (skipped.length > 0) {
    const count = formatCount(skipped.length);
    if (skipped.at(-1) !== skipped.length - 1) return `λ = 0 leaves out ${count} in between`;
    return skipped.length > 1 ? `The worst ${count} are left out` : "The worst is left out";
  }
  const charted = lambda.slice(0, shown);
  const rise = firstRise(charted);
  if (rise >= 0) {
    return `λ rises at rank ${formatCount(rise + 1)}; its largest is ${formatBrief(largest(charted))}`;
  }
  const [first, last] = [item(lambda, 0), item(lambda, shown - 1)].map(formatBrief);
  return first === last ? `Each counts with λ = ${first}` : `λ falls from ${first} to ${last}`;
}
