// RFC 4180, for spreadsheets.

import type { Instance } from "../../instance/types.js";
import type { Evaluation } from "../../solver/types.js";
import { createLines, cutAtAntimeridian, type Line } from "./lines.js";
import {
  demandFields,
  edgeFields,
  endFields,
  type Field,
  idField,
  isGeographic,
  nodeResultFields,
  positionFields,
  type Value,
} from "./records.js";

/** Without it, Excel takes the file for a legacy code page. */
export const BYTE_ORDER_MARK = "\uFEFF";
/**
 * Some spreadsheets trim a cell before they look for a formula. Text that already looks guarded is
 * guarded again, so that the reader may strip one apostrophe.
 */
const FORMULA_LIKE = /^['\s]*[=+\-@\t\r\n]/;

export const unguard = (text: string) =>
  text.startsWith("'") && FORMULA_LIKE.test(text) ? text.slice(1) : text;

/** Where a point groups thousands, 1.234 would be taken for 1234, but 1.2340 cannot be. */
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

function cellOf(value: Value | null): string {
  if (typeof value === "number") return String(value).replace(LIKE_THOUSANDS, "$&0");
  if (typeof value !== "string") return String(value ?? "");
  const text = FORMULA_LIKE.test(value) ? `'${value}` : value;
  return /^[\p{L}\p{N}_.-]+$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

export const csvLine = (values: (Value | null)[]) => `${values.map(cellOf).join(",")}\r\n`;

/** Any rows as CSV, in which a spreadsheet takes no text for a formula. */
export const writeRows = (rows: (Value | null)[][]) => BYTE_ORDER_MARK + rows.map(csvLine).join("");

function writeCsv(fields: Field[], rowCount: number): string {
  const rows = Array.from({ length: rowCount }, (_, row) =>
    fields.map(({ values }) => values[row]),
  );
  return writeRows([fields.map(({ name }) => name), ...rows]);
}

export function writeNodeCsv(instance: Instance, result?: Evaluation): string {
  const fields = [
    idField(instance),
    ...demandFields(instance),
    ...positionFields(instance),
    ...nodeResultFields(instance, result),
  ];
  return writeCsv(fields, instance.nodes.length);
}

/** Each edge's line as well-known text, under the name that GDAL and QGIS look for. */
function courseFields(instance: Instance): Field[] {
  if (!instance.courses) return [];
  const { ofEdge } = createLines(instance);
  const spell = (line: Line) => `(${line.map((position) => position.join(" ")).join(", ")})`;
  const values = instance.edges.map((_, edge) => {
    const line = ofEdge(edge);
    if (!line) return undefined;
    const parts = (isGeographic(instance) ? cutAtAntimeridian(line) : [line]).map(spell);
    return parts.length === 1 ? `LINESTRING ${parts[0]}` : `MULTILINESTRING (${parts.join(", ")})`;
  });
  return [{ name: "WKT", values }];
}

export function writeEdgeCsv(instance: Instance, result?: Evaluation): string {
  const fields = [
    ...endFields(instance),
    ...edgeFields(instance, result),
    ...courseFields(instance),
  ];
  return writeCsv(fields, instance.edges.length);
}
