import type { NetworkReport } from "trunkline/files";
import { item } from "../../basics/arrays.ts";
import { bowsOf } from "../../drawing/bows.ts";
import { boundingBox, distanceToSegment, type Point, type Size } from "../../drawing/geometry.ts";
import { linesPath } from "../../drawing/paths.ts";
import { type Scene, sceneOf } from "../../drawing/scene.ts";

/** Beyond this, nodes would only hide the edges. */
const MOST_DRAWN_NODES = 5000;
/** Nodes are smaller than on the map, as the edges are what is being chosen. */
const NODE_SCALE = 0.6;
const LEAST_RADIUS = 1;

/** An import's network as a few SVG paths, whatever its size. */
export function drawPreview(network: NetworkReport, positions: readonly Point[], size: Size) {
  const { edges, cycle = [] } = network;
  const nodes = network.nodes.map(({ id, weight }) => ({ name: id, weight }));
  const scene = sceneOf({ nodes, edges, positions, bows: bowsOf(edges, positions) }, size);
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
    cycle: linesPath(
      around.map((from, place) => ({ from, to: item(around, (place + 1) % around.length) })),
    ),
    cycleBox: boundingBox(around),
    discs,
  };
}

/** The edge nearest to a point of the screen, if one is within reach. */
export function edgeAt({ tracks }: Scene, point: Point, reach: number): number | undefined {
  let nearest: number | undefined;
  let least = reach;
  for (const [edge, { from, to }] of tracks.entries()) {
    const distance = distanceToSegment(point, from, to);
    if (distance < least) [nearest, least] = [edge, distance];
  }
  return nearest;
}
