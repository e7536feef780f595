// Coordinates in the rows of an edge table: x1, y1, x2, y2, or from_lon and the like.

import { fault, type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { namedEnds } from "./ends.js";
import { possibleEnds, treeLikeness } from "./ends-by-value.js";
import { type Field, fieldsOf, nameOf } from "./fields.js";
import { besideAxis, namesDegrees, namesEnds } from "./names.js";
import { numbersOf } from "./numbers.js";
import type { Axes } from "./position.js";
import { isNumeric, textOf } from "./values.js";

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
  const kind = options.coordinates ?? (isDegrees ? "geographic" : "planar");
  return { from: { x: xs[0], y: ys[0], kind }, to: { x: xs[1], y: ys[1], kind } };
}

/** Shapes in well-known text, as QGIS and GeoPandas write them, are not read. */
function checkShapes(state: ImportState, table: Table, hasEnds: () => boolean): void {
  for (const field of fieldsOf(table)) {
    const first = textOf(field.column.cells[0]);
    const shape = /^(?:multi)?(point|linestring) ?z?m? ?\(/i.exec(first)?.[1]?.toLowerCase();
    if (!shape) continue;
    const advice = `${nameOf(field)} holds shapes as WKT, which is not read.`;
    if (shape === "linestring" && !hasEnds()) throw fault(`${advice} Save the layer as GeoJSON.`);
    note(state, `${advice} To use them, save the layer as GeoJSON.`);
  }
}

/** Where coordinates are a table's only ends, adds two columns that name each point "(x, y)". */
export function nameEndPoints(state: ImportState, table: Table): void {
  if (table.kind === "nodes" || table.fixed.from) return;
  const hasEnds = () =>
    namedEnds(table).length > 0 || possibleEnds(table).some((ends) => treeLikeness(ends) > 0.9);
  checkShapes(state, table, () => state.options.from !== undefined || hasEnds());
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
