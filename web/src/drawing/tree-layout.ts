import { item, sum } from "../basics/arrays.ts";
import { spreadBranches } from "./daylight.ts";
import type { Point } from "./geometry.ts";
import { subtreeSums, type Topology } from "./topology.ts";

/** Shorter edges are drawn at this share of the mean length, so that their ends stay apart. */
const SHORTEST_SHARE = 0.1;
const MOST_ROWS = 12;

type DrawnLength = (edge: number) => number;

/** Draws a tree with no crossings and all edges at one scale, the mean length being 1. */
export function treeLayout(tree: Topology): Point[] {
  const { edges } = tree;
  const mean = sum(edges.map((edge) => edge.length / edges.length));
  const lengthOf = (edge: number) =>
    mean > 0 ? Math.max(item(edges, edge).length / mean, SHORTEST_SHARE) : 1;
  const degrees = new Int32Array(edges.length + 1);
  for (const { from, to } of edges) {
    degrees[from] = item(degrees, from) + 1;
    degrees[to] = item(degrees, to) + 1;
  }
  const isLeaf = (node: number) => item(degrees, node) <= 1;
  if (degrees.every((degree) => degree <= 2)) {
    return foldedPath(tree, Math.max(degrees.indexOf(1), 0), lengthOf);
  }
  const root = balancingNode(tree, isLeaf);
  return turnedWide(spreadBranches(tree, root, equalAngles(tree, root, isLeaf, lengthOf)));
}

/** A short path lies level. A long one runs to and fro down the page, which gives it more room. */
function foldedPath(tree: Topology, end: number, lengthOf: DrawnLength): Point[] {
  const { order, parentEdges } = tree.rootedAt(end);
  const rows = Math.min(Math.ceil(Math.sqrt(order.length / 16)), MOST_ROWS);
  const gapShare = 0.35 / rows;
  const width = sum(tree.edges.map((_, edge) => lengthOf(edge))) / (rows + (rows - 1) * gapShare);
  const points: Point[] = new Array(order.length).fill({ x: 0, y: 0 });
  let [x, y, row, rowY] = [0, 0, 0, 0];
  let isTurning = false;
  for (const node of order.subarray(1)) {
    const length = lengthOf(item(parentEdges, node));
    const isLeftward = row % 2 === 1;
    isTurning ||= row < rows - 1 && (isLeftward ? x : width - x) < length / 2;
    if (isTurning) y -= length;
    else x += isLeftward ? -length : length;
    if (isTurning && rowY - y >= width * gapShare) [isTurning, row, rowY] = [false, row + 1, y];
    points[node] = { x, y };
  }
  return points;
}

/** A node none of whose branches holds more than half of the leaves. */
function balancingNode(tree: Topology, isLeaf: (node: number) => boolean): number {
  const rooting = tree.rootedAt(0);
  const leaves = subtreeSums(rooting, (node) => Number(isLeaf(node)));
  return rooting.order.findLast((node) => item(leaves, node) > item(leaves, 0) / 2) ?? 0;
}

/**
 * The equal-angle method, in O(n): each subtree stays inside a wedge in proportion to its leaves.
 * A root that balances the leaves keeps every wedge convex. Side branches go to whichever side
 * keeps the main branch straighter.
 */
function equalAngles(
  tree: Topology,
  root: number,
  isLeaf: (node: number) => boolean,
  lengthOf: DrawnLength,
): Point[] {
  const rooting = tree.rootedAt(root);
  const { order, parents, parentEdges } = rooting;
  const leaves = subtreeSums(rooting, (node) => Number(isLeaf(node)));
  const anglePerLeaf = (2 * Math.PI) / item(leaves, root);
  const points: Point[] = new Array(order.length).fill({ x: 0, y: 0 });
  const wedgeStarts = new Float64Array(order.length);
  /** How many more leaves have left a main branch on its right than on its left. */
  const leanings = new Float64Array(order.length);

  function place(child: number, start: number): void {
    const { x, y } = item(points, item(parents, child));
    const length = lengthOf(item(parentEdges, child));
    const direction = (start + item(leaves, child) / 2) * anglePerLeaf;
    wedgeStarts[child] = start;
    points[child] = { x: x + length * Math.cos(direction), y: y + length * Math.sin(direction) };
  }

  for (const node of order) {
    const children = tree.neighbours(node).filter((other) => other !== parents[node]);
    if (children.length === 0) continue;
    const main = children.reduce((a, b) => (item(leaves, b) > item(leaves, a) ? b : a));
    let low = item(wedgeStarts, node);
    let high = low + item(leaves, node);
    let leaning = item(leanings, node);
    for (const child of children) {
      if (child === main) continue;
      const share = item(leaves, child);
      const goesRight = leaning <= 0;
      place(child, goesRight ? low : high - share);
      if (goesRight) low += share;
      else high -= share;
      leaning += goesRight ? share : -share;
    }
    place(main, low);
    leanings[main] = leaning;
  }
  return points;
}

/** Turns the points' principal axis horizontal, to suit a screen. */
function turnedWide(points: readonly Point[]): Point[] {
  const meanX = sum(points.map(({ x }) => x)) / points.length;
  const meanY = sum(points.map(({ y }) => y)) / points.length;
  const covariance = sum(points.map(({ x, y }) => (x - meanX) * (y - meanY)));
  const excess = sum(points.map(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2));
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
