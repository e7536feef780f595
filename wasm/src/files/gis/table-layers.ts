// Tables that are layers too: those with a column of shapes, or with x and y.

import { findEndPoints } from "../columns/end-points.js";
import { namedEnds } from "../columns/ends.js";
import { type Field, fieldsOf, rowCountOf } from "../columns/fields.js";
import { axisScore, namesDegrees } from "../columns/names.js";
import { isBlank, numbersOf } from "../columns/numbers.js";
import { best, fieldsNamed, fixedField } from "../columns/roles.js";
import { isNumeric, textOf } from "../columns/values.js";
import { featureOf } from "../read/geometry.js";
import { faultAt } from "../read/graph-parts.js";
import { shapeConverter } from "../read/shapes.js";
import { looksLikeWkt, parseWkt } from "../read/wkt.js";
import type { ImportState } from "../shared/import-state.js";
import type { Feature } from "../shared/layer.js";
import type { Column, Table } from "../shared/table.js";
import type { Source } from "./source.js";

/** The features of a table's rows, with all cells but those of `spent`. */
export function rowFeature(table: Table, row: number, geometry: unknown, spent: Column[]): Feature {
  const columns = table.columns.filter((column) => !spent.includes(column));
  const properties = new Map(columns.map(({ name, cells }) => [name, cells[row] ?? null]));
  return featureOf(geometry, properties, table.name, table.placeOf(row));
}

/** A graph format has said where its nodes are, so the shapes of its edges are only their courses. */
export function addCourses(table: Table): void {
  if (table.kind !== "edges" || table.courses) return;
  table.courses = shapesOf(table)?.features.map(({ lines }) => lines.flat());
}

export const shapeLayer = (table: Table) => (table.kind ? undefined : shapesOf(table));

function shapesOf(table: Table): Source | undefined {
  const shapes = table.columns.filter(({ cells }) =>
    looksLikeWkt(textOf(cells.find((cell) => !isBlank(cell)))),
  );
  const column = shapes.find(({ name }) => /geom|wkt|shape/i.test(name)) ?? shapes[0];
  if (!column) return undefined;
  const convert = shapeConverter();
  let crs: string | undefined;
  const geometryAt = (row: number) => {
    const cell = column.cells[row] ?? null;
    if (isBlank(cell)) return null;
    try {
      const shape = parseWkt(textOf(cell), convert);
      if (shape.crs && crs && shape.crs !== crs) throw new Error(`${shape.crs} follows ${crs}.`);
      crs ??= shape.crs;
      return shape.geometry;
    } catch (error) {
      throw error instanceof Error ? faultAt(table.name, table.placeOf(row), error.message) : error;
    }
  };
  const features = column.cells.map((_, row) => rowFeature(table, row, geometryAt(row), shapes));
  return { name: table.name, features, crs: crs ?? table.crs, table };
}

/** The columns that place each row, unless the rows are edges. */
export function axesOf(state: ImportState, table: Table): [x: Field, y: Field] | undefined {
  if (table.kind === "edges" || !table.hasHeader) return undefined;
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const choice = state.options[axis];
    const scoreOf = ({ column }: Field) => {
      const score = axisScore(column.name, axis);
      return score > 0 && isNumeric(column) ? score : 0;
    };
    const chosen = choice ? fieldsNamed([table], choice)[0] : undefined;
    return chosen ?? fixedField(table, axis) ?? best(fieldsOf(table), scoreOf)[0];
  });
  if (!x || !y || x.column === y.column) return undefined;
  const isOfEdges = !table.kind && (namedEnds(table).length > 0 || findEndPoints(state, table));
  return isOfEdges ? undefined : [x, y];
}

export function pointLayer(state: ImportState, table: Table): Source | undefined {
  // A format that lists its nodes has said which they are.
  const axes = table.fixed.id ? undefined : axesOf(state, table);
  if (!axes) return undefined;
  const [xs = [], ys = []] = axes.map((field) => numbersOf(state, field, () => true));
  const spent = axes.map(({ column }) => column);
  const features = Array.from({ length: rowCountOf(table) }, (_, row) => {
    const coordinates = [xs[row], ys[row]];
    const point = coordinates.includes(null) ? null : { type: "Point", coordinates };
    return rowFeature(table, row, point, spent);
  });
  const presumesDegrees =
    table.coordinates === "geographic" || namesDegrees(axes[0].column.name, "x");
  return { name: table.name, features, crs: table.crs, presumesDegrees, table };
}
