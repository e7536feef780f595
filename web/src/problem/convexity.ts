// What takes a problem beyond the convex case of Puerto and Tamir (2005).

import { hasCycles, type Instance, lambdaRises } from "trunkline";

/** The first rank, from 0, that weighs more than the one before it, or -1. */
export const firstRise = (lambda: readonly number[]) =>
  lambda.findIndex((weight, rank) => weight > (lambda[rank - 1] ?? weight));

export const isConvex = ({ objective, model }: Instance) =>
  model.maxEnds === undefined && !lambdaRises(objective);

/** Whether even a small instance may have a good line long before it has a proof. */
export const isHard = (instance: Instance) => hasCycles(instance) || !isConvex(instance);
