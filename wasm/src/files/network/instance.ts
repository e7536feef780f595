// From a graph that is a tree to an instance, with a problem to start from.

import { parseInstance } from "../../instance/parse.js";
import type { Instance } from "../../instance/types.js";
import { isRecord } from "../../instance/wording.js";
import { type ImportState, note } from "../shared/import-state.js";
import type { Reading } from "../shared/table.js";
import type { Assembly } from "./assemble.js";
import { idOf, kept, totalLength } from "./graph.js";

export const DEFAULT_OBJECTIVE_NOTE = "Chose the median objective by default.";
export const DEFAULT_MODEL_NOTE = "Chose the tactical model by default, with a budget of";

/** The nearest to a fifth of `length` among 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8 times a power of ten. */
function roundBudget(length: number): number {
  const [digits, exponent] = (length / 5).toExponential().split("e").map(Number);
  const miss = (round: number) => Math.abs(round - (digits ?? 0));
  const [nearest] = [0, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].sort((a, b) => miss(a) - miss(b));
  return Number(`${nearest}e${exponent}`);
}

export function toInstance(state: ImportState, assembly: Assembly, readings: Reading[]): Instance {
  const { graph, order, isGeographic } = assembly;
  const edges = kept(graph.edges);
  const source = readings.find(({ tables }) => tables.some((t) => t === graph.edges[0]?.table));
  const { problem, title } = source ?? readings[0] ?? {};
  const own = isRecord(problem) ? { ...problem } : {};
  if (edges.length < graph.edges.length && isRecord(own.existing) && own.existing.segments) {
    own.existing = { ...own.existing, segments: undefined };
    note(state, "Dropped the existing segments, since the edges that they count have changed.");
  }
  const budget = roundBudget(totalLength(edges)) || 0;
  if (!own.objective) note(state, DEFAULT_OBJECTIVE_NOTE);
  if (!own.model) note(state, `${DEFAULT_MODEL_NOTE} ${budget}, near a fifth of the length.`);
  return parseInstance({
    version: 1,
    ...(title && { title }),
    ...(isGeographic && { meta: { coordinates: "geographic" } }),
    objective: { type: "median" },
    model: { type: "tactical", discrete: false, budget },
    ...own,
    nodes: kept(order).map(({ id, weight, label, x, y }) => ({
      id,
      ...(weight !== undefined && { weight }),
      ...(label !== undefined && { label }),
      ...(x !== undefined && { x, y }),
    })),
    edges: edges.map(({ from, to, length }) => ({
      from: idOf(graph, from),
      to: idOf(graph, to),
      length,
    })),
  });
}
