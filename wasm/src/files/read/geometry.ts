// Geometries in the shape of GeoJSON (RFC 7946), checked and freed of their nesting.

import { isRecord, quote } from "../../instance/wording.js";
import type { Feature, Position } from "../shared/layer.js";
import { faultAt, plainNumber } from "./graph-parts.js";

type Fail = (complaint: string) => never;

function listOf(value: unknown, fail: Fail): unknown[] {
  return Array.isArray(value) ? value : fail(`expected a list, but found ${quote(value)}.`);
}

function positionOf(value: unknown, fail: Fail): Position {
  const [x, y] = listOf(value, fail);
  // Scripts that start from a table often leave the numbers in quotes.
  const [east, north] = [x, y].map((axis) => (typeof axis === "string" ? plainNumber(axis) : axis));
  if (Number.isFinite(east) && Number.isFinite(north)) return [Number(east), Number(north)];
  return fail(`a position needs two numbers, but one has ${quote(x)} and ${quote(y)}.`);
}

function addGeometry(feature: Feature, root: unknown, fail: Fail): void {
  const filled = (lists: unknown[]) =>
    lists.map((list) => listOf(list, fail)).filter((list) => list.length > 0);
  const positionsOf = (list: unknown[]) => list.map((position) => positionOf(position, fail));
  const geometries = [root];
  for (const geometry of geometries) {
    if (geometry === null || geometry === undefined) continue;
    if (!isRecord(geometry)) fail(`the geometry must be an object, but is ${quote(geometry)}.`);
    const { type, coordinates } = geometry;
    const parts = () =>
      filled(String(type).startsWith("Multi") ? listOf(coordinates, fail) : [coordinates]);
    if (type === "GeometryCollection") {
      for (const member of listOf(geometry.geometries, fail)) geometries.push(member);
    } else if (type === "Point" || type === "MultiPoint") {
      for (const part of parts()) feature.points.push(positionOf(part, fail));
    } else if (type === "LineString" || type === "MultiLineString") {
      for (const part of parts()) {
        if (part.length < 2) fail("a line needs at least two positions.");
        feature.lines.push(positionsOf(part));
      }
    } else if (type === "Polygon" || type === "MultiPolygon") {
      for (const rings of parts().map(filled)) {
        if (rings.length > 0) feature.polygons.push(rings.map(positionsOf));
      }
    } else {
      fail(`${quote(type)} is not a type of geometry.`);
    }
  }
}

/** `geometry` is unchecked, and may be null. A fault in it names `file` and `place`. */
export function featureOf(
  geometry: unknown,
  properties: Feature["properties"],
  file: string,
  place: string,
): Feature {
  const feature = { place, properties, points: [], lines: [], polygons: [] };
  addGeometry(feature, geometry, (complaint) => {
    throw faultAt(file, place, complaint);
  });
  return feature;
}
