import type { NetworkReport } from "trunkline/files";
import { item } from "../../basics/arrays.ts";
import { bowsOf } from "../../drawing/bows.ts";
import { boundingBox, type Size } from "../../drawing/geometry.ts";
import { linesPath } from "../../drawing/paths.ts";
import { sceneOf } from "../../drawing/scene.ts";
import type { Preview } from "../../workers/preview.ts";

export type Places = Pick<Preview, "positions" | "courses">;

/** Beyond this, nodes would only hide the edges. */
const MOST_DRAWN_NODES = 5000;
/** Nodes are smaller than on the map, as the edges are what is being chosen. */
const NODE_SCALE = 0.6;
const LEAST_RADIUS = 1;

/** An import's network as a few SVG paths, whatever its size. */
export function drawPreview(network: NetworkReport, { positions, courses }: Places, size: Size) {
  const { edges, cycle = [] } = network;
  const nodes = network.nodes.map(({ id, weight }) => ({ name: id, weight }));
  const bows = bowsOf(edges, positions, courses);
  const scene = sceneOf({ nodes, edges, positions, courses, bows }, size);
  const leftOut = scene.tracks.filter((_, edge) => !item(edges, edge).isKept);
  const isDense = nodes.length > MOST_DRAWN_NODES;
  const discs = (isDense ? [] : scene.stations).map((station) => ({
    ...station,
    radius: Math.max(station.radius * NODE_SCALE, LEAST_RADIUS),
  }));
  const around = cycle.map((node) => item(scene.stations, node));
  return {
    scene,
    isDense,
    kept: linesPath(scene.tracks.filter((_, edge) => item(edges, edge).isKept)),
    leftOut: linesPath(leftOut),
    leftOutCount: leftOut.length,
    cycle: linesPath(edgesAround(network).map(scene.track)),
    cycleBox: boundingBox(around),
    discs,
  };
}

/** The edges of the cycle that is asked about, with any that are parallel to them. */
function edgesAround({ edges, cycle = [] }: NetworkReport): number[] {
  const after = new Map(cycle.map((node, place) => [node, cycle[(place + 1) % cycle.length]]));
  return edges.flatMap(({ from, to, isKept }, edge) =>
    isKept && (after.get(from) === to || after.get(to) === from) ? edge : [],
  );
}
