import { item, sum } from "../basics/arrays.ts";
import type { Point } from "./geometry.ts";
import type { Topology } from "./topology.ts";

const TURN = 2 * Math.PI;
const PASSES = 4;
/** How many node visits may be spent. Each fork takes one of every node. */
const EFFORT = 150_000;
/** Going only part of the way each time keeps the first forks from taking all the room. */
const STEP = 0.5;

/** What hangs on one edge of a fork, and the angles between which it is seen from there. */
interface Branch {
  readonly nodes: number[];
  low: number;
  high: number;
}

/**
 * The equal-daylight method (Felsenstein, Inferring Phylogenies, 2004): at each fork, turns the
 * branches so as to even out the empty angles between them. Branches turn whole and only where
 * they lie in separate wedges, so lengths are kept and no crossing arises. A pass is O(n²), so
 * larger trees get fewer passes, or none.
 */
export function spreadBranches(tree: Topology, root: number, points: Point[]): Point[] {
  if (points.length ** 2 > 4 * EFFORT) return points;
  const forks = tree.rootedAt(root).order.filter((node) => tree.neighbours(node).length > 2);
  const passes = Math.min(Math.floor(EFFORT / (forks.length * points.length)), PASSES);
  const spread = [...points];
  for (let pass = 0; pass < passes; pass += 1) {
    for (const fork of forks) evenOut(branchesAt(tree, fork, spread), item(spread, fork), spread);
  }
  return spread;
}

function branchesAt(tree: Topology, fork: number, points: readonly Point[]): Branch[] {
  const hub = item(points, fork);
  const angleOf = (node: number) => {
    const { x, y } = item(points, node);
    return Math.atan2(y - hub.y, x - hub.x);
  };
  const seen = new Uint8Array(points.length);
  seen[fork] = 1;
  const firsts = tree.neighbours(fork).sort((a, b) => angleOf(a) - angleOf(b));
  return firsts.map((first) => {
    const nodes = [first];
    const angles = [angleOf(first)];
    for (let place = 0; place < nodes.length; place += 1) {
      const [node, near] = [item(nodes, place), item(angles, place)];
      seen[node] = 1;
      tree.forEachNeighbour(node, (next) => {
        if (seen[next]) return;
        // Angles run on past a full turn, so that a branch that winds round is seen to do so.
        const angle = angleOf(next);
        nodes.push(next);
        angles.push(angle + TURN * Math.round((near - angle) / TURN));
      });
    }
    return { nodes, low: Math.min(...angles), high: Math.max(...angles) };
  });
}

function evenOut(branches: readonly Branch[], hub: Point, points: Point[]): void {
  const gaps = branches.map(
    ({ high }, place) => (branches[place + 1]?.low ?? item(branches, 0).low + TURN) - high,
  );
  if (gaps.some((gap) => gap < 0)) return;
  const fairGap = sum(gaps) / gaps.length;
  let turn = 0;
  for (const [place, { nodes }] of branches.entries()) {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    for (const node of nodes) {
      const { x, y } = item(points, node);
      const [dx, dy] = [x - hub.x, y - hub.y];
      points[node] = { x: hub.x + dx * cos - dy * sin, y: hub.y + dx * sin + dy * cos };
    }
    turn += STEP * (fairGap - item(gaps, place));
  }
}
