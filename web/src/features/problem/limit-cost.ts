import type { Result } from "trunkline";
import { formatNumber, formatShare, formatShareBound } from "../../basics/format.ts";
import { areEqual } from "../../problem/sameness.ts";

type Bounds = Pick<Result, "status" | "value" | "lowerBound">;

/** What a limit on ends adds to the optimum. It claims no more than the two searches have proven. */
export function describeLimitCost(limited: Bounds, free: Bounds): string {
  const isProven = limited.status === "optimal" && free.status === "optimal";
  const least = free.status === "optimal" ? free.value : free.lowerBound;
  if (limited.value <= least || areEqual(limited.value, least)) {
    return "The limit costs nothing: no tree does better.";
  }
  if (free.value === 0) return "Without the limit, the cost would be 0.";
  if (least <= 0) return `Without the limit, a tree costs ${formatNumber(free.value)} or less.`;
  const share = limited.value / least - 1;
  return isProven
    ? `The limit adds ${formatShare(share)} to the free tree’s ${formatNumber(least)}.`
    : `The limit adds at most ${formatShareBound(share)} to the free tree.`;
}
