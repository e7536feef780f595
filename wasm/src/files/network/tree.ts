// Settling the cycles and components of a network that is no tree, only ever as the user says.

import { quote } from "../../instance/wording.js";
import { nameOf } from "../columns/fields.js";
import { suggestFilters } from "../columns/filters.js";
import { excessWithCycles } from "../shared/cycles.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import type { ImportOptions, Question } from "../shared/types.js";
import { counted, figure, listed } from "../shared/wording.js";
import {
  drop,
  edgeName,
  type Graph,
  idOf,
  kept,
  pairKey,
  totalDemand,
  totalLength,
} from "./graph.js";
import { describeEdges, edgesWhere, namedEdges } from "./prune.js";
import { repairsOf } from "./repairs.js";
import { describeShape, type Shape } from "./shape.js";
import { minimumSpanningTree, shortestPathTree } from "./spanning.js";
import { firstAlike, withoutSlips } from "./spellings.js";

const MOST_TO_LEAVE_OUT = 8;

const excessOf = ({ nodes, edges }: Pick<Graph, "nodes" | "edges">) =>
  excessWithCycles({ nodes: kept(nodes).length, edges: kept(edges).length });

function treeChoices(state: ImportState, graph: Graph, { closing }: Shape): Question["choices"] {
  const { leaveOut = [], leaveOutWhere = [] } = state.options;
  const choices: Question["choices"] = suggestFilters(state).flatMap(({ field, filter }) => {
    const { length } = kept(edgesWhere(graph, field, filter.values));
    const where = `${nameOf(field)} is ${filter.values.map(quote).join(" or ")}`;
    const label = `Leave out the ${counted(length, "edge")} where ${where}`;
    return length > 0 ? [{ label, options: { leaveOutWhere: [...leaveOutWhere, filter] } }] : [];
  });
  const source = kept(graph.nodes)[0]?.id ?? "";
  const length = figure(totalLength([...minimumSpanningTree(graph)]), 7);
  const whole = figure(totalLength(kept(graph.edges)), 7);
  choices.push(
    {
      label: `Keep a minimum spanning tree (length ${length} of ${whole})`,
      options: { spanningTree: "minimum" },
    },
    {
      label: `Keep the shortest paths from a node, such as ${quote(source)}`,
      options: { spanningTree: { shortestPathsFrom: source } },
    },
  );
  const some = closing.slice(0, closing.length > MOST_TO_LEAVE_OUT ? 1 : undefined);
  const pairs = some.map(({ from, to }): [string, string] => [idOf(graph, from), idOf(graph, to)]);
  choices.push({
    label: `Leave out chosen edges, such as ${listed(some, (edge) => edgeName(graph, edge))}`,
    options: { leaveOut: [...leaveOut, ...pairs] },
  });
  return choices;
}

function whichCycles(state: ImportState, graph: Graph, shape: Shape) {
  const text = describeShape(graph, shape);
  const choices = treeChoices(state, graph, shape);
  const excess = excessOf(graph);
  if (excess)
    return question("cycles", `${text} ${excess}`, [...choices, ...(state.repairs?.size ?? [])]);
  // Last, since programs take the choices by index.
  const keep = { label: "Keep the cycles", options: { keepCycles: true } };
  return question("cycles", text, [...choices, keep]);
}

/** On the first two names that differ by a slip, and whose nodes are `suspect`; or nothing. */
function hintAtSpelling({ index }: Graph, suspect: (a: number, b: number) => boolean): string {
  const pair = firstAlike(index.ids, withoutSlips, suspect);
  return pair ? ` If ${pair.map(quote).join(" and ")} are one node, spell them alike.` : "";
}

