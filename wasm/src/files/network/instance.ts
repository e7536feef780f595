// From a connected graph to an instance, with a problem to start from.

import { checkInstance } from "../../instance/parse.js";
import type { Instance, Model, TreeNode } from "../../instance/types.js";
import { isRecord } from "../../instance/wording.js";
import { allowCycles } from "../shared/cycles.js";
import { type ImportState, note } from "../shared/import-state.js";
import type { Reading } from "../shared/table.js";
import type { Assembly } from "./assemble.js";
import { geographyOf } from "./geography.js";
import { type Graph, type GraphNode, idOf, isTree, kept, totalLength } from "./graph.js";
import { minimumSpanningTree } from "./spanning.js";

export const DEFAULT_OBJECTIVE_NOTE = "Chose the median objective by default.";
export const DEFAULT_MODEL_NOTE = "Chose the tactical model by default, with a budget of";

/** The nearest to a fifth of `length` among 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8 times a power of ten. */
function roundBudget(length: number): number {
  const [digits, exponent] = (length / 5).toExponential().split("e").map(Number);
  const miss = (round: number) => Math.abs(round - (digits ?? 0));
  const [nearest] = [0, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].sort((a, b) => miss(a) - miss(b));
  return Number(`${nearest}e${exponent}`);
}

function defaultModel(state: ImportState, graph: Graph): Model {
  // No facility is longer than a spanning tree, however dense the network.
  const [edges, whole] = isTree(graph)
    ? [kept(graph.edges), "the length"]
    : [[...minimumSpanningTree(graph)], "the length that joins all nodes"];
  const budget = roundBudget(totalLength(edges)) || 0;
  note(state, `${DEFAULT_MODEL_NOTE} ${budget}, near a fifth of ${whole}.`);
  return { type: "tactical", discrete: false, budget };
}

/** All of an instance but its nodes and edges, unchecked. */
function problemOf(state: ImportState, { graph, axes }: Assembly, source?: Reading) {
  const own = isRecord(source?.problem) ? { ...source.problem } : {};
  const isWhole = graph.edges.every(({ isKept }) => isKept);
  if (!isWhole && isRecord(own.existing) && own.existing.segments) {
    own.existing = { ...own.existing, segments: undefined };
    note(state, "Dropped the existing segments, since the edges that they count have changed.");
  }
  if (own.cycles === true && !state.options.keepCycles) delete own.cycles;
  if (!own.objective) note(state, DEFAULT_OBJECTIVE_NOTE);
  const problem: Record<string, unknown> = {
    version: 1,
    ...(source?.title && { title: source.title }),
    ...(axes?.kind === "geographic" && { meta: { coordinates: "geographic" } }),
    objective: { type: "median" },
    model: own.model || defaultModel(state, graph),
    ...own,
  };
  if (isTree(graph)) return problem;
  const { fields, notes } = allowCycles(problem);
  for (const sentence of notes) note(state, sentence);
  return fields;
}

function toNode({ id, weight, label, x, y }: GraphNode): TreeNode {
  const node: TreeNode = weight === undefined ? { id } : { id, weight };
  if (label !== undefined) node.label = label;
  if (x !== undefined) {
    node.x = x;
    node.y = y;
  }
  return node;
}

/** `source` gave the edges. `edgesLeftOut` were given up for the sake of a tree. */
export function toInstance(
  state: ImportState,
  assembly: Assembly,
  source: Reading | undefined,
  edgesLeftOut: number,
): Instance {
  const { graph, order } = assembly;
  const problem: Record<string, unknown> = problemOf(state, assembly, source);
  const { meta = {} } = problem;
  // Each id is one text wherever it stands, so there is nothing to respell or to copy.
  return checkInstance({
    ...geographyOf(assembly),
    ...problem,
    ...(edgesLeftOut > 0 &&
      isRecord(meta) && { meta: { ...meta, spanningTree: { edgesLeftOut } } }),
    nodes: kept(order).map(toNode),
    edges: kept(graph.edges).map(({ from, to, length }) => ({
      from: idOf(graph, from),
      to: idOf(graph, to),
      length,
    })),
  }).instance;
}
