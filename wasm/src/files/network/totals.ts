// Demand that is cumulative: utilities often list at a junction all that flows through it.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import { figure } from "../shared/wording.js";
import { type Graph, hang, idOf, incidence, isTree, kept, totalDemand } from "./graph.js";

/** Totals are often rounded apart from their terms. */
const ROUNDING = 1e-3;

/** Each node's demand less its children's, seen from `root`; nothing if one would be negative. */
function subtractChildren(weights: number[], parents: Map<number, number>) {
  const own = [...weights];
  const children = weights.map(() => 0);
  for (const [node, parent] of parents) {
    if (parent < 0 || !weights[node]) continue;
    own[parent] = (own[parent] ?? 0) - (weights[node] ?? 0);
    children[parent] = (children[parent] ?? 0) + 1;
  }
  const rest = own.map((w, node) => (Math.abs(w) <= ROUNDING * (weights[node] ?? 0) ? 0 : w));
  if (rest.some((weight) => weight < 0)) return undefined;
  // Small trees fit by chance: it takes a few exact sums, or many that are never exceeded.
  const forks = children.filter((count) => count > 1).length;
  const terms = children.reduce((sum, count) => sum + count, 0);
  const areExact = children.every((count, node) => count === 0 || rest[node] === 0);
  return { own: rest, isTelling: areExact ? forks > 0 && terms > 3 : forks > 5 };
}

/** The graph must be connected. A doubt is a question if the demand was guessed, and else a note. */
export function settleTotals(state: ImportState, graph: Graph, isGuess: boolean): void {
  const { junctionDemand } = state.options;
  const weights = graph.nodes.map(({ weight = 0, isKept }) => (isKept ? weight : 0));
  const most = weights.reduce((a, b) => Math.max(a, b), 0);
  if (junctionDemand === "own" || most === 0) return;
  if (!isTree(graph)) {
    if (!junctionDemand) return;
    throw fault(
      "The junctions can hold totals only on a tree: with cycles, no node lies beyond another. " +
        "Leave out the edges that carry nothing, or take the demand as it is.",
    );
  }
  const around = incidence(graph);
  const beside = (node: number) =>
    (around[node] ?? []).reduce((sum, { from, to }) => sum + (weights[from + to - node] ?? 0), 0);
  const root = weights.findIndex((w, node) => w === most && beside(node) <= most * (1 + ROUNDING));
  const found = root < 0 ? undefined : subtractChildren(weights, hang(around, root));
  if (!found) {
    if (!junctionDemand) return;
    throw fault("The junctions cannot hold totals: one has less demand than the nodes beyond it.");
  }
  const all = figure(totalDemand(kept(graph.nodes)), 7);
  const net = figure(
    found.own.reduce((a, b) => a + b, 0),
    7,
  );
  if (junctionDemand) {
    for (const [index, node] of graph.nodes.entries()) node.weight = found.own[index];
    note(state, `Took the junctions' demand for totals: ${net} of ${all} remains.`);
  } else if (found.isTelling) {
    const text =
      `The demand looks cumulative: seen from ${quote(idOf(graph, root))}, each junction holds ` +
      `the total of the nodes beyond it. The column sums to ${all}, but to ${net} without totals.`;
    if (isGuess) {
      throw question("junctionDemand", text, [
        { label: `Count each demand once (${net})`, options: { junctionDemand: "totals" } },
        { label: `Take the column as it is (${all})`, options: { junctionDemand: "own" } },
      ]);
    }
    note(state, `${text} It was taken as it is.`);
  }
}
