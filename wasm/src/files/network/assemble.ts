// From tables to one graph with demand, coordinates and lengths.

import { findDemand } from "../columns/demand.js";
import { nameEndPoints } from "../columns/end-points.js";
import { findEnds } from "../columns/ends.js";
import { findLength } from "../columns/length.js";
import { findNodeTables } from "../columns/node-tables.js";
import { findAxes, findLabel } from "../columns/position.js";
import { chosenFields } from "../columns/roles.js";
import { separateUnits } from "../columns/units.js";
import { textOf } from "../columns/values.js";
import { fault, fieldsOf, type Inquiry, note, tablesOf, without } from "../shared/import-state.js";
import { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { readEdges } from "./edges.js";
import type { Graph, GraphNode } from "./graph.js";
import { addDemand, addLabels, joinTable } from "./join.js";
import { addLengths } from "./lengths.js";
import { addPositions } from "./positions.js";
import { dropLoops, leaveOutChosen, mergeRepeats } from "./prune.js";

export interface Assembly {
  graph: Graph;
  /** The graph's nodes, in the order of a table that lists them all if there is one. */
  order: GraphNode[];
  isGeographic: boolean;
}

function markUse({ tables, report }: Inquiry, used: Table[], use: "edges" | "nodes"): void {
  report.tables.forEach((entry, position) => {
    if (entry.use === "unused" && used.some((table) => table === tables[position])) entry.use = use;
  });
}

export function assemble(inquiry: Inquiry): Assembly {
  const { options, tables, report } = inquiry;
  for (const table of tables) {
    separateUnits(table);
    nameEndPoints(inquiry, table);
  }
  const edgeLists = findEnds(inquiry);
  const edgeTables = tablesOf(edgeLists);
  markUse(inquiry, edgeTables, "edges");
  if (options.length) chosenFields(edgeTables, options.length, "the length");
  const lengths = edgeLists.flatMap((ends) => findLength(inquiry, ends) ?? []);

  const index = new NodeIndex(options.ids === "text");
  const edges = readEdges(inquiry, edgeLists, lengths, index);
  const ids = findNodeTables(inquiry, edgeLists, index);
  // A graph format declares its nodes, edges or none; a loose table only describes known ones,
  // unless its edges were chosen to be other than the format's.
  const hasOwnEnds = edgeLists.every(({ table, from }) => table.fixed.from === from.column.name);
  for (const { table, column } of ids) {
    if ((table.kind === "nodes" && hasOwnEnds) || edges.length === 0) {
      for (const cell of column.cells) index.add(textOf(cell));
    }
  }
  if (index.size === 0) throw fault(`${edgeTables[0]?.name} lists no edges.`);
  const graph: Graph = { index, edges, nodes: index.ids.map((id) => ({ id, isKept: true })) };
  const joins = new Map(ids.map((id) => [id.table, joinTable(inquiry, graph, id)]));
  const complete = [...joins]
    .map(([table, { nodes }]) => ({ table, nodes: [...new Set(nodes.filter((node) => !!node))] }))
    .filter(({ nodes }) => nodes.length === index.size);

  const taken = [...edgeLists.flatMap(({ from, to }) => [from, to]), ...lengths, ...ids];
  const ofNodes = without(tablesOf(ids).flatMap(fieldsOf), taken);
  const axes = findAxes(inquiry, ofNodes, index.size);
  const label = findLabel(inquiry, ofNodes, tablesOf(complete));
  const demand = findDemand(inquiry, {
    ofNodes: without(ofNodes, [axes?.x, axes?.y, label]),
    ofEdges: without(edgeTables.filter((table) => !joins.has(table)).flatMap(fieldsOf), taken),
    idle: tablesOf(ids).filter(
      (table) => !table.kind && (!table.hasHeader || table !== axes?.x.table),
    ),
  });
  const sources = [...demand, ...(axes ? [axes.x, axes.y] : []), ...(label ? [label] : [])];
  markUse(inquiry, tablesOf([...sources, ...ids.filter(({ table }) => table.kind)]), "nodes");
  addDemand(inquiry, graph, demand, joins);
  const placedBy = addPositions(inquiry, graph, joins, axes);
  if (label) addLabels(label, joins);

  markUse(inquiry, tablesOf(leaveOutChosen(inquiry, graph)), "edges");
  for (const [position, { name }] of tables.entries()) {
    if (report.tables[position]?.use !== "unused") continue;
    note(inquiry, `Did not use ${name}: it gave no edges, demand, coordinates or labels.`);
  }
  dropLoops(inquiry, graph);
  addLengths(inquiry, graph, lengths, placedBy);
  mergeRepeats(inquiry, graph);

  const order = complete[0]?.nodes ?? graph.nodes;
  return { graph, order, isGeographic: placedBy?.kind === "geographic" };
}
