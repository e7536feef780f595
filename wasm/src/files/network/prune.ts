// Dropping edges: those that the user names, and loops.

import { quote } from "../../instance/wording.js";
import { type Field, nameOf, tablesOf } from "../columns/fields.js";
import { rowsWhere } from "../columns/filters.js";
import { linkBetween } from "../columns/links.js";
import { chosenFields } from "../columns/roles.js";
import { fault, type ImportState, note } from "../shared/import-state.js";
import { counted, listed } from "../shared/wording.js";
import { drop, edgeName, type Graph, type GraphEdge, kept, pairKey } from "./graph.js";

export function edgesWhere({ edges }: Graph, field: Field, values: string[]): GraphEdge[] {
  const tables = [...new Set(edges.map(({ table }) => table))];
  const matches = new Map(tables.map((table) => [table, rowsWhere(table, field, values)]));
  return edges.filter(({ table, row }) => matches.get(table)?.[row]);
}

export const describeEdges = (graph: Graph, edges: GraphEdge[], kind = "edge") =>
  `${counted(edges.length, kind)} (${listed(edges, (edge) => edgeName(graph, edge))})`;

export function namedEdges(graph: Graph, pairs: [string, string][]): GraphEdge[] {
  if (pairs.length === 0) return [];
  const keyOf = ({ from, to }: GraphEdge) => pairKey(graph, from, to);
  const present = new Set(graph.edges.map(keyOf));
  const keys = new Set(
    pairs.map(([from, to]) => {
      const [a, b] = [graph.index.find(String(from)), graph.index.find(String(to))];
      const key = a === undefined || b === undefined ? -1 : pairKey(graph, a, b);
      if (present.has(key)) return key;
      throw fault(`There is no edge ${quote(from)}–${quote(to)} to leave out.`);
    }),
  );
  return graph.edges.filter((edge) => keys.has(keyOf(edge)));
}

/** Returns the columns that it consulted. */
export function leaveOutChosen(state: ImportState, graph: Graph): Field[] {
  const { leaveOut = [], leaveOutWhere = [] } = state.options;
  const consulted: Field[] = [];
  const filtered = leaveOutWhere.flatMap(({ column, values }) => {
    const fields = chosenFields(state, state.tables, column, "leaving out edges");
    consulted.push(...fields);
    const edges = fields.flatMap((field) => edgesWhere(graph, field, values));
    if (edges.length > 0) return edges;
    const edgeTables = tablesOf(graph.edges);
    const isLinked = ({ table }: Field) =>
      edgeTables.some((each) => each === table || linkBetween(each, table));
    if (!fields.some(isLinked)) {
      throw fault(
        `Nothing says which edges ${listed(fields, nameOf)} speaks of. Give its table a column ` +
          "with the edges' ids, or their two ends.",
      );
    }
    throw fault(`No edge has ${listed(values, quote)} under ${listed(fields, nameOf)}.`);
  });
  const chosen = [...new Set([...namedEdges(graph, leaveOut), ...filtered])];
  if (chosen.length === 0) return consulted;
  drop(chosen);
  note(state, `Left out ${describeEdges(graph, chosen)}, as asked.`);

  // A node with demand is not given up so lightly: it stays, as a component to ask about.
  const endsOf = (edges: GraphEdge[]) => new Set(edges.flatMap(({ from, to }) => [from, to]));
  const [touched, reached] = [endsOf(chosen), endsOf(kept(graph.edges))];
  const stranded = graph.nodes.filter(
    ({ weight }, node) => !weight && touched.has(node) && !reached.has(node),
  );
  if (stranded.length > 0 && reached.size > 0) {
    drop(stranded);
    const names = listed(stranded, ({ id }) => quote(id));
    note(state, `Left out ${counted(stranded.length, "node")} that only they reach: ${names}.`);
  }
  return consulted;
}

export function dropLoops(state: ImportState, graph: Graph): void {
  const loops = kept(graph.edges).filter(({ from, to }) => from === to);
  drop(loops);
  if (loops.length > 0) note(state, `Left out ${describeEdges(graph, loops, "self-loop")}.`);
}
