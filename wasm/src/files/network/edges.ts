// From the rows of the edge tables to edges between numbered nodes.

import { quote } from "../../instance/wording.js";
import { type Ends, type Field, placeOf, rowCountOf } from "../columns/fields.js";
import { hasLength, openEnds } from "../columns/none-marker.js";
import { isUnknown } from "../columns/numbers.js";
import { rootRows } from "../columns/parents.js";
import { textOf } from "../columns/values.js";
import { fault, type ImportState, note } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { GraphEdge } from "./graph.js";
import { findSpelling } from "./spellings.js";

const ROUNDED_ID = /^\d[.,]\d{1,5}E\+\d\d$/;
const FOOTER = /^(totals?|sum|summe|gesamt)\b/i;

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

/** Lengths are left NaN. After 0, the engine would rebuild each edge to hold a fraction. */
export function readEdges(
  state: ImportState,
  edgeLists: Ends[],
  lengths: Field[],
  index: NodeIndex,
): GraphEdge[] {
  const spell = findSpelling(state, edgeLists);
  // Until all ids are numbered at once, an end is a position in this list.
  const ids: string[] = [];
  const add = (id: string) => ids.push(spell(id)) - 1;
  const edges: GraphEdge[] = [];
  for (const ends of edgeLists) {
    const { table, from, to } = ends;
    let skipped: number | undefined;
    const length = lengths.find((field) => field.table === table);
    const roots = rootRows(state, ends, length);
    const open = openEnds(state, ends, length, roots);
    const endless = new Set([...roots, ...open.keys()]);
    if (!table.fixed.from) for (const end of [from, to]) checkIds(state, end, endless);
    for (let row = 0; row < rowCountOf(table); row++) {
      let tail = textOf(from.column.cells[row]);
      let head = textOf(to.column.cells[row]);
      const known = open.get(row) === "to" ? tail : head;
      // A last reach still has its length, and so an outlet of its own.
      const hasOutlet = open.has(row) && !ends.listsParents && hasLength(length, row);
      if (known && hasOutlet) {
        const outlet = `end of ${known}`;
        [tail, head] = open.get(row) === "to" ? [tail, outlet] : [outlet, head];
      }
      if (known && endless.has(row) && !hasOutlet) {
        add(known);
      } else if ((tail && head) || table.fixed.from) {
        edges.push({
          from: add(tail),
          to: add(head),
          length: Number.NaN,
          isKept: true,
          table,
          row,
        });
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
  const nodes = index.addAll(ids);
  for (const edge of edges) {
    edge.from = nodes[edge.from] ?? -1;
    edge.to = nodes[edge.to] ?? -1;
  }
  return edges;
}
