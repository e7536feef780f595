// Demand that is cumulative: utilities often list at a junction all that flows through it.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import { figure } from "../shared/wording.js";
import { type Graph, idOf, isTree, kept, totalDemand } from "./graph.js";
import { type Hanging, hang, incidence, NO_NODE } from "./incidence.js";

/** Totals are often rounded apart from their terms. */
const ROUNDING = 1e-3;

/** Each node's demand less its children's, seen from `root`; nothing if one would be negative. */
function subtractChildren(weights: number[], { order, parents }: Hanging) {
  const own = [...weights];
  const children = weights.map(() => 0);
  for (const node of order) {
    const parent = parents[node] ?? NO_NODE;
    if (parent === NO_NODE || !weights[node]) continue;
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

/** A node of the weight `most` from which the demand could be totals, or -1. It spares most walks. */
function findRoot({ edges }: Graph, weights: number[], most: number): number {
  const sums = new Float64Array(weights.length);
  const largest = new Float64Array(weights.length);
  const meet = (node: number, weight = 0) => {
    sums[node] = (sums[node] ?? 0) + weight;
    largest[node] = Math.max(largest[node] ?? 0, weight);
  };
  for (const { from, to } of kept(edges)) {
    meet(from, weights[to]);
    meet(to, weights[from]);
  }
  // All of a node's neighbours but one are its children. The margin is for the sums' own rounding.
  const isExceeded = (weight: number, node: number) =>
    (sums[node] ?? 0) > (weight + (largest[node] ?? 0)) * (1 + 2 * ROUNDING);
  if (weights.some(isExceeded)) return -1;
  return weights.findIndex((w, node) => w === most && (sums[node] ?? 0) <= most * (1 + ROUNDING));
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
  const root = findRoot(graph, weights, most);
  const found = root < 0 ? undefined : subtractChildren(weights, hang(incidence(graph), root));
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
