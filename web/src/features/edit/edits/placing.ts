// Between the drawing's positions and the nodes' own coordinates.

import type { Instance, TreeNode } from "trunkline";
import { item, sum } from "../../../basics/arrays.ts";
import { patched } from "../../../basics/objects.ts";
import { clamp, contains, distance, type Point } from "../../../drawing/geometry.ts";
import { spanOf } from "../../../drawing/line.ts";
import { courseOf, type Network, networkOf } from "../../../drawing/network.ts";
import { isGeographic } from "../../../drawing/positions.ts";

export const rounded = (value: number, digits: number) => Number(value.toPrecision(digits));

/** Clears the noise that adding decimals leaves, as in 0.1 + 0.2. */
export const tidy = (value: number) => rounded(value, 15);

export const drawingOf = (instance: Instance): Network =>
  networkOf(instance.nodes, instance.edges, undefined, isGeographic(instance), instance.courses);

const drawnLengths = (network: Network) =>
  network.edges.map((_, edge) => spanOf(courseOf(network, edge)));

const meanDrawnLength = (network: Network) =>
  sum(drawnLengths(network)) / network.edges.length || 1;

/** Undoes the projection, whose scale is read off a node that is east of Greenwich if any is. */
function unprojection(nodes: readonly TreeNode[], { positions, bounds }: Network) {
  const eastern = nodes.findIndex(({ x = 0, y }) => x > 0 && y !== undefined);
  const known = eastern >= 0 ? eastern : nodes.findIndex(({ x, y }) => x && y !== undefined);
  const { y, height } = bounds;
  const shrink =
    known >= 0
      ? item(positions, known).x / (item(nodes, known).x ?? 1)
      : Math.cos(((y + height / 2) * Math.PI) / 180);
  return (point: Point): Point => {
    const east = point.x / shrink;
    return { x: east - 360 * Math.round(east / 360), y: clamp(point.y, -90, 90) };
  };
}

/**
 * Gives every node the coordinates at which it is drawn, so that the network stays put when its edges
 * change. `coordinatesAt` turns further positions into coordinates, with few digits for short links.
 */
export function pin(instance: Instance, network: Network = drawingOf(instance)) {
  const { nodes, meta } = instance;
  const { isPlaced } = network;
  const onGlobe = isPlaced && isGeographic(instance);
  const unproject = onGlobe ? unprojection(nodes, network) : (point: Point) => point;
  const grain = 10 ** (Math.floor(Math.log10(meanDrawnLength(network))) - 3);
  const snap = (value: number) => tidy(Math.round(value / grain) * grain) + 0;
  function coordinatesAt(position: Point): Point {
    const { x, y } = unproject(position);
    return { x: snap(x), y: snap(y) };
  }
  const pinned = patched(instance, {
    nodes: nodes.map((node, index) =>
      isPlaced && node.x !== undefined && node.y !== undefined
        ? node
        : { ...node, ...coordinatesAt(item(network.positions, index)) },
    ),
    // A layout's coordinates are no longitudes, and lie nowhere on the ground.
    meta:
      isGeographic(instance) && !onGlobe ? patched(Object(meta), { coordinates: undefined }) : meta,
    ...(!isPlaced && { courses: undefined, crs: undefined }),
  });
  return { pinned, coordinatesAt };
}

/** A round length for an edge between two positions, at the scale of the other edges. */
export function lengthBetween(network: Network, a: Point, b: Point): number {
  const scale = sum(network.edges.map(({ length }) => length)) / sum(drawnLengths(network));
  return scale > 0 && Number.isFinite(scale) ? rounded(distance(a, b) * scale, 2) : 1;
}

const DIRECTIONS = 16;

/** The position one usual edge away from a node that is furthest from all other nodes. */
export function roomBeside(network: Network, node: number): Point {
  const { x, y } = item(network.positions, node);
  const reach = meanDrawnLength(network);
  const others = network.positions.toSpliced(node, 1);
  const spots = Array.from({ length: DIRECTIONS }, (_, turn) => {
    const angle = (2 * Math.PI * turn) / DIRECTIONS;
    const spot = { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) };
    const room = others.reduce((least, other) => Math.min(least, distance(spot, other)), Infinity);
    return { spot, room };
  });
  // Beyond the drawing there is always room, but it may be out of sight.
  const inside = spots.filter(
    ({ spot, room }) => contains(network.bounds, spot) && room > reach / 2,
  );
  return (inside.length > 0 ? inside : spots).reduce((a, b) => (b.room > a.room ? b : a)).spot;
}
