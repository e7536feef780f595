// The positions of features.

import type { Feature, Position } from "../shared/layer.js";
import type { Table } from "../shared/table.js";

/** Some data counts longitude from 0 to 360. */
export const isOffGlobe = ([x, y]: Position) => x < -180 || x > 360 || Math.abs(y) > 90;

export function positionColumns(
  positions: (Position | undefined)[],
  coordinates: Table["coordinates"],
) {
  const [x, y] = coordinates === "geographic" ? ["longitude", "latitude"] : ["x", "y"];
  return {
    x: { name: x, cells: positions.map((position) => position?.[0] ?? null) },
    y: { name: y, cells: positions.map((position) => position?.[1] ?? null) },
  };
}

export function* positionsOf(features: Feature[]): Generator<Position> {
  for (const { points, lines, polygons } of features) {
    yield* points;
    for (const line of lines) yield* line;
    for (const [outer = []] of polygons) yield* outer;
  }
}
