import type { CheckedInstance } from "../instance/parse.js";
import type { CostFunction, Instance, Segment } from "../instance/types.js";
import type { CoreFacility, CoreProblem } from "./core-types.js";

/** As CostKind in wasm/bindings/read_problem.cpp. */
const COST_KINDS = { distance: 0, power: 1, cover: 2, piecewise: 3 };

/** Several times faster than Float64Array.from with a mapping function. */
function floats<Item>(items: Item[], pick: (item: Item) => number): Float64Array {
  const values = new Float64Array(items.length);
  items.forEach((item, index) => {
    values[index] = pick(item);
  });
  return values;
}

function offsetsOf(rows: number[][]): Int32Array {
  let end = 0;
  const offsets = new Int32Array(rows.length + 1);
  rows.forEach((row, index) => {
    end += row.length;
    offsets[index + 1] = end;
  });
  return offsets;
}

function parametersOf(cost: CostFunction | undefined): number[] {
  if (cost?.type === "power") return [cost.exponent];
  if (cost?.type === "cover") return [cost.radius];
  return cost?.points.flat() ?? [];
}

/** None, one for all, or one for each customer. */
function costsOf({ nodes, customers, cost }: Instance): (CostFunction | undefined)[] {
  const payers = customers ?? nodes;
  if (payers.some((payer) => payer.cost)) return payers.map((payer) => payer.cost ?? cost);
  return cost ? [cost] : [];
}

export function toCoreFacility(nodes: number[], segments: Segment[]): CoreFacility {
  return {
    nodes: new Int32Array(nodes),
    edges: new Int32Array(segments.map(({ edge }) => edge)),
    starts: floats(segments, ({ start }) => start),
    ends: floats(segments, ({ end }) => end),
  };
}

function toDemand({ instance, references }: CheckedInstance): CoreProblem["demand"] {
  const { groups, existingNodes } = references;
  const costs = costsOf(instance);
  const parameters = costs.map(parametersOf);
  const payers: { weight?: number }[] = instance.customers ?? instance.nodes;
  return {
    weights: floats(payers, ({ weight = 1 }) => weight),
    groups: { offsets: offsetsOf(groups), values: new Int32Array(groups.flat()) },
    costKinds: new Int32Array(costs.map((cost) => COST_KINDS[cost?.type ?? "distance"])),
    costParameters: { offsets: offsetsOf(parameters), values: new Float64Array(parameters.flat()) },
    existing: toCoreFacility(existingNodes, instance.existing?.segments ?? []),
  };
}

export function toCoreProblem(checked: CheckedInstance): CoreProblem {
  const { nodes, edges, objective, model } = checked.instance;
  const { from, to, root } = checked.references;
  return {
    network: { nodeCount: nodes.length, from, to, lengths: floats(edges, ({ length }) => length) },
    demand: toDemand(checked),
    objective:
      "lambda" in objective
        ? { ...objective, lambda: new Float64Array(objective.lambda) }
        : objective,
    model: {
      type: model.type,
      discrete: model.discrete ?? false,
      root,
      budget: model.type === "tactical" ? model.budget : 0,
      alpha: model.type === "strategic" ? model.alpha : 0,
      beta: model.type === "strategic" ? (model.beta ?? 0) : 0,
      // The core's integers have 32 bits, and no facility has more ends than the network has nodes.
      maxEnds: model.maxEnds && Math.min(model.maxEnds, Math.max(2, nodes.length)),
    },
  };
}
