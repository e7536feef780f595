import type { Objective } from "./types.js";

/** The first rank whose weight exceeds the one before it, or -1. */
export const firstRise = (lambda: number[]) =>
  lambda.findIndex((weight, rank) => weight > (lambda[rank - 1] ?? weight));

/** Whether some cost weighs more than a larger one, so that the ordered median is not convex. */
export function lambdaRises(objective: Objective): boolean {
  if (objective.type === "trimmed") return objective.skip > 0;
  return objective.type === "general" && firstRise(objective.lambda) >= 0;
}
