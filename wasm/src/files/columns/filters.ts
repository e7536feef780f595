// Picking edges by a column's value. The column may be in a table of its own, such as one of
// switches, that is linked to the edges.

import type { ImportState } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { type Field, fieldsOf, refOf } from "./fields.js";
import { tablesInUse } from "./idle-tables.js";
import { folded, linkBetween } from "./links.js";
import { namesState } from "./names.js";
import { stemOf } from "./table-names.js";
import { textOf } from "./values.js";

export type Filter = NonNullable<ImportOptions["leaveOutWhere"]>[number];

/** For each row of `edges`, whether `field` has one of the values. Empty if they are unrelated. */
export function rowsWhere(edges: Table, { table, column }: Field, values: string[]): boolean[] {
  const wanted = new Set(values.map(folded));
  const matches = column.cells.map((cell) => wanted.has(folded(cell)));
  if (table === edges) return matches;
  const { ofEdges = [], ofRows = [] } = linkBetween(edges, table) ?? {};
  const keys = new Set(ofRows.filter((key, row) => key && matches[row]));
  return ofEdges.map((key) => keys.has(key));
}

/** An open switch carries nothing, but an open pipe does. */
const carriesFluid = (table: Table) =>
  /pipe|valve|pump/i.test(stemOf(table)) ||
  table.columns.some(({ name }) => /^roughness/i.test(name));

/** Columns and values that seem to mark edges as out of use, such as open switches. */
export function suggestFilters(state: ImportState): { field: Field; filter: Filter }[] {
  return tablesInUse(state)
    .flatMap(fieldsOf)
    .flatMap((field) => {
      const isFlag = namesState(field.column.name);
      const shut = carriesFluid(field.table) ? "closed" : "open(ed)?";
      const words = `${shut}|off|tie|normally.open|inactive|disabled|out.of.service`;
      const off = new RegExp(`^\\s*(${words}${isFlag ? "|0|false|no" : ""})\\s*$`, "i");
      const values = [
        ...new Set(field.column.cells.filter((cell) => off.test(textOf(cell))).map(folded)),
      ];
      return values.length > 0 ? [{ field, filter: { column: refOf(field), values } }] : [];
    });
}
