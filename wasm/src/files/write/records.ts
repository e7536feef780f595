// The attributes that every export gives to nodes and edges.

import { hasCycles } from "../../instance/topology.js";
import type { Instance } from "../../instance/types.js";
import { isRecord } from "../../instance/wording.js";
import type { Evaluation } from "../../solver/types.js";

export type Value = string | number | boolean | undefined;

export interface Field {
  name: string;
  /** One for each node, or for each edge. */
  values: Value[];
}

export function isGeographic({ meta }: Instance): boolean {
  return isRecord(meta) && meta.coordinates === "geographic";
}

const isUsed = ({ values }: Field) => values.some((value) => value !== undefined);

export function positionFields(instance: Instance): Field[] {
  const [x, y] = isGeographic(instance) ? ["longitude", "latitude"] : ["x", "y"];
  return [
    { name: x, values: instance.nodes.map((node) => node.x) },
    { name: y, values: instance.nodes.map((node) => node.y) },
  ].filter(isUsed);
}

export function demandFields({ nodes }: Instance): Field[] {
  return [
    { name: "label", values: nodes.map(({ label }) => label) },
    { name: "weight", values: nodes.map(({ weight = 1 }) => weight) },
  ].filter(isUsed);
}

export function nodeResultFields({ nodes, customers }: Instance, result?: Evaluation): Field[] {
  if (!result) return [];
  const covered = new Set(result.facility.nodes.map(String));
  const inFacility = {
    name: "in_facility",
    values: nodes.map(({ id }) => covered.has(String(id))),
  };
  // Distances and costs then belong to the customers, not to the nodes.
  if (customers) return [inFacility];
  const { distances, costs, order } = result.customers;
  const ranks = nodes.map(() => 0);
  order.forEach((node, rank) => {
    ranks[node] = rank;
  });
  return [
    inFacility,
    { name: "distance", values: distances },
    { name: "cost", values: costs },
    { name: "rank", values: ranks.map((rank) => rank + 1) },
    { name: "lambda", values: ranks.map((rank) => result.lambda[rank]) },
  ];
}

export function edgeFields({ edges }: Instance, result?: Evaluation): Field[] {
  const length = { name: "length", values: edges.map((edge) => edge.length) };
  if (!result) return [length];
  // A facility is connected, so it meets an edge in one segment at most.
  const byEdge = new Map(result.facility.segments.map((segment) => [segment.edge, segment]));
  const segments = edges.map((_, edge) => byEdge.get(edge));
  return [
    length,
    { name: "built", values: segments.map((s) => (s ? s.end - s.start : 0)) },
    { name: "built_start", values: segments.map((segment) => segment?.start) },
    { name: "built_end", values: segments.map((segment) => segment?.end) },
  ];
}

export function endFields({ edges }: Instance): Field[] {
  return [
    { name: "from", values: edges.map(({ from }) => from) },
    { name: "to", values: edges.map(({ to }) => to) },
  ];
}

/**
 * By edge, how many earlier ones join the same two nodes; nothing for none. With the ends, it names
 * an edge even after another program has reordered or turned them.
 */
export function parallelRanks(instance: Pick<Instance, "nodes" | "edges">): (number | undefined)[] {
  if (!hasCycles(instance)) return [];
  const counts = new Map<string, number>();
  return instance.edges.map(({ from, to }) => {
    const key = JSON.stringify([String(from), String(to)].sort());
    const earlier = counts.get(key);
    counts.set(key, (earlier ?? 0) + 1);
    return earlier;
  });
}

export const PARALLEL_FIELD = "parallel";

export function parallelFields(instance: Instance): Field[] {
  return [{ name: PARALLEL_FIELD, values: parallelRanks(instance) }].filter(isUsed);
}

export function idField({ nodes }: Instance): Field {
  return { name: "id", values: nodes.map(({ id }) => id) };
}

export function summaryOf(result: Evaluation & { status?: string; lowerBound?: number }) {
  const { status, value, lowerBound, transportCost, length, diameter, ends } = result;
  return { status, value, lowerBound, transportCost, length, diameter, ends };
}
