import { item } from "../basics/arrays.ts";
import { extentOf } from "./bows.ts";
import {
  type Box,
  centreOf,
  clamp,
  contains,
  distance,
  type Point,
  type Size,
} from "./geometry.ts";
import { type Line, lineWithBow, partOf } from "./line.ts";
import type { Network } from "./network.ts";

export interface Station extends Point {
  readonly name: string;
  readonly weight: number;
  readonly radius: number;
}

export interface Track extends Line {
  readonly length: number;
}

/** Where the camera is, in the coordinates of `network.positions`. */
export interface Pose {
  /** What fills the frame at zoom 1. */
  readonly bounds: Box;
  readonly centre: Point;
  readonly zoom: number;
}

/** A network in screen pixels. Stations and tracks keep the instance's indices. */
export interface Scene {
  readonly size: Size;
  /** Made when first read. To draw a few of very many, use `station` and `track`. */
  readonly stations: readonly Station[];
  readonly tracks: readonly Track[];
  /** The stroke width of the facility; other marks are sized from it. */
  readonly lineWidth: number;
  /** How much larger than usual its type is. */
  readonly typeScale: number;
  /** Pixels per unit of `network.positions`. */
  readonly scale: number;
  station(node: number): Station;
  track(edge: number): Track;
  /** Whether a point of the screen is inside the frame. */
  shows(point: Point): boolean;
  toScreen(point: Point): Point;
  /** From the screen into the coordinates of `network.positions`. */
  toMap(point: Point): Point;
}

/** What a scene is made from. It need not be connected. */
interface Drawable extends Pick<Network, "edges" | "positions" | "bows"> {
  readonly courses?: Network["courses"];
  readonly nodes: readonly Pick<Station, "name" | "weight">[];
}

/** The stroke of an existing line, which is the widest on an edge, in units of `lineWidth`. */
export const EXISTING_WIDTH = 1.7;

/** Of the heaviest node, in pixels. Zooming in enlarges small nodes only, to leave room for names. */
const FULL_RADIUS = { least: 2.5, zoomed: 12, most: 22 };
/** Where there is room, a node with any weight is large enough to show its colour. */
const COLOURED_RADIUS = 1.25;
/** A lone point has no extent to take a scale from. */
const LONE_SCALE = 100;
const SAMPLED_EDGES = 2000;

export const wholeOf = (bounds: Box): Pose => ({ bounds, centre: centreOf(bounds), zoom: 1 });

export function sceneOf(
  network: Drawable,
  size: Size,
  { bounds, centre, zoom }: Pose = wholeOf(extentOf(network)),
): Scene {
  const { nodes, edges, positions } = network;
  const fitted = fittingScale(bounds, size);
  const scale = fitted * zoom;
  const roomyRadius = Math.sqrt((size.width * size.height) / nodes.length) * 0.125;
  const snugRadius = Math.max(shortEdge(network) * fitted * 0.4, roomyRadius / 2);
  const radius = Math.min(roomyRadius, snugRadius, FULL_RADIUS.most);
  // Nodes grow more slowly than the drawing, so that zooming in parts them.
  const grown = radius * zoom ** 0.7;
  const fullRadius = clamp(grown, FULL_RADIUS.least, Math.max(radius, FULL_RADIUS.zoomed));
  const leastRadius = Math.min(COLOURED_RADIUS, roomyRadius * zoom);
  const heaviest = nodes.reduce((most, { weight }) => Math.max(most, weight), 0) || 1;

  const toScreen = ({ x, y }: Point) => ({
    x: size.width / 2 + (x - centre.x) * scale,
    y: size.height / 2 - (y - centre.y) * scale,
  });
  function station(node: number): Station {
    const { name, weight } = item(nodes, node);
    const { x, y } = toScreen(item(positions, node));
    const byWeight = fullRadius * Math.max(Math.sqrt(weight / heaviest), 0.2);
    return { name, weight, x, y, radius: Math.max(byWeight, weight > 0 ? leastRadius : 0) };
  }
  const track = (edge: number) => trackOf(network, edge, toScreen);
  let stations: Station[] | undefined;
  let tracks: Track[] | undefined;
  return {
    size,
    scale,
    typeScale: 1,
    // Among thousands of edges, a line of the usual width would be a blot.
    lineWidth: clamp(fullRadius * 0.56, clamp(roomyRadius * zoom * 1.5, 1.25, 3), 11),
    station,
    track,
    shows: (point) => contains({ x: 0, y: 0, ...size }, point),
    toScreen,
    toMap: ({ x, y }) => ({
      x: centre.x + (x - size.width / 2) / scale,
      y: centre.y - (y - size.height / 2) / scale,
    }),
    get stations() {
      stations ??= nodes.map((_, node) => station(node));
      return stations;
    },
    get tracks() {
      tracks ??= edges.map((_, edge) => track(edge));
      return tracks;
    },
  };
}

/** An edge on a screen, whose y points down. */
export function trackOf(
  { edges, positions, bows, courses }: Drawable,
  edge: number,
  toScreen: (point: Point) => Point,
): Track {
  const { from, to, length } = item(edges, edge);
  const [start, end] = [toScreen(item(positions, from)), toScreen(item(positions, to))];
  const course = courses?.[edge];
  if (course) return { from: start, to: end, via: course.map(toScreen), length };
  const bow = bows.get(edge);
  // Turning y over swaps left and right.
  return bow ? { ...lineWithBow(start, end, -bow), length } : { from: start, to: end, length };
}

/** The scale at which a box fills a frame, but for margins that hold the outermost names. */
export function fittingScale(bounds: Box, { width, height }: Size): number {
  const across = Math.max(width - 2 * clamp(width * 0.06, 36, 100), 1);
  const down = Math.max(height - 2 * clamp(height * 0.075, 18, 60), 1);
  const scale = Math.min(across / bounds.width, down / bounds.height);
  return Number.isFinite(scale) ? scale : LONE_SCALE;
}

/** A drawn length that most edges exceed. Nodes are sized so as not to hide such an edge. */
function shortEdge({ edges, positions, courses }: Drawable): number {
  const count = Math.min(edges.length, SAMPLED_EDGES);
  const drawn = Float64Array.from({ length: count }, (_, sample) => {
    const { from, to } = item(edges, Math.floor((sample * edges.length) / count));
    return distance(item(positions, from), item(positions, to));
  });
  // A real map is full of stubs, which must not shrink everything else.
  return drawn.sort()[Math.floor(count / (courses ? 2 : 8))] ?? Infinity;
}

/** The part of a track between two distances from its first node. */
export function trackPiece(track: Track, start: number, end: number): Line {
  // An edge of length zero may be drawn longer, and is only ever built whole.
  if (track.length === 0) return track;
  return partOf(track, start / track.length, end / track.length);
}
