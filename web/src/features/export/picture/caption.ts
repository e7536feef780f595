import { edgesLeftOut, type Instance, type Result } from "trunkline";
import { formatNumber } from "../../../basics/format.ts";
import { limitName } from "../../../problem/problem-name.ts";

/** The problem and its answer as phrases, so that a picture says what it shows. */
export function captionOf(instance: Instance, result: Result): string {
  const { objective, model } = instance;
  const parameters = [
    "skip" in objective && `skip = ${objective.skip}`,
    "k" in objective && `k = ${objective.k}`,
    "gamma" in objective && `γ = ${formatNumber(objective.gamma)}`,
    "a" in objective && `a = ${formatNumber(objective.a)}, b = ${formatNumber(objective.b)}`,
  ];
  const verdict = result.status === "optimal" ? "proven optimal" : "not proven optimal";
  return [
    [`Objective: ${objective.type}`, ...parameters].filter(Boolean).join(", "),
    model.discrete ? "whole edges" : "partial edges",
    limitName(model),
    model.type === "tactical"
      ? `budget ${formatNumber(model.budget)}`
      : `α = ${formatNumber(model.alpha)}${model.beta ? `, β = ${formatNumber(model.beta)}` : ""}`,
    edgesLeftOut(instance) > 0 && "on a spanning tree",
    `length ${formatNumber(result.length)}`,
    `value ${formatNumber(result.value)}, ${verdict}`,
  ]
    .filter(Boolean)
    .join(" · ");
}
