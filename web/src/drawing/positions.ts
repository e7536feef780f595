import type { Course, Instance } from "trunkline";
import { item } from "../basics/arrays.ts";
import { createPartition } from "../basics/partition.ts";
import { boundingBox, centreOf, type Point } from "./geometry.ts";
import { type IndexedEdge, Topology } from "./topology.ts";
import { treeLayout } from "./tree-layout.ts";

/** With fewer of its nodes placed than this share, a network is better laid out afresh. */
const LEAST_PLACED_SHARE = 0.9;
/** How far a node without coordinates is put from its neighbour, as a share of the diagonal. */
const STRAY_SHARE = 0.04;
/** Its multiples never point the same way twice. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function isGeographic({ meta }: Pick<Instance, "meta">): boolean {
  const hasKind = typeof meta === "object" && meta !== null && "coordinates" in meta;
  return hasKind && meta.coordinates === "geographic";
}

/** The nodes' own positions, if nearly all have them and they are not all one point. */
export function givenPositions(
  nodes: readonly Partial<Point>[],
  edges: readonly IndexedEdge[],
  geographic: boolean,
): Point[] | undefined {
  const given = nodes.map(({ x, y }) =>
    x === undefined || y === undefined ? undefined : { x, y },
  );
  const placed = given.filter((point) => point !== undefined);
  if (placed.length < nodes.length * LEAST_PLACED_SHARE) return undefined;
  const project = geographic ? projection(placed) : (point: Point) => point;
  const { x, y, width, height } = boundingBox(placed.map(project));
  if (!(width + height > 0 && Number.isFinite(width + height))) return undefined;

  const points = given.map((point) => point && project(point));
  const reach = Math.hypot(width, height) * STRAY_SHARE;
  const beside = (point: Point, node: number) => ({
    x: point.x + reach * Math.cos(node * GOLDEN_ANGLE),
    y: point.y + reach * Math.sin(node * GOLDEN_ANGLE),
  });
  if (placed.length < nodes.length) {
    const starts = points.flatMap((point, node) => (point ? node : []));
    for (const { from, to } of searchEdges(nodes.length, edges, starts)) {
      points[to] = beside(item(points, from) ?? { x, y }, to);
    }
  }
  return points.map((point, node) => point ?? beside({ x, y }, node));
}

/** By edge, its bends among the nodes' positions. A straight edge has none. */
export type Courses = readonly (readonly Point[] | undefined)[];

/** Requires that the nodes are drawn at their `givenPositions`. */
export function givenCourses(
  nodes: readonly Partial<Point>[],
  courses: readonly (Course | undefined)[],
  geographic: boolean,
): Courses {
  const placed = nodes.flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : { x, y }));
  const project = geographic ? projection(placed) : (point: Point) => point;
  return courses.map((course) =>
    course?.length ? course.map(([x, y]) => project({ x, y })) : undefined,
  );
}

/** Equirectangular, true to scale at the middle latitude, and whole across the 180th meridian. */
function projection(points: readonly Point[]): (point: Point) => Point {
  const eastward = ({ x, y }: Point) => ({ x: x < 0 ? x + 360 : x, y });
  const [plain, turned] = [boundingBox(points), boundingBox(points.map(eastward))];
  const middle = centreOf(plain.width > 180 && turned.width < 180 ? turned : plain);
  const shrink = Math.abs(Math.cos((middle.y * Math.PI) / 180));
  return ({ x, y }) => {
    const turns = Math.abs(middle.x - x) > 180 ? Math.sign(middle.x - x) : 0;
    return { x: (x + 360 * turns) * shrink, y };
  };
}

/** Lays out any graph by a spanning tree of each component. Those hang from one unseen hub. */
export function graphLayout(nodeCount: number, edges: readonly IndexedEdge[]): Point[] {
  const parts = createPartition(nodeCount);
  for (const { from, to } of edges) parts.join(from, to);
  const roots = parts.leaders();
  const forest = searchEdges(nodeCount, edges, roots);
  if (roots.length === 1) return treeLayout(new Topology(forest));
  const length = forest.reduce((mean, edge) => mean + edge.length / forest.length, 0);
  const spokes = roots.map((to) => ({ from: nodeCount, to, length }));
  return treeLayout(new Topology(forest.concat(spokes))).slice(0, nodeCount);
}

/** The edges by which a breadth-first search reaches new nodes, in order and pointing at them. */
function searchEdges(
  nodeCount: number,
  edges: readonly IndexedEdge[],
  starts: readonly number[],
): IndexedEdge[] {
  const leaving = Array.from({ length: nodeCount }, (): IndexedEdge[] => []);
  for (const { from, to, length } of edges) {
    item(leaving, from).push({ from, to, length });
    item(leaving, to).push({ from: to, to: from, length });
  }
  const reached = new Set(starts);
  const found: IndexedEdge[] = [];
  for (const node of reached) {
    for (const edge of item(leaving, node)) {
      if (!reached.has(edge.to)) found.push(edge);
      reached.add(edge.to);
    }
  }
  return found;
}
