// λ as the page shows and edits it. Ranks count from 0, the largest cost.

import type { Objective } from "trunkline";
import { largest } from "../basics/arrays.ts";

const MOST_BARS = 32;
/** Leaves room to raise a weight of 1. */
const LOWEST_CEILING = 1.25;
const STEPS_TO_CEILING = 25;

/** The ranks from `first` up to, but not including, `end`. */
export interface Bar {
  readonly first: number;
  readonly end: number;
}

/** The heights that bars can be given. */
export interface Scale {
  readonly ceiling: number;
  readonly step: number;
}

function weightAt(objective: Objective, rank: number, customers: number): number {
  switch (objective.type) {
    case "median":
      return 1;
    case "center":
      return rank === 0 ? 1 : 0;
    case "k-centrum":
      return rank < objective.k ? 1 : 0;
    case "centdian":
      return rank === 0 ? 1 : 1 - objective.gamma;
    case "two-level":
      return rank < objective.k ? objective.a : objective.b;
    case "linear":
      return (customers - rank) / customers;
    case "trimmed":
      return rank >= objective.skip && rank < objective.skip + objective.k ? 1 : 0;
    case "custom":
    case "general":
      return objective.lambda[rank] ?? 0;
  }
}

/** A result has λ too, but the controls must not wait for a solve, or depend on its success. */
export function lambdaOf(objective: Objective, customers: number): number[] {
  return Array.from({ length: customers }, (_, rank) => weightAt(objective, rank, customers));
}

/** One bar a rank while they fit. Beyond that, the first rank's and then even shares of the rest. */
export function barsFor(customers: number): Bar[] {
  const count = Math.min(customers, MOST_BARS);
  const startOf = (bar: number) =>
    bar <= 1 ? bar : 1 + Math.round(((bar - 1) * (customers - 1)) / (count - 1));
  return Array.from({ length: count }, (_, bar) => ({
    first: startOf(bar),
    end: startOf(bar + 1),
  }));
}

/** The largest weight among its ranks, so that the one rank of a quantile shows. */
export const heightOfBar = (lambda: readonly number[], { first, end }: Bar) =>
  largest(lambda.slice(first, end));

/** The ceiling doubles when λ reaches it, so that small changes leave the scale alone. */
export function scaleFor(lambda: readonly number[]): Scale {
  const doublings = Math.max(Math.floor(Math.log2(largest(lambda) / LOWEST_CEILING)) + 1, 0);
  const ceiling = Math.min(LOWEST_CEILING * 2 ** doublings, Number.MAX_VALUE);
  return { ceiling, step: ceiling / STEPS_TO_CEILING };
}

/** The step of a scale that is nearest to a height. */
export function snap(height: number, { ceiling, step }: Scale): number {
  const steps = Math.round(Math.min(Math.max(height, 0), ceiling) / step);
  return Number((steps * step).toPrecision(12));
}

/** Whether its bars move one by one, so that λ may rise. */
export const hasFreeBars = ({ type }: Objective) => type === "general" || type === "trimmed";

/** Without the zeros at the end, which go without saying. */
function spelt(type: "custom" | "general", lambda: readonly number[]): Objective {
  const lastPositive = lambda.findLastIndex((weight) => weight > 0);
  return { type, lambda: lambda.slice(0, Math.max(lastPositive + 1, 1)) };
}

/** The same λ, with bars that are free. */
export const freed = (lambda: readonly number[]) => spelt("general", lambda);

/** The lowest λ that never rises and is nowhere below this one. */
export function tied(lambda: readonly number[]): Objective {
  let highest = 0;
  const fromLast = lambda.toReversed().map((weight) => {
    highest = Math.max(highest, weight);
    return highest;
  });
  return spelt("custom", fromLast.reverse());
}

/** Sets a bar, which pushes earlier ranks up and later ones down to keep λ non-increasing. */
export function withBar(lambda: readonly number[], bar: Bar, height: number): Objective {
  const pushed = lambda.map((weight, rank) => {
    if (rank < bar.first) return Math.max(weight, height);
    return rank < bar.end ? height : Math.min(weight, height);
  });
  return spelt("custom", pushed);
}

/** Sets a bar, and leaves the others. */
export const withFreeBar = (lambda: readonly number[], bar: Bar, height: number) =>
  freed([...lambda].fill(height, bar.first, bar.end));
