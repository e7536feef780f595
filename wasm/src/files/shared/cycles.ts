// What a network that keeps its cycles asks of the problem on it.

import { isRecord } from "../../instance/wording.js";

/** As in core/src/cycles/solve_cycles.cpp. */
export const MOST_WITH_CYCLES = { nodes: 20_000, edges: 60_000 };

/** A sentence on why the solver would refuse a network with cycles of this size, if it would. */
export function excessWithCycles(size: typeof MOST_WITH_CYCLES): string | undefined {
  const things = (["nodes", "edges"] as const).find((key) => size[key] > MOST_WITH_CYCLES[key]);
  if (!things) return undefined;
  const [most, count] = [MOST_WITH_CYCLES, size].map((of) => of[things].toLocaleString("en-US"));
  return (
    `Cycles can be kept in a network of at most ${most} ${things}, and this one has ${count}. ` +
    "Use a part of it, or take a spanning tree, which may be far larger."
  );
}

const DISCRETE_NOTE = "The facility is made of whole edges, since the network has cycles.";

/** The fields of an instance, unchecked, changed so that it can be solved with cycles. */
export function allowCycles(fields: Record<string, unknown>) {
  const { model } = fields;
  if (!isRecord(model)) return { fields: { ...fields, cycles: true }, notes: [] };
  const { beta, ...rest } = model;
  const notes = [
    ...(model.discrete ? [] : [DISCRETE_NOTE]),
    ...(beta ? [`Left out beta = ${beta}: the diameter can be priced only on a tree.`] : []),
  ];
  return { fields: { ...fields, cycles: true, model: { ...rest, discrete: true } }, notes };
}
