import FlatQueue from "flatqueue";
import { item, sum } from "../basics/arrays.ts";
import { boundingBox, type Point } from "./geometry.ts";
import { type IndexedEdge, Topology } from "./topology.ts";

/** Shorter edges are drawn at this share of the mean length, so that their ends stay apart. */
const SHORTEST_SHARE = 0.25;
/** Up to this many nodes, every pair keeps its distance. Beyond, some pivots stand for all. */
const MOST_EXACT = 200;
const PIVOTS = 30;
const NEIGHBOURS = 12;
/** A node with more edges is not searched through for the neighbours of others. */
const HUB_DEGREE = 64;
/** The step shrinks by this factor a round, down to the last. */
const COOLING = { exact: 0.92, sparse: 0.75 };
const LAST_STEP = 0.01;
/** A frame's usual width over its height. */
const FRAME_SHAPE = 2;
const SAMPLED_POINTS = 1000;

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
  return turnedToFit(descend(terms, nodeCount));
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
      const reached = queue.peekValue() ?? 0;
      const node = queue.pop() ?? start;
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
    const reached = nearest(pivot, nodeCount);
    const distances = Float64Array.from(reached.values());
    let within = 0;
    for (const [node, apart] of reached) {
      gaps[node] = Math.min(item(gaps, node), apart);
      // Seen from nearby, it stands only for the nodes that are nearer still.
      while (item(distances, within) < apart / 2) within += 1;
      const share = Math.min(within, nodeCount / PIVOTS);
      if (node !== pivot) terms.push(node, pivot, apart, share / (apart * apart));
    }
  }
}

/** A sequence in [0, 1) that is the same each time. */
function fixedRandom(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state / 2 ** 32 + 0.5;
  };
}

function shuffled(terms: Terms, random: () => number): Float64Array {
  const mixed = new Float64Array(terms.length);
  for (let term = 0; term < terms.length; term += TERM) {
    const place = TERM * Math.floor(random() * (term / TERM + 1));
    for (let field = 0; field < TERM; field += 1) {
      mixed[term + field] = mixed[place + field] ?? 0;
      mixed[place + field] = terms[term + field] ?? 0;
    }
  }
  return mixed;
}

/** Takes the terms round after round, each moving its first node, by ever smaller steps. */
function descend(given: Terms, nodeCount: number): Point[] {
  const random = fixedRandom();
  const terms = shuffled(given, random);
  const xs = Float64Array.from({ length: nodeCount }, random);
  const ys = Float64Array.from({ length: nodeCount }, random);
  let firstStep = 1;
  for (let term = 0; term < terms.length; term += TERM) {
    firstStep = Math.max(firstStep, 1 / (terms[term + 3] ?? 1));
  }
  const cooling = nodeCount <= MOST_EXACT ? COOLING.exact : COOLING.sparse;
  for (let step = firstStep; step > LAST_STEP; step *= cooling) relax(terms, xs, ys, step);
  return Array.from(xs, (x, node) => ({ x, y: item(ys, node) }));
}

function relax(terms: Float64Array, xs: Float64Array, ys: Float64Array, step: number): void {
  for (let term = 0; term < terms.length; term += TERM) {
    const node = terms[term] ?? 0;
    const other = terms[term + 1] ?? 0;
    const dx = (xs[node] ?? 0) - (xs[other] ?? 0);
    const dy = (ys[node] ?? 0) - (ys[other] ?? 0);
    const apart = Math.sqrt(dx * dx + dy * dy) || 1;
    const excess = 1 - (terms[term + 2] ?? 0) / apart;
    const pull = Math.min(step * (terms[term + 3] ?? 0), 1) * excess;
    xs[node] = (xs[node] ?? 0) - pull * dx;
    ys[node] = (ys[node] ?? 0) - pull * dy;
  }
}

/** Turned so as to be largest in a wide frame, which also squares a grid with it. */
function turnedToFit(points: readonly Point[]): Point[] {
  const stride = Math.ceil(points.length / SAMPLED_POINTS);
  const sample = points.filter((_, node) => node % stride === 0);
  const extents = Array.from({ length: 180 }, (_, degrees) => {
    const { width, height } = boundingBox(turned(sample, degrees));
    return Math.max(width / FRAME_SHAPE, height);
  });
  return turned(points, extents.indexOf(Math.min(...extents)));
}

function turned(points: readonly Point[], degrees: number): Point[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
