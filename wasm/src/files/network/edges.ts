// From the rows of the edge tables to edges between numbered nodes.

import { quote } from "../../instance/wording.js";
import { type Ends, type Field, placeOf, rowCountOf } from "../columns/fields.js";
import { idScore } from "../columns/names.js";
import { isUnknown } from "../columns/numbers.js";
import { rootRows } from "../columns/parents.js";
import { textOf } from "../columns/values.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import { type NodeIndex, wholeNumberIn } from "../shared/node-index.js";
import type { Column } from "../shared/table.js";
import type { GraphEdge } from "./graph.js";

const ROUNDED_ID = /^\d[.,]\d{1,5}E\+\d\d$/;
const FOOTER = /^(totals?|sum|summe|gesamt)\b/i;

/** Whether whole numbers are one node however they are spelt. */
function mergesSpellings(state: ImportState, edgeLists: Ends[]): boolean {
  if (state.options.ids) return state.options.ids === "numbers";
  const columns = edgeLists
    .filter(({ table }) => !table.fixed.from)
    .flatMap(({ from, to }) => [from.column, to.column]);
  const areFloats = ({ cells }: Column) => cells.every((id) => /^(0|[1-9]\d*)\.0$/.test(`${id}`));
  const first = columns[0]?.cells[0];
  if (first && columns.every(areFloats)) {
    note(state, `Took ids such as ${quote(first)} for whole numbers.`);
    return true;
  }
  const seen = new Map<string, { id: string; column: Column }>();
  let example: string | undefined;
  for (const column of columns) {
    for (const id of column.cells.map(textOf)) {
      const number = wholeNumberIn(id);
      if (number === undefined) continue;
      const before = seen.get(number);
      seen.set(number, { id, column });
      if (!before || before.id === id) continue;
      example = `${quote(before.id)} and ${quote(id)}`;
      // A data frame writes a whole column as 7.0. Anything else may be meant.
      if (before.column !== column && !/^0\d/.test(id) && !/^0\d/.test(before.id)) continue;
      // A table of nodes that lists both has told them apart.
      const listsBoth = ({ cells }: Column) => cells.includes(id) && cells.includes(before.id);
      const others = state.tables.filter((table) => edgeLists.every((e) => e.table !== table));
      const ids = others.flatMap((table) => table.columns).filter(({ name }) => idScore(name) > 1);
      if (ids.some(listsBoth)) return false;
      throw question("ids", `The edges name both ${example}. Are they the same node?`, [
        { label: "The same: ids are numbers", options: { ids: "numbers" } },
        { label: "Different: ids are text", options: { ids: "text" } },
      ]);
    }
  }
  if (example) note(state, `Took ids such as ${example} for the same node.`);
  return example !== undefined;
}

/** Ids that a program has put in place of the true ones would join nodes that are apart. */
function checkIds(state: ImportState, { table, column }: Field, roots: Set<number>): void {
  const rounded = column.cells.findIndex((cell) => ROUNDED_ID.test(textOf(cell)));
  if (rounded >= 0 && state.options.ids !== "text") {
    throw fault(
      `${placeOf(table, rounded)}: the id ${quote(column.cells[rounded])} seems rounded by a ` +
        "spreadsheet. Save the column as text, or say that ids are text to take it as it is.",
    );
  }
  const row = column.cells.findIndex((cell, at) => isUnknown(cell) && !roots.has(at));
  if (row < 0) return;
  note(state, `Took ${quote(column.cells[row])} at ${placeOf(table, row)} for a node's name.`);
}

/** Lengths are left at 0. */
export function readEdges(
  state: ImportState,
  edgeLists: Ends[],
  lengths: Field[],
  index: NodeIndex,
): GraphEdge[] {
  const merges = mergesSpellings(state, edgeLists);
  const add = (id: string) => index.add((merges && wholeNumberIn(id)) || id);
  const edges: GraphEdge[] = [];
  for (const ends of edgeLists) {
    const { table, from, to } = ends;
    let skipped: number | undefined;
    const roots = rootRows(
      state,
      ends,
      lengths.find((field) => field.table === table),
    );
    if (!table.fixed.from) for (const end of [from, to]) checkIds(state, end, roots);
    for (let row = 0; row < rowCountOf(table); row++) {
      const [tail, head] = [textOf(from.column.cells[row]), textOf(to.column.cells[row])];
      if (head && roots.has(row)) {
        add(head);
      } else if ((tail && head) || table.fixed.from) {
        edges.push({ from: add(tail), to: add(head), length: 0, isKept: true, table, row });
      } else if (tail + head === "" || FOOTER.test(tail + head)) {
        skipped ??= row;
      } else {
        const empty = quote((tail ? to : from).column.name);
        throw fault(
          `${placeOf(table, row)}: ${empty} is empty, but an edge needs both of its ends.`,
        );
      }
    }
    if (skipped !== undefined) {
      note(state, `Skipped rows that name no edge, first at ${placeOf(table, skipped)}.`);
    }
  }
  return edges;
}
