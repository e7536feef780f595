// From tables to one graph with demand, coordinates and lengths.

import { findDemand } from "../columns/demand.js";
import { nameEndPoints } from "../columns/end-points.js";
import { findEnds } from "../columns/ends.js";
import { type Field, fieldsOf, tablesOf, without } from "../columns/fields.js";
import { skipChosenTables, tablesInUse } from "../columns/idle-tables.js";
import { findLengths } from "../columns/length.js";
import { findNodeTables } from "../columns/node-tables.js";
import { type Axes, findAxes, findLabel } from "../columns/position.js";
import { joinProfiles, setProfilesAside } from "../columns/profiles.js";
import { listsConsumers } from "../columns/table-names.js";
import { separateUnits } from "../columns/units.js";
import { textOf } from "../columns/values.js";
import { fault, type ImportState, note } from "../shared/import-state.js";
import { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { readEdges } from "./edges.js";
import type { Graph, GraphNode } from "./graph.js";
import { addDemand, addLabels, distinctNodesOf, joinTable } from "./join.js";
import { addLengths } from "./lengths.js";
import { addPositions } from "./positions.js";
import { dropLoops, leaveOutChosen } from "./prune.js";

export interface Assembly {
  graph: Graph;
  /** The graph's nodes, in the order of a table that lists them all if there is one. */
  order: GraphNode[];
  /** The columns that placed the nodes, and those of the lengths. */
  axes?: Axes;
  lengths: Field[];
}

function markUse({ tables, report }: ImportState, used: Table[], use: "edges" | "nodes"): void {
  report.tables.forEach((entry, position) => {
    if (entry.use === "unused" && used.some((table) => table === tables[position])) entry.use = use;
  });
}

export function assemble(state: ImportState): Assembly {
  const { options, tables, report } = state;
  skipChosenTables(state);
  const profiles = setProfilesAside(state);
  for (const table of tablesInUse(state)) {
    separateUnits(table);
    nameEndPoints(state, table);
  }
  const edgeLists = findEnds(state);
  const edgeTables = tablesOf(edgeLists);
  markUse(state, edgeTables, "edges");
  const lengths = findLengths(state, edgeLists);

  const index = new NodeIndex(options.ids === "text");
  const edges = readEdges(state, edgeLists, lengths, index);
  const ids = findNodeTables(state, edgeLists, index);
  // A graph format declares its nodes, edges or none; a loose table only describes known ones,
  // unless its edges were chosen to be other than the format's.
  const hasOwnEnds = edgeLists.every(({ table, from }) => table.fixed.from === from.column.name);
  for (const { table, column } of ids) {
    if ((table.kind === "nodes" && hasOwnEnds) || edges.length === 0) {
      index.addAll(column.cells.map(textOf));
    }
  }
  ids.push(...joinProfiles(state, profiles, ids, index));
  if (index.size === 0) throw fault(`${edgeTables[0]?.name} lists no edges.`);
  const graph: Graph = { index, edges, nodes: index.ids.map((id) => ({ id, isKept: true })) };
  const joins = new Map(ids.map((id) => [id.table, joinTable(state, graph, id)]));
  const complete = [...joins.values()].filter(({ nodeCount }) => nodeCount === index.size);

  const taken = [...edgeLists.flatMap(({ from, to }) => [from, to]), ...lengths, ...ids];
  const ofNodes = without(tablesOf(ids).flatMap(fieldsOf), taken);
  const axes = findAxes(state, ofNodes, index.size);
  const places = axes ? [axes, ...(axes.others ?? [])].flatMap(({ x, y }) => [x, y]) : [];
  const label = findLabel(state, ofNodes, tablesOf(complete.map(({ id }) => id)));
  const demand = findDemand(state, {
    ofNodes: without(ofNodes, [...places, label]),
    ofEdges: without(edgeTables.filter((table) => !joins.has(table)).flatMap(fieldsOf), taken),
    idle: tablesOf(ids).filter(
      (table) =>
        !table.kind &&
        (!table.hasHeader || !tablesOf(places).includes(table) || listsConsumers(table)),
    ),
  });
  const sources = [...demand, ...places, ...(label ? [label] : [])];
  markUse(state, tablesOf([...sources, ...ids.filter(({ table }) => table.kind)]), "nodes");
  addDemand(state, graph, demand, joins);
  const placedBy = addPositions(state, graph, joins, axes);
  if (label) addLabels(label, joins);

  markUse(state, tablesOf(leaveOutChosen(state, graph)), "edges");
  for (const [position, { name }] of tables.entries()) {
    if (report.tables[position]?.use !== "unused") continue;
    note(state, `Did not use ${name}: it gave no edges, demand, coordinates or labels.`);
  }
  dropLoops(state, graph);
  addLengths(state, graph, lengths, placedBy);

  const order = complete[0] ? distinctNodesOf(complete[0]) : graph.nodes;
  return { graph, order, axes: placedBy, lengths };
}
