// Checks on numbers that depend on other numbers.

import type { Path } from "../error.js";
import { firstRise } from "./lambda.js";
import type { CostFunction, Instance, Segment } from "./types.js";
import { invalidAt } from "./wording.js";

/** Leaves the solver room to add and scale totals without reaching infinity. */
const LARGEST_TOTAL = 1e300;

const NO_RISE =
  'λ must not increase. It weighs the costs from the largest down; if it is meant to rise, use the objective "general".';

/** Returns the largest λ. */
function checkObjective(instance: Instance): number {
  const { objective } = instance;
  const count = (instance.customers ?? instance.nodes).length;
  const fault = (path: Path, text: string) => invalidAt(instance, ["objective", ...path], text);
  if ("k" in objective && objective.k > count) {
    throw fault(["k"], `must be at most ${count}, the number of customers, but is ${objective.k}.`);
  }
  if (objective.type === "trimmed" && objective.skip + objective.k > count) {
    const { skip, k } = objective;
    const reason = `skip + k cannot exceed ${count}, the number of customers`;
    throw fault(["skip"], `must be at most ${count - k} with k = ${k}, but is ${skip}: ${reason}.`);
  }
  if (objective.type === "two-level") {
    const { a, b } = objective;
    if (b > a) throw fault(["b"], `must be at most a = ${a}, but is ${b}: ${NO_RISE}`);
    return a;
  }
  if (!("lambda" in objective)) return 1;
  const { lambda } = objective;
  if (lambda.length > count) {
    throw fault(["lambda"], `has ${lambda.length} entries, but there are only ${count} customers.`);
  }
  const rise = objective.type === "custom" ? firstRise(lambda) : -1;
  if (rise >= 0) {
    throw fault(["lambda", rise], `is ${lambda[rise]}, after ${lambda[rise - 1]}: ${NO_RISE}`);
  }
  return lambda.reduce((largest, value) => Math.max(largest, value), 0);
}

function checkCost(instance: Instance, cost: CostFunction | undefined, owner: Path): void {
  if (cost?.type !== "piecewise") return;
  cost.points.forEach(([distance, value], index) => {
    const before = cost.points[index - 1];
    if (!before || (distance > before[0] && value >= before[1])) return;
    const complaint =
      distance > before[0]
        ? `has the cost ${value}, after ${before[1]}: costs must not decrease.`
        : `has the distance ${distance}, after ${before[0]}: distances must increase.`;
    throw invalidAt(instance, [...owner, "cost", "points", index], complaint);
  });
}

export function checkSegments(instance: Instance, segments: Segment[], owner: string): void {
  segments.forEach(({ edge, start, end }, index) => {
    const fault = (field: string, complaint: string) =>
      invalidAt(instance, [owner, "segments", index, field], complaint);
    const length = instance.edges[edge]?.length;
    if (length === undefined) {
      throw fault("edge", `is ${edge}, but there are ${instance.edges.length}, counted from 0.`);
    }
    if (start > end) throw fault("start", `must be at most end = ${end}, but is ${start}.`);
    if (end > length) throw fault("end", `is ${end}, past the edge's length of ${length}.`);
  });
}

function ceilingOf(cost: CostFunction | undefined, distance: number): number {
  if (cost?.type === "power") return distance ** cost.exponent;
  if (cost?.type === "piecewise") return cost.points.at(-1)?.[1] ?? 0;
  return cost ? 1 : distance;
}

/** Every number may be finite while their sums and products are not. */
function checkTotals(instance: Instance, largestLambda: number): void {
  const tooLarge = (path: Path, what: string) => {
    const complaint = `is too large: ${what} could exceed ${LARGEST_TOTAL}. Use larger units.`;
    return invalidAt(instance, path, complaint);
  };
  const limit = (total: number, path: Path, what: string) => {
    if (!(total <= LARGEST_TOTAL)) throw tooLarge(path, what);
  };
  const { edges } = instance;
  let length = 0;
  for (let index = 0; index < edges.length; index++) {
    length += edges[index]?.length ?? 0;
    if (length > LARGEST_TOTAL) throw tooLarge(["edges", index, "length"], "the total length");
  }
  const list = instance.customers ? "customers" : "nodes";
  const payers = instance.customers ?? instance.nodes;
  let total = 0;
  for (let index = 0; index < payers.length; index++) {
    const payer = payers[index];
    total +=
      (payer?.weight ?? 1) * Math.max(1, length, ceilingOf(payer?.cost ?? instance.cost, length));
    if (total <= LARGEST_TOTAL) continue;
    throw tooLarge([list, index], "with its weight and cost, the total cost");
  }
  limit(total * largestLambda, ["objective"], "the ordered median");
  if (instance.model.type === "strategic") {
    limit(instance.model.alpha * length, ["model", "alpha"], "the cost of building");
    limit((instance.model.beta ?? 0) * length, ["model", "beta"], "the cost of the diameter");
  }
}

export function checkRanges(instance: Instance): void {
  const largestLambda = checkObjective(instance);
  checkCost(instance, instance.cost, []);
  for (const list of ["nodes", "customers"] as const) {
    instance[list]?.forEach(({ cost }, index) => {
      if (cost) checkCost(instance, cost, [list, index]);
    });
  }
  checkSegments(instance, instance.existing?.segments ?? [], "existing");
  checkTotals(instance, largestLambda);
}