export function keepLargest(state: ImportState, graph: Graph, shape: Shape): void {
  const { sets, components } = shape;
  const [largest = 0, second = 0] = components;
  const isOutside = (node: number) => sets.find(node) !== sets.find(largest);
  const nodes = graph.nodes.filter(({ isKept }, node) => isKept && isOutside(node));
  const loss = `${counted(nodes.length, "node")} with demand ${figure(totalDemand(nodes))}`;
  if (!state.options.largestComponent) {
    const label = `Keep the largest component, losing ${loss}`;
    const choices: Question["choices"] = [{ label, options: { largestComponent: true } }];
    const isSettled = state.options.spanningTree || state.options.keepCycles;
    if (!isSettled && shape.closing.some(({ from }) => !isOutside(from))) {
      choices.push({
        label: "Keep a minimum spanning tree of the largest component",
        options: { largestComponent: true, spanningTree: "minimum" },
      });
      const inside = {
        nodes: graph.nodes.filter((_, node) => !isOutside(node)),
        edges: graph.edges.filter(({ from }) => !isOutside(from)),
      };
      if (!excessOf(inside)) {
        choices.push({
          label: "Keep the largest component with its cycles",
          options: { largestComponent: true, keepCycles: true },
        });
      }
    }
    choices.push(...repairsOf(state, graph, shape));
    // A slip in one name cuts a tree in two.
    const hint = hintAtSpelling(graph, (a, b) => sets.find(a) !== sets.find(b));
    throw question("components", describeShape(graph, shape) + hint, choices);
  }
  drop(nodes);
  drop(graph.edges.filter(({ from }) => isOutside(from)));
  const tie = sets.sizeOf(second) === sets.sizeOf(largest) ? " (the first of equals)" : "";
  const names = listed(nodes, ({ id }) => quote(id));
  note(
    state,
    `Kept the largest of ${components.length} components${tie}, losing ${loss}: ${names}.`,
  );
}

function sourceOf(graph: Graph, id: string): number {
  const node = graph.index.find(String(id)) ?? -1;
  if (graph.nodes[node]?.isKept) return node;
  const why = node < 0 ? "there is no such node" : "it was left out";
  throw fault(`Shortest paths cannot start from ${quote(id)}: ${why}.`);
}

type Way = NonNullable<ImportOptions["spanningTree"]>;

/** Returns how many edges it leaves out. */
function keepSpanningTree(state: ImportState, graph: Graph, way: Way): number {
  const tree =
    way === "minimum"
      ? minimumSpanningTree(graph)
      : shortestPathTree(graph, sourceOf(graph, way.shortestPathsFrom));
  const others = kept(graph.edges).filter((edge) => !tree.has(edge));
  drop(others);
  const what =
    way === "minimum"
      ? "a minimum spanning tree"
      : `the shortest paths from ${quote(way.shortestPathsFrom)}`;
  note(state, `Kept ${what}, leaving out ${describeEdges(graph, others)}.`);
  return others.length;
}

/** The links that the user left out by name, and that would close a cycle. */
function countOpened({ options }: ImportState, graph: Graph): number {
  const isKept = (node: number) => graph.nodes[node]?.isKept;
  const opened = namedEdges(graph, options.leaveOut ?? []).filter(
    ({ from, to }) => from !== to && isKept(from) && isKept(to),
  );
  return new Set(opened.map(({ from, to }) => pairKey(graph, from, to))).size;
}

/**
 * `shape` is that of the graph as it stands, which must be connected. Returns how many edges were
 * given up for the sake of a tree; those that the data marks as out of use are not among them.
 */
export function settleCycles(state: ImportState, graph: Graph, shape: Shape): number {
  const { spanningTree, keepCycles } = state.options;
  if (!shape.cycle) return countOpened(state, graph);
  if (spanningTree) return countOpened(state, graph) + keepSpanningTree(state, graph, spanningTree);
  if (!keepCycles) throw whichCycles(state, graph, shape);
  const excess = excessOf(graph);
  if (excess) throw fault(excess);
  // A slip in one name only opens a cycle, which nothing else would show.
  const hint = hintAtSpelling(graph, (...pair) => pair.every((node) => graph.nodes[node]?.isKept));
  note(state, `Kept ${counted(shape.closing.length, "independent cycle")}.${hint}`);
  return 0;
}

/** Edges that seem out of use raise no question unless they close a cycle. */
export function noteUnusedEdges(state: ImportState, graph: Graph): void {
  for (const { field, filter } of suggestFilters(state)) {
    const edges = kept(edgesWhere(graph, field, filter.values));
    const where = `${nameOf(field)} is ${filter.values.map(quote).join(" or ")}`;
    if (edges.length > 0) note(state, `Kept ${describeEdges(graph, edges)} where ${where}.`);
  }
}
