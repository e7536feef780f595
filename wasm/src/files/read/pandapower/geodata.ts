// Where buses lie and how lines run: in a column "geo" since version 3, and before in frames.

import { isRecord } from "../../../instance/wording.js";
import { greatCircleMetres } from "../../shared/geodesy.js";
import type { Position } from "../../shared/layer.js";
import { plainNumber } from "../graph-parts.js";
import { parseJson } from "../json-syntax.js";
import type { Element, Grid } from "./frames.js";

/** How far the lines' lengths may be from the distances of their ends, taken for degrees. */
const MOST_DETOUR = 3;

function positionOf(value: unknown): Position | undefined {
  const [x, y] = (Array.isArray(value) ? value : []).map((part: unknown) =>
    typeof part === "object" ? undefined : plainNumber(String(part)),
  );
  return x === undefined || y === undefined ? undefined : [x, y];
}

function coordinatesOf({ file }: Grid, element: Element): unknown {
  const geo = element.get("geo");
  const isText = typeof geo === "string" && geo.startsWith("{");
  const geometry = isText ? parseJson(geo, `${file} (${element.place})`, []) : geo;
  return isRecord(geometry) ? geometry.coordinates : undefined;
}

/** By index. */
export function busPositions(grid: Grid, buses: Element[]): Map<string, Position> {
  const positions = new Map<string, Position>();
  for (const bus of [...grid.elements("bus_geodata"), ...buses]) {
    const position =
      positionOf(coordinatesOf(grid, bus)) ?? positionOf([bus.get("x"), bus.get("y")]);
    if (position) positions.set(bus.index, position);
  }
  return positions;
}

/** The earliest layout has the columns x0, y0, x1, y1 and so on. */
function numberedPoints(line: Element): unknown[] {
  const points = [];
  for (let at = 0; typeof line.get(`x${at}`) === "number"; at++) {
    points.push([line.get(`x${at}`), line.get(`y${at}`)]);
  }
  return points;
}

/** By index, as drawn: in either direction, and not always up to the buses. */
export function lineDrawings(grid: Grid, lines: Element[]): Map<string, Position[]> {
  const drawings = new Map<string, Position[]>();
  for (const line of [...grid.elements("line_geodata"), ...lines]) {
    const points = coordinatesOf(grid, line) ?? line.get("coords") ?? numberedPoints(line);
    const drawing = Array.isArray(points) ? points.map(positionOf).filter((point) => !!point) : [];
    if (drawing.length > 0) drawings.set(line.index, drawing);
  }
  return drawings;
}

const apart = (a: Position, b: Position) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function courseBetween(from: Position, to: Position, drawing: Position[]): Position[] {
  const [first = from, last = to] = [drawing[0], drawing.at(-1)];
  const isTurned = apart(from, last) + apart(to, first) < apart(from, first) + apart(to, last);
  const points = isTurned ? drawing.toReversed() : drawing;
  return [from, ...points.filter((point) => apart(point, from) > 0 && apart(point, to) > 0), to];
}

/**
 * The file does not say what its coordinates are, and those of a schematic are as small as degrees.
 * They are degrees if the lines' lengths then fit.
 */
export function areDegrees(positions: Position[], lines: { ends: Position[]; km: number }[]) {
  if (positions.some(([x, y]) => Math.abs(x) > 180 || Math.abs(y) > 90)) return false;
  let [stated, measured] = [0, 0];
  for (const { ends, km } of lines) {
    const [from, to] = ends;
    if (!from || !to) continue;
    stated += 1000 * km;
    measured += greatCircleMetres(...from, ...to);
  }
  return stated < MOST_DETOUR * measured && measured < MOST_DETOUR * stated;
}
