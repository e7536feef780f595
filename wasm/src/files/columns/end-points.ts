// Coordinates in the rows of an edge table: x1, y1, x2, y2, or from_lon and the like.

import { type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { namedEnds } from "./ends.js";
import { possibleEnds, treeLikeness } from "./ends-by-value.js";
import { type Field, fieldsOf } from "./fields.js";
import { besideAxis, namesDegrees, namesEnds } from "./names.js";
import { numbersOf } from "./numbers.js";
import type { Axes } from "./position.js";
import { isNumeric } from "./values.js";

const MOST_COLUMNS_TRIED = 20;

function pairOn(table: Table, axis: "x" | "y"): [from: Field, to: Field] | undefined {
  const endOf = ({ column }: Field) => besideAxis(column.name, axis);
  const fields = fieldsOf(table)
    .filter((field) => endOf(field) && isNumeric(field.column))
    .slice(0, MOST_COLUMNS_TRIED);
  for (const from of fields) {
    const to = fields.find((field) => namesEnds(`node ${endOf(from)}`, `node ${endOf(field)}`));
    if (to) return [from, to];
  }
  return undefined;
}

export function findEndPoints(
  { options }: ImportState,
  table: Table,
): Record<"from" | "to", Axes> | undefined {
  const [xs, ys] = [pairOn(table, "x"), pairOn(table, "y")];
  if (!xs || !ys) return undefined;
  const isDegrees = namesDegrees(xs[0].column.name, "x") && namesDegrees(ys[0].column.name, "y");
  const kind = options.coordinates ?? (isDegrees ? "geographic" : (table.coordinates ?? "planar"));
  return { from: { x: xs[0], y: ys[0], kind }, to: { x: xs[1], y: ys[1], kind } };
}

/** Where coordinates are a table's only ends, adds two columns that name each point "(x, y)". */
export function nameEndPoints(state: ImportState, table: Table): void {
  if (table.kind === "nodes" || table.fixed.from) return;
  const hasEnds = () =>
    namedEnds(table).length > 0 || possibleEnds(table).some((ends) => treeLikeness(ends) > 0.9);
  const points = findEndPoints(state, table);
  if (!points || hasEnds()) return;
  for (const [end, { x, y }] of Object.entries(points)) {
    const [xs = [], ys = []] = [x, y].map((field) => numbersOf(state, field, () => true));
    const cells = xs.map((at, row) =>
      at === null || ys[row] === null ? null : `(${at}, ${ys[row]})`,
    );
    table.columns.push({ name: `${end} point`, cells });
  }
  note(state, `${table.name} names no nodes, so its edges meet where their coordinates are equal.`);
}
