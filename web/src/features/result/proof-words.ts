// Why an answer is optimal, in words that follow the route which proved it.

import { type DemandStep, hasCycles, lambdaRises } from "trunkline";
import { formatBrief, formatCount } from "../../basics/format.ts";
import { isConvex } from "../../problem/convexity.ts";
import type { Answer } from "../../state/solution.ts";

/** Whether prices prove it. Beyond the convex case, only a certificate says that there are any. */
export function isProvenByPrices({ instance, result }: Answer): boolean {
  if (instance.model.discrete || lambdaRises(instance.objective)) return false;
  return isConvex(instance) || result.certificate !== undefined;
}

export function explainDemand({ instance }: Answer, { alpha }: DemandStep): string {
  const demand = instance.objective.type === "median" ? "demand" : "λ-weighted demand";
  const price = instance.model.type === "tactical" ? "its shadow price" : "its price";
  const anyShape = instance.model.maxEnds === undefined ? "" : ", whatever its ends";
  return `Each tag is the ${demand} that must walk an edge unless it is built. Building a unit of length costs ${price}, α\u00a0=\u00a0${formatBrief(alpha)}. This line takes the cheaper of the two on every edge, so none can do better${anyShape}.`;
}

function explainTips({ instance, result: { statistics } }: Answer): string {
  if (statistics.nodes <= 1) {
    return "The problem is not convex, but one bound was enough: it charges each customer alone, and no allowed line is charged less.";
  }
  const ranks = lambdaRises(instance.objective) ? " and who pays most" : "";
  return `The problem is not convex, so all lines were split into ${formatCount(statistics.nodes)} cases, by their reach${ranks}. Each was solved, or ruled out by a bound.`;
}

function explainRoute(answer: Answer): string {
  const { method, statistics } = answer.result;
  if (method === "tip-search") return explainTips(answer);
  if (method === "branch-and-cut") {
    const bound = "charges each customer for every ring around it that the line misses";
    return statistics.nodes > 1
      ? `Branch and cut split all lines into ${formatCount(statistics.nodes)} subproblems. None holds a cheaper one, by a bound that ${bound}.`
      : `Branch and cut needed no branching. No line is cheaper, by a bound that ${bound}.`;
  }
  if (method === "branch-and-bound" && statistics.nodes > 1) {
    return `Branch and bound split all lines of whole edges into ${formatCount(statistics.nodes)} subproblems. Each was solved or ruled out by its own lower bound, and none holds a cheaper line.`;
  }
  const lines = answer.instance.model.discrete ? "line of whole edges" : "line";
  return `The search found a lower bound that holds for every allowed ${lines}. This line meets it, so anything cheaper is ruled out.`;
}

export function explainSearch(answer: Answer): string {
  const { instance, result } = answer;
  // On a tree, the other routes know nothing of ends: they found the free optimum, and it fits.
  const isFreeOptimum =
    instance.model.maxEnds !== undefined && !hasCycles(instance) && result.method !== "tip-search";
  const lead = "The best free tree keeps to the limit. ";
  return (isFreeOptimum ? lead : "") + explainRoute(answer);
}
