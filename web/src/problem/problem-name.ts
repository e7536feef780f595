import type { Instance, Model, Objective } from "trunkline";
import { formatNumber } from "../basics/format.ts";
import { OBJECTIVES } from "./objectives.ts";

export function objectiveName(objective: Objective): string {
  if (objective.type === "k-centrum") return `${objective.k}-centrum`;
  if (objective.type === "trimmed" && objective.k > 1) {
    return `trimmed ${objective.skip}/${objective.k}`;
  }
  if (objective.type === "trimmed") return `quantile, skip ${objective.skip}`;
  const { term } = OBJECTIVES[objective.type];
  if (objective.type === "centdian") return `${term} ${formatNumber(objective.gamma)}`;
  if (objective.type !== "two-level") return term;
  return `${term} ${[objective.k, objective.a, objective.b].map(formatNumber).join("/")}`;
}

/** Nothing if the line may be any tree. */
export function limitName({ maxEnds }: Model, atMost = "at most"): string | undefined {
  if (maxEnds === undefined) return undefined;
  return maxEnds === 2 ? "path" : `${atMost} ${maxEnds} ends`;
}

/** Enough to tell a pinned problem from the current one. */
export function problemName({ objective, model }: Instance): string {
  const parts = [objectiveName(objective), model.discrete ? "discrete" : "continuous"];
  if (model.type === "tactical") parts.push(`budget ${formatNumber(model.budget)}`);
  else parts.push(`α = ${formatNumber(model.alpha)}`);
  if (model.type === "strategic" && model.beta) parts.push(`β = ${formatNumber(model.beta)}`);
  if (model.root !== undefined) parts.push(`root ${model.root}`);
  return [...parts, limitName(model)].filter(Boolean).join(", ");
}
