// An attempt's standing, in words.

import type { Assessment, Evaluation, Instance, Model, Result } from "trunkline";
import {
  formatBrief,
  formatCount,
  formatLowerBound,
  formatNumber,
  formatShare,
} from "../basics/format.ts";
import { leftOutCustomers } from "../drawing/counting.ts";
import { customerName } from "../problem/formula.ts";
import { areEqual } from "../problem/sameness.ts";

const MOST_NAMED = 6;

export function isOptimal(attempt: Assessment, best: Result): boolean {
  const isAsGood = attempt.value < best.value || areEqual(attempt.value, best.value);
  return attempt.isFeasible && best.status === "optimal" && isAsGood;
}

/** One sentence for each rule of the model that is broken. */
export function breaches(
  { fits, length, ends }: Assessment,
  model: Model,
  rootName = "",
): string[] {
  const excess = model.type === "tactical" ? length - model.budget : 0;
  const limit = model.maxEnds === 2 ? "a path has only 2" : `may have at most ${model.maxEnds}`;
  return [
    ...(fits.budget ? [] : [`Over the budget by ${formatBrief(excess)}.`]),
    ...(fits.root ? [] : [`It must reach ${rootName}.`]),
    ...(fits.wholeEdges ? [] : ["It must end at nodes."]),
    ...(fits.ends === false ? [`It has ${ends} ends, and ${limit}.`] : []),
  ];
}

/** Whose costs λ passes over, or nothing if nobody's. */
export function leftOutBy(evaluation: Evaluation, instance: Instance): string {
  const customers = leftOutCustomers(evaluation);
  const names = customers.slice(0, MOST_NAMED).map((index) => customerName(instance, index));
  const rest = customers.length - names.length;
  if (names.length === 0) return "";
  return `Left out: ${names.join(", ")}${rest > 0 ? ` and ${formatCount(rest)} more` : ""}.`;
}

export interface Verdict {
  readonly tone: "good" | "warn" | "plain";
  readonly title: string;
  readonly text: string;
}

/** Whatever it costs, a line for a changed problem earns no verdict on the one that was set. */
export const CHANGED_PROBLEM: Verdict = {
  tone: "warn",
  title: "Not comparable",
  text: "These figures are for the changed problem.",
};

export function verdictOn(attempt: Assessment, best: Result, subject = "Your line"): Verdict {
  if (!attempt.isFeasible) {
    const text = `${subject} breaks a rule of the problem, so its cost does not count.`;
    return { tone: "warn", title: "Not feasible", text };
  }
  if (isOptimal(attempt, best)) {
    return {
      tone: "good",
      title: "Optimal",
      text: "It is proven that no feasible line costs less.",
    };
  }
  const isProven = best.status === "optimal";
  const rival = isProven ? "the optimum" : "the best found";
  const caveat = isProven
    ? ""
    : ` The optimum is not proven; it is at least ${formatLowerBound(best.lowerBound)}.`;
  if (areEqual(attempt.value, best.value)) {
    return { tone: "plain", title: "As good as the best found", text: caveat.trim() };
  }
  const gap = Math.abs(attempt.value - best.value);
  const [side, amount] = attempt.value > best.value ? ["above", "more"] : ["below", "less"];
  const size = best.value > 0 ? formatShare(gap / best.value) : formatNumber(gap);
  return {
    tone: "plain",
    title: `${size} ${side} ${rival}`,
    text: `${subject} costs ${formatNumber(gap)} ${amount}.${caveat}`,
  };
}
