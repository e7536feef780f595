import { formatBrief } from "../basics/format.ts";
import type { Detail } from "./detail.ts";
import {
  type Box,
  boundingBox,
  clamp,
  cuts,
  distance,
  grow,
  overlap,
  type Point,
  type Size,
} from "./geometry.ts";
import { chordsOf, middleChord, pointOn, spanOf } from "./line.ts";
import { createObstacles } from "./obstacles.ts";
import { EXISTING_WIDTH, type Scene, type Station, type Track } from "./scene.ts";

interface Label extends Box {
  /** Of the node that it names, or the edge whose length it gives. */
  readonly index: number;
  readonly text: string;
  /** Below 1 for a name in smaller type than the rest. */
  readonly scale?: number;
}

interface Lettering {
  measureName(text: string): Size;
  measureLength(text: string): Size;
  /** Where controls lie over the drawing. */
  readonly covered: Box;
}

type Direction = readonly [number, number];

/** With more nodes in view, a name could not be told from its neighbours'. */
const MOST_LABELLED_NODES = 700;
/** Among so few, a missing name is missed, so more places are tried for it. */
const MOST_SQUEEZED_NODES = 60;
const LONGEST_TEXT = 24;
const TIGHTEST_GAP = 4;
/** An edge shows its length if it is drawn this many times as long as the text is high. */
const ROOMY_EDGE = 4.5;
const DIAGONAL = Math.SQRT1_2;
/** Steps from a station to its label, best first. The longer ones reach into a fork. */
const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1.4, 0],
  [-1.4, 0],
  [DIAGONAL, -DIAGONAL],
  [DIAGONAL, DIAGONAL],
  [-DIAGONAL, -DIAGONAL],
  [-DIAGONAL, DIAGONAL],
] as const;
/** The last resort: above or below, but to one side, and slid into the frame. */
const SLIDING_DIRECTIONS = [
  [0.01, -1],
  [-0.01, -1],
  [0.01, 1],
  [-0.01, 1],
  [DIAGONAL, -1],
  [-DIAGONAL, -1],
  [DIAGONAL, 1],
  [-DIAGONAL, 1],
] as const;
/** For a hub with no room beside it. So far out, a name must not pass for a neighbour's. */
const FAR_DIRECTIONS = [
  [2.1, -0.4],
  [2.1, 0.4],
  [-2.1, -0.4],
  [-2.1, 0.4],
] as const;

/** Places names, heaviest node first, and then lengths. What would cover anything is left out. */
export function placeLabels(scene: Scene, detail: Detail, lettering: Lettering) {
  const names: Label[] = [];
  const lengths: Label[] = [];
  if (detail.isThinned || detail.nodes.length > MOST_LABELLED_NODES) return { names, lengths };
  const marks = marksOf(scene, detail);
  const texts = createObstacles(scene.size);
  const occupy = (box: Box) => texts.add(box, (other) => overlap(box, other));
  const isFree = (box: Box) =>
    scene.shows(box) &&
    scene.shows({ x: box.x + box.width, y: box.y + box.height }) &&
    !texts.meet(grow(box, TIGHTEST_GAP)) &&
    !marks.meet(box);
  /** Takes the first of some free places that is `gap` from all text, or else the first. */
  function place(
    labels: Label[],
    index: number,
    text: string,
    places: Box[],
    gap: number,
    scale = 1,
  ): boolean {
    const box = places.find((box) => !texts.meet(grow(box, gap))) ?? places[0];
    if (!box) return false;
    occupy(box);
    labels.push({ ...box, index, text, scale });
    return true;
  }

  occupy(lettering.covered);
  const stations = detail.nodes.map((node) => ({ node, station: scene.station(node) }));
  const isFew = stations.length <= MOST_SQUEEZED_NODES;
  function placeName(node: number, station: Station, scale: number): boolean {
    const reach = outerRadius(station, scene) + 1.5;
    const text = shortened(station.name);
    // In a crowd most nodes have no room even for this, and their names need no measuring.
    const sliver = { width: 0, height: lettering.measureName("").height * scale };
    const size = () => ({ ...sliver, width: lettering.measureName(text).width * scale });
    const around = (directions: readonly Direction[]) =>
      directions
        .filter((direction) => isFree(placeBy(station, reach, direction, sliver)))
        .map((direction) => placeBy(station, reach, direction, size()));
    const take = (places: Box[], gap = TIGHTEST_GAP) =>
      place(names, node, text, places.filter(isFree), gap, scale);
    const isOwn = (box: Box) => {
      const ownGap = gapTo(box, station);
      return isFree(box) && stations.every((other) => gapTo(box, other.station) >= ownGap);
    };
    return (
      take(around(DIRECTIONS), 1.25 * sliver.height) ||
      take(around(FAR_DIRECTIONS).filter(isOwn)) ||
      (isFew && take(around(SLIDING_DIRECTIONS).map((box) => slidInto(scene.size, box))))
    );
  }
  for (const { node, station } of stations.sort((a, b) => b.station.weight - a.station.weight)) {
    if (!scene.shows(station) || placeName(node, station, 1)) continue;
    // Large type gives way to the usual size before a name is lost.
    if (isFew && scene.typeScale > 1) placeName(node, station, 1 / scene.typeScale);
  }
  const shortest = ROOMY_EDGE * lettering.measureLength("0").height;
  for (const edge of detail.edges.slice(0, MOST_LABELLED_NODES)) {
    const track = scene.track(edge);
    if (spanOf(track) < shortest) continue;
    const text = formatBrief(track.length);
    const size = lettering.measureLength(text);
    place(lengths, edge, text, placesBeside(track, size, scene).filter(isFree), size.height);
  }
  return { names, lengths };
}

