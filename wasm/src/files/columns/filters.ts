// Picking edges by a column's value. The column may be in a table of its own, such as one of
// switches, that shares a column with the edges.

import type { ImportState } from "../shared/import-state.js";
import type { Column, Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { type Field, fieldsOf, refOf } from "./fields.js";
import { textOf } from "./values.js";

export type Filter = NonNullable<ImportOptions["leaveOutWhere"]>[number];

const folded = (cell: Column["cells"][number] | undefined) => textOf(cell).trim().toLowerCase();

/** A column of `table` that tells its rows apart, and one of `edges` that refers to them. */
function linkBetween(edges: Table, table: Table): [key: Column, reference: Column] | undefined {
  for (const key of table.columns) {
    const keys = new Set(key.cells.map(folded));
    if (keys.size < key.cells.length) continue;
    const reference = edges.columns.find(
      ({ name, cells }) =>
        folded(name) === folded(key.name) && cells.some((cell) => keys.has(folded(cell))),
    );
    if (reference) return [key, reference];
  }
  return undefined;
}

/** For each row of `edges`, whether `field` has one of the values. Empty if they are unrelated. */
export function rowsWhere(edges: Table, { table, column }: Field, values: string[]): boolean[] {
  const wanted = new Set(values.map(folded));
  const matches = column.cells.map((cell) => wanted.has(folded(cell)));
  if (table === edges) return matches;
  const [key, reference] = linkBetween(edges, table) ?? [];
  const keys = new Set(key?.cells.filter((_, row) => matches[row]).map(folded));
  return reference?.cells.map((cell) => keys.has(folded(cell))) ?? [];
}

/** Columns and values that seem to mark edges as out of use, such as open switches. */
export function suggestFilters({ tables }: ImportState): { field: Field; filter: Filter }[] {
  return tables.flatMap(fieldsOf).flatMap((field) => {
    const isFlag = /^((br.)?status|state|closed|active|enabled|in.?service)$/i.test(
      field.column.name,
    );
    const isOff = (value: string) =>
      /^(open(ed)?|off|tie|normally.open|inactive|disabled|out.of.service)$/.test(value) ||
      (isFlag && /^(0|false|no)$/.test(value));
    const values = [...new Set(field.column.cells.map(folded).filter(isOff))];
    return values.length > 0 ? [{ field, filter: { column: refOf(field), values } }] : [];
  });
}
