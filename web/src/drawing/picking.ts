import { item } from "../basics/arrays.ts";
import { distance, type Point } from "./geometry.ts";
import { distanceToLine } from "./line.ts";
import type { Network } from "./network.ts";
import type { Scene } from "./scene.ts";

/** The candidate with the least score, if any is below the limit. */
function least(candidates: Iterable<number>, score: (index: number) => number, limit = Infinity) {
  let best: number | undefined;
  let bestScore = limit;
  for (const candidate of candidates) {
    const value = score(candidate);
    if (value < bestScore) [best, bestScore] = [candidate, value];
  }
  return best;
}

/** The node whose rim is nearest to a point of the screen, if one is within reach. */
export function nodeNear(scene: Scene, nodes: Iterable<number>, point: Point, reach: number) {
  const gap = (node: number) => {
    const station = scene.station(node);
    const away = distance(station, point);
    // Inside several discs, the one whose centre is nearest wins.
    return away < station.radius ? -1 / away : away - station.radius;
  };
  return least(nodes, gap, reach);
}

export function edgeNear(scene: Scene, edges: Iterable<number>, point: Point, reach: number) {
  const gap = (edge: number) => distanceToLine(point, scene.track(edge), reach);
  return least(edges, gap, reach);
}

/** Where an arrow key leads: along an edge that heads that way, or else to a node that lies so. */
export function nodeToward({ positions, topology }: Network, node: number, heading: Point) {
  const here = item(positions, node);
  const offsets = (other: number) => {
    const { x, y } = item(positions, other);
    const [dx, dy] = [x - here.x, y - here.y];
    return [dx * heading.x + dy * heading.y, Math.abs(dx * heading.y - dy * heading.x)] as const;
  };
  const slant = (other: number) => {
    const [ahead, aside] = offsets(other);
    return ahead > 0 ? aside / ahead : Infinity;
  };
  const remoteness = (other: number) => {
    const [ahead, aside] = offsets(other);
    return ahead > 0 ? ahead + 2 * aside : Infinity;
  };
  return least(topology.neighbours(node), slant, 2) ?? least(positions.keys(), remoteness);
}
