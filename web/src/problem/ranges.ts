import { type CostFunction, hasCycles, type Instance, type Model, type NodeId } from "trunkline";
import { item, sum } from "../basics/arrays.ts";
import { createPartition } from "../basics/partition.ts";
import { customersOf } from "./objectives.ts";

/** A slider's travel. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const FEWEST_STEPS = 120;

/** Drops the binary noise of arithmetic on short decimals, such as 3 × 0.1. */
const tidy = (value: number) => Number(value.toPrecision(12));

/** From 0 to at least `limit`, in round steps. */
export function rangeUpTo(limit: number): Range {
  const top = limit > 1e-300 ? Math.min(limit, 1e300) : 1;
  const power = 10 ** Math.floor(Math.log10(top / FEWEST_STEPS));
  const factor = [5, 2].find((multiple) => multiple * power <= top / FEWEST_STEPS) ?? 1;
  const step = tidy(factor * power);
  return { min: 0, max: tidy(Math.ceil(tidy(top / step)) * step), step };
}

/** The slider's stop nearest to a share of its travel. */
export function stopAt({ max, step }: Range, share: number): number {
  return tidy(Math.round((max * share) / step) * step);
}

export const stopsOf = ({ max, step }: Range) =>
  Array.from({ length: Math.round(max / step) + 1 }, (_, index) => tidy(index * step));

/** What the main slider sets: the budget, or α. */
export const amountOf = (model: Model) => (model.type === "tactical" ? model.budget : model.alpha);

export const withAmount = (model: Model, amount: number): Model =>
  model.type === "tactical" ? { ...model, budget: amount } : { ...model, alpha: amount };

export function totalLength(edges: Instance["edges"]): number {
  return sum(edges.map((edge) => edge.length));
}

/**
 * No longer line is of use: the shortest tree that reaches every node, by Kruskal's method. A line
 * with few ends may have to go round about, so then it is the longest such tree.
 */
export function usefulLength(
  network: Pick<Instance, "nodes" | "edges">,
  hasFewEnds: boolean,
): number {
  if (!hasCycles(network)) return totalLength(network.edges);
  const indices = new Map<NodeId, number>(network.nodes.map(({ id }, node) => [id, node]));
  const parts = createPartition(indices.size);
  const sorted = network.edges.toSorted((a, b) => a.length - b.length);
  if (hasFewEnds) sorted.reverse();
  return totalLength(
    sorted.filter(({ from, to }) => parts.join(indices.get(from) ?? 0, indices.get(to) ?? 0)),
  );
}

/** Roughly the most that a unit of line saves a customer of weight 1, on a tree of these edges. */
function steepness(cost: CostFunction, edgeCount: number, meanLength: number): number {
  if (cost.type === "cover") return 1 / meanLength;
  if (cost.type === "piecewise") {
    const [[, least], [, most]] = [item(cost.points, 0), item(cost.points, cost.points.length - 1)];
    return (most - least) / meanLength;
  }
  const distance = cost.exponent > 1 ? meanLength * Math.sqrt(edgeCount) : meanLength;
  return Math.max(cost.exponent, 1) * distance ** (cost.exponent - 1);
}

/**
 * Up to a price at which no edge is worth building: the most demand that can cross one. With cost
 * functions that is only an estimate. Without `lambda`, all ranks count 1.
 */
export function priceRange(instance: Instance, lambda: readonly number[] | undefined): Range {
  const { edges, model } = instance;
  const meanLength = totalLength(edges) / edges.length || 1;
  const weights = customersOf(instance)
    .map(({ weight = 1, cost = instance.cost }) =>
      cost ? weight * steepness(cost, edges.length, meanLength) : weight,
    )
    .sort((a, b) => b - a);
  // Where λ rises, the heaviest customer may yet hold the rank that weighs most.
  const falling = lambda?.toSorted((a, b) => b - a);
  const demand = sum(weights.map((weight, rank) => weight * (falling?.[rank] ?? 1)));
  if (model.root !== undefined) return rangeUpTo(demand);
  // A free facility can give up its lighter end. If it must end at nodes, that end has at most half
  // of the weight, but may hold all of the top ranks.
  if (!model.discrete) return rangeUpTo(demand / 2);
  return rangeUpTo(Math.min(demand, ((falling?.[0] ?? 1) * sum(weights)) / 2));
}
