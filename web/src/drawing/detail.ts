import { item } from "../basics/arrays.ts";
import { type Box, contains, grow, type Point } from "./geometry.ts";
import { lineCuts, spanOf } from "./line.ts";
import type { Network } from "./network.ts";
import type { Scene } from "./scene.ts";

/** Up to this many nodes or edges in view, all are drawn. */
export const MOST_MARKS = 6000;
/** A tree's twigs can be left out, but a mesh without some of its edges would have holes. */
const MOST_TRACKS = { tree: 2 * MOST_MARKS, mesh: 10 * MOST_MARKS };
/** Up to this many nodes, those out of view are drawn too. */
const MOST_UNCULLED = 400;
/** In pixels: how far past the frame marks are drawn, and the grids on which they are thinned. */
const OVERHANG = 40;
const STATION_CELL = 14;
const TRACK_CELL = 2;

/** The nodes and edges that are drawn. */
export interface Detail {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
  /** Whether nodes in view were left out. */
  readonly isThinned: boolean;
}

const viewOf = ({ size }: Scene): Box => grow({ x: 0, y: 0, ...size }, OVERHANG);

export function detailOf(scene: Scene, network: Network): Detail {
  if (network.nodes.length <= MOST_UNCULLED) {
    return { nodes: [...network.nodes.keys()], edges: [...network.edges.keys()], isThinned: false };
  }
  const view = viewOf(scene);
  const inView: number[] = [];
  network.positions.forEach((position, node) => {
    if (contains(view, scene.toScreen(position))) inView.push(node);
  });
  const isThinned = inView.length > MOST_MARKS;
  return {
    nodes: isThinned ? heaviestByCell(scene, network, inView) : inView,
    edges: edgesToDraw(
      scene,
      network.edges.length > MOST_MARKS ? network.trunkFirst : [...network.edges.keys()],
      network.hasCycles ? MOST_TRACKS.mesh : MOST_TRACKS.tree,
    ),
    isThinned,
  };
}

function heaviestByCell(scene: Scene, network: Network, nodes: readonly number[]): number[] {
  const cellOf = gridOver(viewOf(scene), STATION_CELL);
  const heaviest = new Map<number, number>();
  for (const node of nodes) {
    const cell = cellOf(scene.toScreen(item(network.positions, node)));
    const rival = heaviest.get(cell);
    const { weight } = item(network.nodes, node);
    if (rival === undefined || weight > item(network.nodes, rival).weight) heaviest.set(cell, node);
  }
  return [...heaviest.values()];
}

/**
 * The first of some edges that are in view. Among very many, those are passed over that would
 * add nothing: they stay in one cell of a fine grid, or join two cells that are joined already.
 */
export function edgesToDraw(
  scene: Scene,
  edges: Int32Array | readonly number[],
  most = MOST_TRACKS.tree,
): number[] {
  const view = viewOf(scene);
  const cellOf = gridOver(view, TRACK_CELL);
  const joined = new Set<number>();
  const drawn: number[] = [];
  for (const edge of edges) {
    const track = scene.track(edge);
    const { from, to, bend, via } = track;
    if (!lineCuts(track, view)) continue;
    const isPlain = !bend && (!via || spanOf(track) < 2 * TRACK_CELL);
    if (edges.length > MOST_MARKS && isPlain && contains(view, from) && contains(view, to)) {
      const [a, b] = [cellOf(from), cellOf(to)];
      const pair = Math.min(a, b) * 2 ** 26 + Math.max(a, b);
      if (a === b || joined.has(pair)) continue;
      joined.add(pair);
    }
    if (drawn.push(edge) === most) break;
  }
  return drawn;
}

function gridOver(box: Box, side: number): (point: Point) => number {
  const columns = Math.floor(box.width / side) + 1;
  return ({ x, y }) => Math.floor((y - box.y) / side) * columns + Math.floor((x - box.x) / side);
}
