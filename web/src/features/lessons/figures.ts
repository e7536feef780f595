// Names for what the solver returned, so that lessons can quote it and compare it.

import type { Assessment, Evaluation, Instance, Result, Step, Trace } from "trunkline";
import { item, sum } from "../../basics/arrays.ts";
import { isConvex } from "../../problem/convexity.ts";

export type Figures = Readonly<Record<string, number | string>>;
type Entry = readonly [name: string, figure: number | string];

export interface Priced {
  readonly instance: Instance;
  readonly evaluation: Evaluation & Partial<Result & Assessment>;
}

const key = (id: string | number) => String(id).replaceAll(" ", "");

/** `budget`, `alpha`, `k` and the like, as far as the problem has them. */
function parameters({ model, objective, cost }: Instance): Entry[] {
  return Object.entries({ ...cost, ...objective, ...model }).filter(
    (entry): entry is [string, number] => typeof entry[1] === "number",
  );
}

/** `cost.Mill` by name, and `cost.1` by rank from the dearest down. */
function customers({ instance, evaluation }: Priced): Entry[] {
  const { costs, distances, order } = evaluation.customers;
  const all =
    instance.customers?.map(({ label = "", weight }) => ({ id: label, weight })) ?? instance.nodes;
  return order.flatMap((customer, rank): Entry[] => {
    const { id, weight = 1 } = item(all, customer);
    return [
      [`weight.${key(id)}`, weight],
      [`distance.${key(id)}`, item(distances, customer)],
      [`cost.${key(id)}`, item(costs, customer)],
      [`cost.${rank + 1}`, item(costs, customer)],
      [`name.${rank + 1}`, String(id)],
      [`lambda.${rank + 1}`, item(evaluation.lambda, rank)],
    ];
  });
}

/** An edge goes by the name of its `to` node: `edge.Mill` is its length, `built.Mill` the line's part. */
function edges({ instance, evaluation }: Priced): Entry[] {
  const demands = evaluation.trace?.steps.find((step) => step.type === "demand")?.demands;
  return instance.edges.flatMap(({ to, length }, edge): Entry[] => {
    const parts = evaluation.facility.segments.filter((segment) => segment.edge === edge);
    return [
      [`edge.${key(to)}`, length],
      [`built.${key(to)}`, sum(parts.map(({ start, end }) => end - start))],
      ...(demands ? [[`demand.${key(to)}`, item(demands, edge)] as const] : []),
    ];
  });
}

function traced({ steps }: Trace): Entry[] {
  const rooted = steps.flatMap((step) => (step.type === "root" ? step.value : []));
  const count = (type: Step["type"]) => steps.filter((step) => step.type === type).length;
  return steps.flatMap((step): Entry[] => {
    switch (step.type) {
      case "root":
        return [["bestRooted", Math.min(...rooted)]];
      case "lp":
        return [
          ["threshold", item(step.thresholds, 0)],
          ["thresholds", step.thresholds.length],
          ["programs", count("lp")],
        ];
      case "table":
        return [
          ["r", step.r],
          ["tables", count("table")],
        ];
      case "dominating-set":
        return [["candidates", step.points.length]];
      default:
        return [];
    }
  });
}

/** Every figure of one priced facility, each as `owner.name`. Truths are 1 or 0. */
export function figuresOf(owner: string, priced: Priced): Figures {
  const { instance, evaluation } = priced;
  const { certificate, trace, statistics, ends, isFeasible = true } = evaluation;
  const entries: Entry[] = [
    ["value", evaluation.value],
    ["travel", evaluation.transportCost],
    ["total", sum(evaluation.customers.costs)],
    ["length", evaluation.length],
    ["diameter", evaluation.diameter],
    ["nodes", evaluation.facility.nodes.length],
    ["customers", evaluation.lambda.length],
    ["feasible", Number(isFeasible)],
    ["discrete", Number(instance.model.discrete ?? false)],
    ["convex", Number(isConvex(instance))],
    ...(ends === undefined ? [] : [["ends", ends] as const]),
    ...(certificate ? [["slope", certificate.alpha] as const] : []),
    ...(statistics ? [["iterations", statistics.iterations] as const] : []),
    ...parameters(instance),
    ...customers(priced),
    ...edges(priced),
    ...(trace ? traced(trace) : []),
  ];
  return Object.fromEntries(entries.map(([name, figure]) => [`${owner}.${name}`, figure]));
}
