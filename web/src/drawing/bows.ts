import { item } from "../basics/arrays.ts";
import { type Box, boundingBox, distance, type Point } from "./geometry.ts";
import { lineWithBow, pointOn } from "./line.ts";
import type { Courses } from "./positions.ts";
import type { IndexedEdge } from "./topology.ts";

/** Between the middles of parallel edges, and at most across all of them, in their ends' distance. */
const SPACING = 0.2;
const WIDEST_FAN = 0.9;
/** An edge seems to stop at a node that is within this share of its length. */
const GRAZING = 0.025;
/** How many pairs of an edge and a node may be compared. */
const EFFORT = 200_000;

/**
 * The edges that a straight line would hide: parallel ones, and those that pass over a node. Each
 * comes with how far its middle moves to the left, as a share of the distance between its ends.
 * Where courses are known, an edge without bends is really straight, and only swerves from its twin.
 */
export function bowsOf(
  edges: readonly IndexedEdge[],
  positions: readonly Point[],
  courses?: Courses,
) {
  const bundles = new Map<number, number[]>();
  for (const [edge, { from, to }] of edges.entries()) {
    if (courses?.[edge]) continue;
    const pair = Math.min(from, to) * positions.length + Math.max(from, to);
    const bundle = bundles.get(pair);
    if (bundle) bundle.push(edge);
    else bundles.set(pair, [edge]);
  }
  const avoidsNodes = !courses && edges.length * positions.length <= EFFORT;
  const bows = new Map<number, number>();
  for (const bundle of bundles.values()) {
    const first = item(edges, item(bundle, 0));
    const spacing = Math.min(SPACING, WIDEST_FAN / bundle.length);
    const side = avoidsNodes ? clearSide(first, positions) : 0;
    for (const [place, edge] of bundle.entries()) {
      const steps = side === 0 ? place - (bundle.length - 1) / 2 : side * (place + 0.6);
      const direction = item(edges, edge).from === first.from ? 1 : -1;
      if (steps !== 0) bows.set(edge, steps * spacing * direction);
    }
  }
  return bows;
}

/** To which side an edge must swerve to pass a node that lies on it: 1 is left, and 0 neither. */
function clearSide({ from, to }: IndexedEdge, positions: readonly Point[]): number {
  const [start, end] = [item(positions, from), item(positions, to)];
  const span = distance(start, end);
  const [dx, dy] = [(end.x - start.x) / span, (end.y - start.y) / span];
  for (const { x, y } of positions) {
    const along = ((x - start.x) * dx + (y - start.y) * dy) / span;
    const left = ((y - start.y) * dx - (x - start.x) * dy) / span;
    if (along > 0.1 && along < 0.9 && Math.abs(left) < GRAZING) return left > 0 ? -1 : 1;
  }
  return 0;
}

interface Bowed {
  readonly edges: readonly IndexedEdge[];
  readonly positions: readonly Point[];
  readonly bows: ReadonlyMap<number, number>;
  readonly courses?: Courses | undefined;
}

/** The box around the nodes, the courses and the middles of the arcs. */
export function extentOf({ edges, positions, bows, courses = [] }: Bowed): Box {
  const middles = [...bows].map(([edge, bow]) => {
    const { from, to } = item(edges, edge);
    return pointOn(lineWithBow(item(positions, from), item(positions, to), bow), 0.5);
  });
  const others = middles.concat(courses.flatMap((course) => course ?? []));
  return boundingBox(others.length > 0 ? positions.concat(others) : positions);
}
