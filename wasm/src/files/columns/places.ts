// Tables of places, to which the nodes refer.

import { type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { type Field, fieldsOf, nameOf, rowCountOf, tablesOf } from "./fields.js";
import { tablesInUse } from "./idle-tables.js";
import { axisScore, idScore } from "./names.js";
import { best } from "./roles.js";
import { textOf } from "./values.js";

const axesOf = (table: Table) =>
  (["x", "y"] as const).flatMap((axis) =>
    best(table.columns, ({ name }) => axisScore(name, axis)).slice(0, 1),
  );

export const hasCoordinates = (table: Table) => axesOf(table).length === 2;

/** SimBench's nodes name rows of a table of coordinates. That table is made to list the nodes. */
export function joinPlaces(state: ImportState, ids: Field[]): Field[] {
  const joined = tablesOf(ids);
  if (joined.some(hasCoordinates)) return [];
  const references = ids.flatMap((id) =>
    fieldsOf(id.table)
      .filter(({ column }) => /^(coord|geo|pos)/i.test(column.name))
      .map((reference) => ({ id, reference })),
  );
  for (const table of tablesInUse(state).filter((each) => !each.kind && hasCoordinates(each))) {
    const key = table.columns.find(({ name }) => idScore(name) === 2);
    const rows = new Map(key?.cells.map((cell, row) => [textOf(cell), row]));
    const { id, reference } =
      references.find((each) => each.reference.column.cells.every((c) => rows.has(textOf(c)))) ??
      {};
    if (!id || !reference || rows.size < rowCountOf(table)) continue;
    const order = reference.column.cells.map((cell) => rows.get(textOf(cell)) ?? 0);
    const { placeOf } = table;
    const column = { name: "node", cells: id.column.cells };
    const axes = axesOf(table).map(({ name, cells }) => ({
      name,
      cells: order.map((row) => cells[row] ?? null),
    }));
    table.columns = [column, ...axes];
    table.placeOf = (row) => placeOf(order[row] ?? 0);
    note(state, `Looked up ${nameOf(reference)} in ${table.name}.`);
    return [{ table, column }];
  }
  return [];
}
