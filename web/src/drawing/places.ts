// Where a text can stand beside a node or an edge, and the marks that it must not cover.

import type { Detail } from "./detail.ts";
import {
  type Box,
  boundingBox,
  clamp,
  cuts,
  distance,
  grow,
  type Point,
  type Size,
} from "./geometry.ts";
import { chordsOf, middleChord, pointOn } from "./line.ts";
import { createObstacles } from "./obstacles.ts";
import type { Scene, Station, Track } from "./scene.ts";

export type Direction = readonly [number, number];

/** The nodes, as discs of some radius, and the edges. */
export function marksOf(
  scene: Scene,
  { nodes, edges }: Detail,
  radiusOf: (station: Station) => number,
) {
  const marks = createObstacles(scene.size);
  for (const station of nodes.map(scene.station)) {
    const radius = radiusOf(station);
    const extent = grow(boundingBox([station]), radius);
    marks.add(extent, (box) => distanceTo(box, station) < radius);
  }
  const clearance = scene.lineWidth / 2;
  for (const { from, to } of edges.map(scene.track).flatMap(chordsOf)) {
    marks.add(grow(boundingBox([from, to]), clearance), (box) =>
      cuts(from, to, grow(box, clearance)),
    );
  }
  return marks;
}

function distanceTo(box: Box, { x, y }: Point): number {
  const across = Math.max(box.x - x, 0, x - box.x - box.width);
  const down = Math.max(box.y - y, 0, y - box.y - box.height);
  return Math.sqrt(across * across + down * down);
}

export const gapTo = (box: Box, station: Station) => distanceTo(box, station) - station.radius;

export function placeBy(
  point: Point,
  reach: number,
  direction: Direction,
  { width, height }: Size,
): Box {
  const [dx, dy] = direction;
  const x = point.x + dx * reach + ((Math.sign(dx) - 1) * width) / 2;
  const y = point.y + dy * reach + ((Math.sign(dy) - 1) * height) / 2;
  return { x, y, width, height };
}

/** Moved straight away from a point, if need be, until it is `reach` from it. */
export function pushedFrom<Placed extends Box>(point: Point, reach: number, box: Placed): Placed {
  const dx = clamp(point.x, box.x, box.x + box.width) - point.x;
  const dy = clamp(point.y, box.y, box.y + box.height) - point.y;
  const gap = Math.hypot(dx, dy);
  const stretch = gap > 0 ? Math.max(reach / gap - 1, 0) : 0;
  return { ...box, x: box.x + stretch * dx, y: box.y + stretch * dy };
}

export const slidInto = (frame: Box, box: Box): Box => ({
  ...box,
  x: clamp(box.x, frame.x + 1, frame.x + frame.width - box.width - 1),
});

/** On either side of a track at some shares of it, the upper one first. */
export function placesBeside(
  track: Track,
  size: Size,
  clearance: number,
  shares: readonly number[],
): Box[] {
  const { from, to } = middleChord(track);
  const span = distance(from, to) * (to.x < from.x ? -1 : 1);
  const [dx, dy] = [(to.y - from.y) / span, (from.x - to.x) / span];
  // Digits fill their box from side to side, but not from top to bottom.
  const extent = (Math.abs(dx) * (size.width + 4) + Math.abs(dy) * size.height) / 2;
  const reach = extent + clearance;
  return shares.flatMap((share) => {
    const { x, y } = pointOn(track, share);
    return [reach, -reach].map((step) =>
      placeBy({ x: x + dx * step, y: y + dy * step }, 0, [0, 0], size),
    );
  });
}
