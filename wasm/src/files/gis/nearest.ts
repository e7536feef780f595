import Flatbush from "flatbush";
import type { Position } from "../shared/layer.js";
import type { Space } from "./space.js";

export interface Path {
  positions: Position[];
  /** Of each segment. One of length 0 is not there: it may leap to a feature's next part. */
  lengths?: number[];
}

/** A place on a path: `along` is the index of a vertex, plus a share of the next segment. */
export interface Foot<On extends Path> {
  path: On;
  along: number;
  position: Position;
  /** From the point that it was sought for. */
  distance: number;
}

/** Bounds the work for a point that is about as far from very many segments. */
const MOST_SEGMENTS = 256;

/** An R-tree of segments. A query takes logarithmic time unless many of their boxes overlap. */
export class PathIndex<On extends Path> {
  private readonly segments: { path: On; vertex: number; a: Position; b: Position }[] = [];
  private readonly tree?: Flatbush;
  private readonly aspect: number;

  constructor(
    paths: On[],
    private readonly space: Space,
  ) {
    for (const path of paths) {
      path.positions.forEach((a, vertex) => {
        const b = path.positions[vertex + 1];
        if (b && path.lengths?.[vertex] !== 0) this.segments.push({ path, vertex, a, b });
      });
    }
    const latitudes = this.segments.reduce((sum, { a }) => sum + a[1], 0);
    this.aspect = space.aspectAt(latitudes / this.segments.length);
    if (this.segments.length === 0) return;
    this.tree = new Flatbush(this.segments.length);
    for (const { a, b } of this.segments) {
      const start = space.unwrap(a[0]);
      const [x1, x2] = [start * this.aspect, space.unwrap(b[0], start) * this.aspect];
      this.tree.add(Math.min(x1, x2), Math.min(a[1], b[1]), Math.max(x1, x2), Math.max(a[1], b[1]));
    }
    this.tree.finish();
  }

  /** The nearest place on each segment within `radius`, from the nearest on. */
  within(point: Position, radius: number, accepts?: (path: On) => boolean): Foot<On>[] {
    const stretch = Math.max(1, this.aspect / this.space.aspectAt(point[1]));
    // The margin covers the difference between the globe and a flat map of it.
    const reach = (1.01 * stretch * radius) / this.space.scale;
    return this.feet(point, MOST_SEGMENTS, reach, accepts)
      .filter(({ distance }) => distance <= radius)
      .sort((a, b) => a.distance - b.distance);
  }

  nearest(point: Position, radius = Infinity, accepts?: (path: On) => boolean) {
    const stretch = Math.max(1, this.aspect / this.space.aspectAt(point[1]));
    // The segment in the nearest box bounds the search for the nearest segment.
    const [first] = this.feet(point, 1, (1.01 * stretch * radius) / this.space.scale, accepts);
    if (!first) return undefined;
    const [best = first] = this.within(point, Math.min(radius, first.distance), accepts);
    return best.distance <= radius ? best : undefined;
  }

  private feet(point: Position, most: number, reach: number, accepts?: (path: On) => boolean) {
    const { segments, space } = this;
    const isAccepted = (index: number) => {
      const segment = segments[index];
      return segment !== undefined && (accepts?.(segment.path) ?? true);
    };
    const x = space.unwrap(point[0]) * this.aspect;
    const found = this.tree?.neighbors(x, point[1], most, reach, isAccepted) ?? [];
    const aspect = space.aspectAt(point[1]);
    const feet: Foot<On>[] = [];
    for (const index of found) {
      const segment = segments[index];
      if (!segment) continue;
      const { path, vertex, a, b } = segment;
      const [dx, dy] = [space.unwrap(b[0], a[0]) - a[0], b[1] - a[1]];
      const dot = (space.unwrap(point[0], a[0]) - a[0]) * dx * aspect ** 2 + (point[1] - a[1]) * dy;
      const share = Math.min(1, Math.max(0, dot / ((dx * aspect) ** 2 + dy * dy) || 0));
      const east = a[0] + share * dx;
      // Past the antimeridian, longitudes are counted as at the segment's other end.
      const isPast = Math.abs(east) > 180 && Math.abs(a[0]) <= 180;
      const position: Position =
        share === 1 ? b : [isPast ? space.unwrap(east, b[0]) : east, a[1] + share * dy];
      feet.push({
        path,
        along: vertex + share,
        position,
        distance: space.distance(point, position),
      });
    }
    return feet;
  }
}
