// The geometries of Simple Features and SQL/MM, which WKT and WKB both spell, as GeoJSON's.
// GeoPackages from CAD and land registers often hold curves, which the libraries for these refuse.

import type { Position } from "../shared/layer.js";

/** By their number in WKB, from 1. */
export const SHAPE_TYPES = [
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
  "CircularString",
  "CompoundCurve",
  "CurvePolygon",
  "MultiCurve",
  "MultiSurface",
] as const;

export type ShapeType = (typeof SHAPE_TYPES)[number];

/** It has positions or parts, as its type says. */
export interface Shape {
  type: ShapeType;
  positions: Position[];
  parts: Shape[];
}

export const MOST_SHAPE_DEPTH = 16;
/** Chords of one degree are shorter than their arc by 13 parts in a million. */
const ARC_STEP = Math.PI / 180;
/** Or else a few bytes of arcs could fill the memory. */
const MOST_ARC_POSITIONS = 5_000_000;

export const hasPositions = (type: ShapeType) => /^(Point|LineString|CircularString)$/.test(type);

/** The positions after `start` on the circle through all three, up to `end`. */
function arc(start: Position, middle: Position, end: Position): Position[] {
  const [x, y] = start;
  const [mx, my, ex, ey] = [middle[0] - x, middle[1] - y, end[0] - x, end[1] - y];
  const [m2, e2, cross] = [mx * mx + my * my, ex * ex + ey * ey, mx * ey - my * ex];
  const isCircle = e2 === 0 && m2 > 0;
  if (!isCircle && !(Math.abs(cross) > 1e-9 * Math.sqrt(m2 * e2))) return [middle, end];
  const [cx, cy] = isCircle
    ? [mx / 2, my / 2]
    : [(ey * m2 - my * e2) / (2 * cross), (mx * e2 - ex * m2) / (2 * cross)];
  const radius = Math.hypot(cx, cy);
  const sense = cross < 0 ? -1 : 1;
  const angleOf = (position: Position) => Math.atan2(position[1] - y - cy, position[0] - x - cx);
  // The middle stays a vertex, as another line may end on it.
  const sweep = (from: Position, to: Position): Position[] => {
    const turn = (sense * (angleOf(to) - angleOf(from)) + 2 * Math.PI) % (2 * Math.PI);
    const steps = Math.ceil(turn / ARC_STEP);
    const inner = Array.from({ length: steps - 1 }, (_, step): Position => {
      const angle = angleOf(from) + (sense * turn * (step + 1)) / steps;
      return [x + cx + radius * Math.cos(angle), y + cy + radius * Math.sin(angle)];
    });
    return [...inner, to];
  };
  return [...sweep(start, middle), ...sweep(middle, end)];
}

/** Turns shapes into GeoJSON geometries. Their arcs share one budget, so make one for each file. */
export function shapeConverter(): (shape: Shape) => object {
  let left = MOST_ARC_POSITIONS;

  function alongArcs(positions: Position[]): Position[] {
    if (positions.length % 2 === 0) throw new Error("arcs need an odd number of positions.");
    return positions.flatMap((position, at) => {
      const [start, middle] = [positions[at - 2], positions[at - 1]];
      if (!start || !middle || at % 2 === 1) return at === 0 ? [position] : [];
      const bends = arc(start, middle, position);
      left -= bends.length;
      if (left < 0) throw new Error("there are too many arcs. Save them as straight segments.");
      return bends;
    });
  }

  function lineOf({ type, positions, parts }: Shape): Position[] {
    if (type === "CompoundCurve") {
      return parts.flatMap((part, at) => lineOf(part).slice(at === 0 ? 0 : 1));
    }
    if (!hasPositions(type)) throw new Error(`a ${type} cannot be part of a line.`);
    return type === "CircularString" && positions.length > 0 ? alongArcs(positions) : positions;
  }

  return function convert(shape): object {
    const { type, positions, parts } = shape;
    if (type === "Point") return { type, coordinates: positions[0] ?? [] };
    if (/^(Multi|Geometry)/.test(type)) {
      return { type: "GeometryCollection", geometries: parts.map(convert) };
    }
    return type.endsWith("Polygon")
      ? { type: "Polygon", coordinates: parts.map(lineOf) }
      : { type: "LineString", coordinates: lineOf(shape) };
  };
}