/** How far a station reaches with the ring or the outline that it may get. */
export const outerRadius = ({ radius }: Pick<Station, "radius">, { lineWidth }: Scene) =>
  radius + 1.5 + lineWidth * 0.3;

function marksOf(scene: Scene, { nodes, edges }: Detail) {
  const marks = createObstacles(scene.size);
  for (const station of nodes.map(scene.station)) {
    const radius = outerRadius(station, scene);
    const extent = grow(boundingBox([station]), radius);
    marks.add(extent, (box) => distanceTo(box, station) < radius);
  }
  const clearance = scene.lineWidth / 2;
  for (const { from, to } of edges.map(scene.track).flatMap(chordsOf)) {
    marks.add(grow(boundingBox([from, to]), clearance), (box) =>
      cuts(from, to, grow(box, clearance)),
    );
  }
  return marks;
}

function distanceTo(box: Box, { x, y }: Point): number {
  const across = Math.max(box.x - x, 0, x - box.x - box.width);
  const down = Math.max(box.y - y, 0, y - box.y - box.height);
  return Math.sqrt(across * across + down * down);
}

const gapTo = (box: Box, station: Station) => distanceTo(box, station) - station.radius;

function placeBy(point: Point, reach: number, direction: Direction, { width, height }: Size): Box {
  const [dx, dy] = direction;
  const x = point.x + dx * reach + ((Math.sign(dx) - 1) * width) / 2;
  const y = point.y + dy * reach + ((Math.sign(dy) - 1) * height) / 2;
  return { x, y, width, height };
}

const slidInto = ({ width }: Size, box: Box): Box => ({
  ...box,
  x: clamp(box.x, 1, width - box.width - 1),
});

/** On either side of a track's middle, the upper one first. */
function placesBeside(track: Track, size: Size, { lineWidth }: Scene): Box[] {
  const { from, to } = middleChord(track);
  const middle = pointOn(track, 0.5);
  const span = distance(from, to) * (to.x < from.x ? -1 : 1);
  const [dx, dy] = [(to.y - from.y) / span, (from.x - to.x) / span];
  // Digits fill their box from side to side, but not from top to bottom.
  const extent = (Math.abs(dx) * (size.width + 4) + Math.abs(dy) * size.height) / 2;
  const reach = extent + (lineWidth * EXISTING_WIDTH) / 2 + 1;
  return [reach, -reach].map((step) => ({
    x: middle.x + dx * step - size.width / 2,
    y: middle.y + dy * step - size.height / 2,
    width: size.width,
    height: size.height,
  }));
}

function shortened(name: string): string {
  if (name.length <= LONGEST_TEXT) return name;
  const characters = [...name];
  if (characters.length <= LONGEST_TEXT) return name;
  return `${characters.slice(0, LONGEST_TEXT - 1).join("")}…`;
}
