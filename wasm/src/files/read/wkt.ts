// A geometry in a table's cell: WKT, or PostGIS's EWKT or hexadecimal EWKB.

import type { Position } from "../shared/layer.js";
import {
  hasPositions,
  MOST_SHAPE_DEPTH,
  SHAPE_TYPES,
  type Shape,
  type ShapeType,
  shapeConverter,
} from "./shapes.js";
import { excerpt } from "./unreadable.js";
import { parseWkb } from "./wkb.js";

const SRID = /^\s*SRID\s*=\s*(-?\d+)\s*;/i;
const TAG = `\\s*(${SHAPE_TYPES.join("|")})\\s*(?:(?:ZM|Z|M)\\s*)?(?=\\(|EMPTY)`;
const START = new RegExp(`^${TAG}`, "i");
/** A byte order and a type, and at least a point's worth of digits. */
const HEXADECIMAL =
  /^(?:\\x|0x)?(?=010[1-9a-c]0000[02468ace]0|01[\da-f]{2}0[37b]0000|00[02468ace]000000[1-9a-c])([\da-f]{42}[\da-f]*)$/i;
const TOKENS = {
  tag: new RegExp(TAG, "iy"),
  empty: /\s*EMPTY/iy,
  open: /\s*\(/y,
  close: /\s*\)/y,
  comma: /\s*,/y,
  number: /\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?![\w.+-])/iy,
  noMeasure: /\s*(?:nan|null)\b/iy,
  end: /\s*$/y,
};
/** The type of a part that does not name its own. */
const PART_TYPES: Partial<Record<ShapeType, ShapeType>> = {
  MultiPoint: "Point",
  MultiPolygon: "Polygon",
  MultiSurface: "Polygon",
};

export const looksLikeWkt = (cell: string) =>
  START.test(cell.replace(SRID, "")) || HEXADECIMAL.test(cell.slice(0, 100));

function parseText(text: string): Shape {
  let offset = 0;

  function accept(token: keyof typeof TOKENS): RegExpExecArray | null {
    const pattern = TOKENS[token];
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  }

  function fail(wanted: string): never {
    const rest = text.slice(offset).trim();
    throw new Error(`the geometry needs ${wanted} ${rest ? `at ${excerpt(rest)}` : "at its end"}.`);
  }

  function readPosition(): Position {
    const number = () => Number(accept("number")?.[1] ?? fail("a number"));
    const position: Position = [number(), number()];
    for (let extra = 0; extra < 2; extra++) accept("number") ?? accept("noMeasure");
    return position;
  }

  function readList<Item>(item: () => Item): Item[] {
    if (accept("empty")) return [];
    if (!accept("open")) fail('"("');
    const items = [item()];
    while (accept("comma")) items.push(item());
    return accept("close") ? items : fail('"," or ")"');
  }

  function readShape(depth: number, implied?: ShapeType): Shape {
    if (depth > MOST_SHAPE_DEPTH) throw new Error("the geometry is nested too deeply.");
    const tag = accept("tag")?.[1]?.toLowerCase();
    const type = SHAPE_TYPES.find((name) => name.toLowerCase() === tag) ?? implied;
    if (!type) fail("a type, such as LINESTRING,");
    if (!hasPositions(type)) {
      const part = type === "GeometryCollection" ? undefined : (PART_TYPES[type] ?? "LineString");
      return { type, positions: [], parts: readList(() => readShape(depth + 1, part)) };
    }
    // The points of a MULTIPOINT may go without brackets.
    const isBare = type === "Point" && !tag && !/^\s*[(e]/i.test(text.slice(offset, offset + 80));
    const positions = isBare ? [readPosition()] : readList(readPosition);
    if (type === "Point" && positions.length > 1) throw new Error("a POINT has one position.");
    return { type, positions, parts: [] };
  }

  const shape = readShape(0);
  return accept("end") ? shape : fail("nothing more");
}

function parseCell(cell: string): { shape: Shape; srid?: number } {
  const digits = HEXADECIMAL.exec(cell)?.[1];
  if (!digits) {
    return { shape: parseText(cell.replace(SRID, "")), srid: Number(SRID.exec(cell)?.[1]) };
  }
  const byteAt = (at: number) => Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16);
  return parseWkb(new Uint8Array(digits.length >> 1).map((_, at) => byteAt(at)));
}

/**
 * The geometry is in GeoJSON's shape. The cells of a table share one `convert`. Throws an `Error`
 * whose message is a complaint without a place.
 */
export function parseWkt(
  cell: string,
  convert = shapeConverter(),
): { geometry: object; crs?: string } {
  const { shape, srid = 0 } = parseCell(cell);
  return { geometry: convert(shape), ...(srid > 0 && { crs: `EPSG:${srid}` }) };
}
