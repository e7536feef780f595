// Bringing demand and labels from the tables to the nodes.

import { quote } from "../../instance/wording.js";
import { type Field, nameOf, placeOf } from "../columns/fields.js";
import { isUnknown } from "../columns/numbers.js";
import { inOneUnit, unitFactor, WATTS } from "../columns/units.js";
import { amountsOf, textOf } from "../columns/values.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import { countDistinct, countFound, positionsWhere } from "../shared/positions.js";
import type { Table } from "../shared/table.js";
import { counted, figure, listed } from "../shared/wording.js";
import type { Graph, GraphNode } from "./graph.js";

/** A table's id column, and the node of each of its rows. */
export interface Join {
  id: Field;
  nodes: (GraphNode | undefined)[];
  /** How many different nodes they are, and whether several rows name one. */
  nodeCount: number;
  hasRepeats: boolean;
}

export type Joins = Map<Table, Join>;

export function joinTable(state: ImportState, graph: Graph, id: Field): Join {
  const ids = id.column.cells.map(textOf);
  const found = graph.index.findAll(id.column.cells);
  const nodes = ids.map((_, row) => graph.nodes[found[row] ?? -1]);
  const row = nodes.findIndex((node, each) => node && node.id !== ids[each]);
  if (row >= 0) {
    const example = `${quote(ids[row])} for ${quote(nodes[row]?.id)}`;
    note(state, `${id.table.name} spells some nodes differently: took ${example}, and so on.`);
  }
  const unknown = ids.filter((text, each) => text && !nodes[each]);
  if (unknown.length > 0) {
    const which = `${counted(unknown.length, "row")} whose node is on no edge`;
    note(state, `${id.table.name} has ${which}: ${listed(unknown, quote)}.`);
  }
  const nodeCount = countDistinct(found, graph.nodes.length);
  return { id, nodes, nodeCount, hasRepeats: nodeCount < countFound(found) };
}

/** In the order of the rows. */
export function distinctNodesOf({ nodes, hasRepeats }: Join): GraphNode[] {
  const named = nodes.filter((node) => !!node);
  return hasRepeats ? [...new Set(named)] : named;
}

function addNodeDemand(state: ImportState, field: Field, join: Join, amounts: (number | null)[]) {
  let lost = 0;
  let firstLost: number | undefined;
  amounts.forEach((amount, row) => {
    const node = join.nodes[row];
    if (!amount) return;
    if (node) {
      node.weight = (node.weight ?? 0) + amount;
    } else {
      lost += amount;
      firstLost ??= row;
    }
  });
  if (join.hasRepeats) {
    note(state, `Added up the rows of ${field.table.name} that name the same node.`);
  }
  if (firstLost === undefined) return;
  const what = `demand of ${figure(lost)} from ${nameOf(field)}`;
  if (state.options.skipUnknownNodes) return note(state, `Left out ${what} at unknown nodes.`);
  throw question(
    "skipUnknownNodes",
    `${placeOf(field.table, firstLost)}: the node ${quote(textOf(join.id.column.cells[firstLost]))} ` +
      `is on no edge. In all, ${what} has no place in the network. Mend the ids, or leave it out.`,
    [{ label: "Leave out demand at unknown nodes", options: { skipUnknownNodes: true } }],
  );
}

function addEdgeDemand(state: ImportState, graph: Graph, field: Field, amounts: (number | null)[]) {
  const { demandAt = "both" } = state.options;
  const ends = demandAt === "both" ? (["from", "to"] as const) : [demandAt];
  for (const edge of graph.edges.filter(({ table }) => table === field.table)) {
    for (const end of ends) {
      const node = graph.nodes[edge[end]];
      if (node) node.weight = (node.weight ?? 0) + (amounts[edge.row] ?? 0) / ends.length;
    }
  }
  const place = { from: "its first end", to: "its second end", both: "its two ends, half each" };
  note(state, `Gave each edge's demand, ${nameOf(field)}, to ${place[demandAt]}.`);
}

/** An empty cell is no demand, but NA is demand that nobody knows. */
function fillUnknown(state: ImportState, field: Field, amounts: (number | null)[]) {
  const { table, column } = field;
  const describe = (rows: number[]) =>
    `${counted(rows.length, "row")} (${listed(rows, table.placeOf)})`;
  const empty = positionsWhere(column.cells, (cell) => cell === null);
  if (empty.length > 0) note(state, `${nameOf(field)} is empty in ${describe(empty)}: took 0.`);
  const unknown = positionsWhere(column.cells, isUnknown);
  if (unknown.length === 0) return amounts;
  const { missingDemand } = state.options;
  const text = `${nameOf(field)} is ${quote(column.cells[unknown[0] ?? 0])} in ${describe(unknown)}`;
  if (missingDemand === undefined) {
    const known = amounts.filter((amount) => amount !== null);
    const mean = Number(figure(known.reduce((a, b) => a + b, 0) / known.length || 1, 3));
    throw question("missingDemand", `${text}. What is the demand there?`, [
      { label: "None: it is 0", options: { missingDemand: 0 } },
      { label: `${mean}, a typical demand`, options: { missingDemand: mean } },
    ]);
  }
  note(state, `${text}: took ${missingDemand}, as asked.`);
  return amounts.map((amount, row) =>
    isUnknown(column.cells[row] ?? null) ? missingDemand : amount,
  );
}

export function addDemand(state: ImportState, graph: Graph, fields: Field[], joins: Joins): void {
  const [first] = fields;
  if (!first) return;
  for (const field of fields) {
    const factor = unitFactor(state, field, first, WATTS);
    const read = amountsOf(state, field, () => true).map((amount) => amount && amount * factor);
    const amounts = fillUnknown(state, field, inOneUnit(state, field, read, WATTS));
    const join = joins.get(field.table);
    if (join) addNodeDemand(state, field, join, amounts);
    else addEdgeDemand(state, graph, field, amounts);
  }
  const without = graph.nodes.filter(({ weight }) => weight === undefined);
  for (const node of without) node.weight = 0;
  if (without.length > 0) {
    note(state, `Gave the weight 0 to ${counted(without.length, "node")} without demand.`);
  }
}

export function addLabels({ table, column }: Field, joins: Joins): void {
  joins.get(table)?.nodes.forEach((node, row) => {
    const label = textOf(column.cells[row]);
    if (node && label) node.label ??= label;
  });
}
