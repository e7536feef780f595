import { clamp, type Point } from "../../../drawing/geometry.ts";
import { shareNearest } from "../../../drawing/line.ts";
import { edgeNear, nodeNear } from "../../../drawing/picking.ts";
import type { Scene, Track } from "../../../drawing/scene.ts";

/** How near, in pixels, a press must be to count: more for a finger. */
export const reach = () => (matchMedia("(pointer: coarse)").matches ? 14 : 9);

export const nodeAt = (scene: Scene, point: Point, most = reach()) =>
  nodeNear(scene, scene.stations.keys(), point, most);

/** The node to which a plus that is dropped here joins its own. */
export function partnerAt(scene: Scene, own: number, point: Point): number | undefined {
  const node = nodeAt(scene, point);
  return node === own ? undefined : node;
}

export const edgeAt = (scene: Scene, point: Point) =>
  edgeNear(scene, scene.tracks.keys(), point, reach());

/** How far along a track a point is, kept off its very ends. */
export function shareAlong(track: Track, point: Point): number {
  return clamp(shareNearest(track, point), 0.05, 0.95);
}

/** The direction from a node that is furthest from its edges, as an angle. */
export function widestGap(centre: Point, neighbours: readonly Point[]): number {
  const angles = neighbours
    .map(({ x, y }) => Math.atan2(y - centre.y, x - centre.x))
    .sort((a, b) => a - b);
  const gaps = angles.map((angle, index) => {
    const width = (angles[index + 1] ?? (angles[0] ?? 0) + 2 * Math.PI) - angle;
    return { width, middle: angle + width / 2 };
  });
  return gaps.reduce((a, b) => (b.width > a.width ? b : a), { width: 0, middle: 0 }).middle;
}
