import FlatQueue from "flatqueue";
import { item, sum } from "../basics/arrays.ts";
import { boundingBox, type Point } from "./geometry.ts";
import { type IndexedEdge, Topology } from "./topology.ts";

/** Shorter edges are drawn at this share of the mean length, so that their ends stay apart. */
const SHORTEST_SHARE = 0.25;
/** Up to this many nodes, every pair keeps its distance. Beyond, some pivots stand for all. */
const MOST_EXACT = 200;
const PIVOTS = 40;
const NEIGHBOURS = 12;
/** A node with more edges is not searched through for the neighbours of others. */
const HUB_DEGREE = 64;
/** The step shrinks by this factor a round, down to the last. */
const COOLING = 0.65;
const LAST_STEP = 0.01;
/** A frame's usual width over its height. */
const FRAME_SHAPE = 2;

/** Four numbers a term: a node, another, how far apart they should be, and how much that counts. */
type Terms = number[];
const TERM = 4;

/**
 * Draws a network so that distances on the page are near those along its edges, the mean length
 * being about 1. It minimises sparse stress by stochastic gradient descent (Zheng, Pawar and
 * Goodman, Graph Drawing by Stochastic Gradient Descent, 2019), in about O(m log n) time. The same
 * network always gets the same drawing. One that is not connected gets none.
 */
export function stressLayout(
  nodeCount: number,
  edges: readonly IndexedEdge[],
): Point[] | undefined {
  const mean = sum(edges.map(({ length }) => length / edges.length));
  const drawn = edges.map((edge) => ({
    ...edge,
    length: mean > 0 ? Math.max(edge.length / mean, SHORTEST_SHARE) : 1,
  }));
  const nearest = nearestFinder(new Topology(drawn, nodeCount));
  if (nearest(0, nodeCount).size < nodeCount) return undefined;
  const isExact = nodeCount <= MOST_EXACT;
  const terms: Terms = [];
  for (let node = 0; node < nodeCount; node += 1) {
    for (const [other, apart] of nearest(node, isExact ? nodeCount : NEIGHBOURS)) {
      if (other !== node) terms.push(node, other, apart, 1 / (apart * apart));
    }
  }
  if (!isExact) addPivotTerms(terms, nodeCount, nearest);
  return turnedToFit(descend(Float64Array.from(terms), nodeCount));
}

/** Gives the distances from a node to so many of its nearest, itself first, by Dijkstra's method. */
function nearestFinder(topology: Topology) {
  const { nodeCount, edges } = topology;
  const isHub = Array.from(
    { length: nodeCount },
    (_, node) => topology.neighbours(node).length > HUB_DEGREE,
  );
  return (start: number, count: number) => {
    const found = new Map<number, number>();
    const queue = new FlatQueue<number>();
    queue.push(start, 0);
    while (queue.length > 0 && found.size < count) {
      const [reached, node] = [queue.peekValue() ?? 0, queue.pop() ?? start];
      if (found.has(node)) continue;
      found.set(node, reached);
      if (isHub[node] && node !== start && count < nodeCount) continue;
      topology.forEachNeighbour(node, (next, edge) => {
        if (!found.has(next)) queue.push(next, reached + item(edges, edge).length);
      });
    }
    return found;
  };
}

/** Each pivot is the node furthest from those before, and pulls for an equal share of all nodes. */
function addPivotTerms(terms: Terms, nodeCount: number, nearest: ReturnType<typeof nearestFinder>) {
  const gaps = new Float64Array(nodeCount).fill(Infinity);
  for (let count = 0; count < PIVOTS; count += 1) {
    const pivot = gaps.indexOf(gaps.reduce((most, gap) => Math.max(most, gap)));
    const reached = [...nearest(pivot, nodeCount)];
    let within = 0;
    for (const [node, apart] of reached) {
      gaps[node] = Math.min(item(gaps, node), apart);
      // Seen from nearby, it stands only for the nodes that are nearer still.
      while (item(reached, within)[1] < apart / 2) within += 1;
      const share = Math.min(within, nodeCount / PIVOTS);
      if (node !== pivot) terms.push(node, pivot, apart, share / (apart * apart));
    }
  }
}

/** Takes the terms in random order, each moving its first node, by ever smaller steps. */
function descend(terms: Float64Array, nodeCount: number): Point[] {
  let seed = 1;
  const random = () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
  const points = Array.from({ length: nodeCount }, () => ({ x: random(), y: random() }));
  const count = terms.length / TERM;
  const at = (term: number, field: number) => terms[term * TERM + field] ?? 0;
  let firstStep = 1;
  for (let term = 0; term < count; term += 1) firstStep = Math.max(firstStep, 1 / at(term, 3));
  const order = new Int32Array(count).map((_, term) => term);
  const cooling = nodeCount <= MOST_EXACT ? Math.sqrt(Math.sqrt(COOLING)) : COOLING;
  for (let step = firstStep; step > LAST_STEP; step *= cooling) {
    for (let left = count; left > 0; left -= 1) {
      const drawn = Math.floor(random() * left);
      const term = order[drawn] ?? 0;
      order[drawn] = order[left - 1] ?? 0;
      order[left - 1] = term;
      const [point, other] = [item(points, at(term, 0)), item(points, at(term, 1))];
      const [dx, dy] = [point.x - other.x, point.y - other.y];
      const apart = Math.sqrt(dx * dx + dy * dy) || 1;
      const pull = (Math.min(step * at(term, 3), 1) * (apart - at(term, 2))) / apart;
      point.x -= pull * dx;
      point.y -= pull * dy;
    }
  }
  return points;
}

/** Turned so as to be largest in a wide frame, which also squares a grid with it. */
function turnedToFit(points: readonly Point[]): Point[] {
  let best = { points: [...points], extent: Infinity };
  for (let degrees = 0; degrees < 180; degrees += 2) {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const turned = points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
    const { width, height } = boundingBox(turned);
    const extent = Math.max(width / FRAME_SHAPE, height);
    if (extent < best.extent) best = { points: turned, extent };
  }
  return best.points;
}
