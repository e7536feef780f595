// Columns together with their tables, and how messages and options name them.

import { quote } from "../../instance/wording.js";
import type { Column, Table } from "../shared/table.js";
import type { ColumnRef } from "../shared/types.js";

/** A column with the table that it is in. */
export interface Field {
  table: Table;
  column: Column;
}

/** The two columns of a table that hold each edge's ends. */
export interface Ends {
  table: Table;
  from: Field;
  to: Field;
  /** Each row is the node `to`, with its parent `from`. */
  listsParents?: boolean;
  /** Each row is the reach `from`, which flows into the reach `to`. */
  listsReaches?: boolean;
}

export const fieldsOf = (table: Table): Field[] =>
  table.columns.map((column) => ({ table, column }));

export const refOf = ({ table, column }: Field): ColumnRef => ({
  table: table.name,
  column: column.name,
});

export const nameOf = ({ table, column }: Field) => `${quote(column.name)} in ${table.name}`;

export const rowCountOf = (table: Table) => table.columns[0]?.cells.length ?? 0;

export const placeOf = (table: Table, row: number) => `${table.name}, ${table.placeOf(row)}`;

export const tablesOf = (fields: { table: Table }[]) => [
  ...new Set(fields.map(({ table }) => table)),
];

export function without(fields: Field[], taken: (Field | undefined)[]): Field[] {
  return fields.filter(({ column }) => !taken.some((field) => field?.column === column));
}
