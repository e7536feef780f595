import { formatBrief } from "../basics/format.ts";
import type { Detail } from "./detail.ts";
import { type Box, clamp, contains, distance, grow, overlap, type Size } from "./geometry.ts";
import { spanOf } from "./line.ts";
import { createObstacles } from "./obstacles.ts";
import {
  type Direction,
  gapTo,
  marksOf,
  placeBy,
  placesBeside,
  pushedFrom,
  slidInto,
} from "./places.ts";
import { EXISTING_WIDTH, type Scene, type Station, type Track } from "./scene.ts";
import { holdingRadius, type WeightLettering } from "./weights.ts";

interface Label extends Box {
  /** Of the node that it names or weighs, or the edge whose length it gives. */
  readonly index: number;
  readonly text: string;
  /** Below 1 for a name in smaller type than the rest. */
  readonly scale?: number;
  /** Whether a weight stands in its node's disc, and not in a capsule beside it. */
  readonly isInside?: boolean;
}

interface Lettering {
  measureName(text: string): Size;
  /** Without these, no lengths or no weights are placed. */
  readonly measureLength?: ((text: string) => Size) | undefined;
  readonly weights?: WeightLettering | undefined;
  /** Where controls lie over the drawing. */
  readonly covered: Box;
}

type Labels = Record<"names" | "weights" | "lengths", Label[]>;

/** With more nodes in view, a name could not be told from its neighbours'. */
const MOST_LABELLED_NODES = 700;
/** Among so few, a missing name is missed, so more places are tried for it. */
const MOST_SQUEEZED_NODES = 60;
const LONGEST_TEXT = 24;
const TIGHTEST_GAP = 4;
/** The least between a name and its node's ring, in pixels. */
const NAME_GAP = 1.5;
/** In pixels, left and right. On a phone the frame's sides are those of the screen. */
const SIDE_MARGIN = 6;
/**
 * With less room for each node than this many squares of a name's height, the nodes are a crowd.
 * Only a share of the heaviest are named then, and this many heights apart.
 */
const CROWD = { room: 11, share: 0.25, gap: 1.75 };
/** In pixels between an edge and a length that is squeezed in. */
const SQUEEZED_CLEARANCES = [3, 7, 11];
/** An edge shows its length if it is drawn this many times as long as the text is high. */
const ROOMY_EDGE = { few: 1, many: 4.5 };
/** Shares of an edge beside which its length may stand, best first. */
const LENGTH_SHARES = [0.5, 0.42, 0.58, 0.34, 0.66];
/** Of a digit's box, which has room for descenders. */
const DIGIT_HEIGHT = 0.8;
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

/** Places weights, names and lengths, heaviest node first. What would cover anything is left out. */
export function placeLabels(scene: Scene, detail: Detail, lettering: Lettering): Labels {
  if (detail.isThinned || detail.nodes.length > MOST_LABELLED_NODES) {
    return { names: [], weights: [], lengths: [] };
  }
  const plain = placeInOrder(scene, detail, lettering, false);
  const isWhole = !lettering.measureLength || plain.lengths.length === detail.edges.length;
  if (isWhole || detail.nodes.length > MOST_SQUEEZED_NODES) return plain;
  // A length has fewer places to choose from than a name, but must not cost one.
  const other = placeInOrder(scene, detail, lettering, true);
  if (other.names.length >= plain.names.length) return other;
  const named = new Set(other.names.map(({ index }) => index));
  const lost = plain.names.filter(({ index }) => !named.has(index));
  const mended = placeInOrder(scene, detail, lettering, true, lost);
  const isBetter =
    mended.names.length >= plain.names.length && mended.lengths.length > plain.lengths.length;
  return isBetter ? mended : plain;
}

function placeInOrder(
  scene: Scene,
  detail: Detail,
  lettering: Lettering,
  lengthsFirst: boolean,
  settledNames: readonly Label[] = [],
): Labels {
  const { names, weights, lengths }: Labels = {
    names: [...settledNames],
    weights: [],
    lengths: [],
  };
  const marks = marksOf(scene, detail, (station) => outerRadius(station, scene));
  const frame = { ...scene.size, x: SIDE_MARGIN, y: 0, width: scene.size.width - 2 * SIDE_MARGIN };
  const texts = createObstacles(scene.size);
  const occupy = (box: Box) => texts.add(box, (other) => overlap(box, other));
  const isInFrame = (box: Box) =>
    contains(frame, box) && contains(frame, { x: box.x + box.width, y: box.y + box.height });
  const isFree = (box: Box) =>
    isInFrame(box) && !texts.meet(grow(box, TIGHTEST_GAP)) && !marks.meet(box);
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

  for (const box of [lettering.covered, ...settledNames]) occupy(box);
  const stations = detail.nodes.map((node) => ({ node, station: scene.station(node) }));
  const isFew = stations.length <= MOST_SQUEEZED_NODES;
  const shown = stations
    .filter(({ station }) => scene.shows(station))
    .sort((a, b) => b.station.weight - a.station.weight);
  const nameHeight = lettering.measureName("").height;
  const isCrowd =
    !isFew && frame.width * frame.height < CROWD.room * nameHeight ** 2 * shown.length;
  const lightestNamed =
    (isCrowd && shown[Math.floor(CROWD.share * shown.length)]?.station.weight) || 0;
  function placeName(node: number, station: Station, scale: number): boolean {
    const reach = outerRadius(station, scene) + NAME_GAP;
    const text = shortened(station.name);
    // In a crowd most nodes have no room even for this, and their names need no measuring.
    const sliver = { width: 0, height: nameHeight * scale };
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
    if (isCrowd) {
      const isApart = (box: Box) => !texts.meet(grow(box, CROWD.gap * nameHeight));
      return (
        station.weight >= lightestNamed && take(around(DIRECTIONS).filter(isApart).filter(isOwn))
      );
    }
    return (
      take(around(DIRECTIONS), 1.25 * sliver.height) ||
      take(around(FAR_DIRECTIONS).filter(isOwn)) ||
      (isFew && take(around(SLIDING_DIRECTIONS).map((box) => slidInto(frame, box))))
    );
  }
  function placeWeight(node: number, station: Station, of: WeightLettering): void {
    const text = of.textOf(node);
    if (text === undefined) return;
    const size = of.measure(text);
    if (!of.areShared && holdingRadius(size, scene) <= station.radius) {
      weights.push({ ...placeBy(station, 0, [0, 0], size), index: node, text, isInside: true });
    } else if (station.weight > 0) {
      const capsule = { width: size.width + size.height * 0.7, height: size.height * 1.3 };
      const reach = outerRadius(station, scene);
      const isOwn = (box: Box) =>
        !isFew || stations.every((other) => gapTo(box, other.station) >= gapTo(box, station));
      const places = DIRECTIONS.map((direction) => placeBy(station, reach, direction, capsule));
      place(weights, node, text, places.filter(isFree).filter(isOwn), TIGHTEST_GAP);
    }
  }
  /** Of the larger node at its ends. A stub between large discs has room only beyond them. */
  function bulgeOf({ from, to }: Track): number {
    const ends = stations.filter(
      ({ station }) => distance(station, from) * distance(station, to) === 0,
    );
    return Math.max(0, ...ends.map(({ station }) => outerRadius(station, scene)));
  }
  function placeLengths(): void {
    const { measureLength } = lettering;
    if (!measureLength) return;
    const shortest = ROOMY_EDGE[isFew ? "few" : "many"] * measureLength("0").height;
    for (const edge of detail.edges.slice(0, MOST_LABELLED_NODES)) {
      const track = scene.track(edge);
      if (spanOf(track) < shortest) continue;
      const text = formatBrief(track.length);
      const { width, height } = measureLength(text);
      const size = { width, height: height * DIGIT_HEIGHT };
      const beside = (clearance: number, shares = [0.5]) =>
        placesBeside(track, size, clearance, shares);
      const near = (scene.lineWidth * EXISTING_WIDTH) / 2 + 1;
      const shares = isFew && !track.via ? LENGTH_SHARES : undefined;
      const places = beside(near, shares);
      if (isFew) places.push(...beside(near + size.height / 2, shares), ...beside(bulgeOf(track)));
      place(lengths, edge, text, places.filter(isFree), TIGHTEST_GAP);
    }
  }

  for (const { node, station } of shown) {
    if (lettering.weights) placeWeight(node, station, lettering.weights);
  }
  if (lengthsFirst) placeLengths();
  for (const { node, station } of shown) {
    if (settledNames.some(({ index }) => index === node) || placeName(node, station, 1)) continue;
    // Large type gives way to the usual size before a name is lost.
    if (isFew && scene.typeScale > 1) placeName(node, station, 1 / scene.typeScale);
  }
  if (!lengthsFirst) placeLengths();
  /** Names step back from their rings once all have a place, and too little to meet each other. */
  function eased(name: Label): Label {
    const station = scene.station(name.index);
    const reach = outerRadius(station, scene) + NAME_GAP + TIGHTEST_GAP / 2;
    const moved = pushedFrom(station, reach, name);
    return isInFrame(moved) && !marks.meet(moved) ? moved : name;
  }
  return { names: isFew ? names.map(eased) : names, weights, lengths };
}

/** The name of a node that is the whole line makes way for its halo, as far as the frame allows. */
export function besideHalo(name: Label, scene: Scene): Label {
  const station = scene.station(name.index);
  const moved = pushedFrom(station, haloRadius(station, scene) + NAME_GAP, name);
  const x = clamp(moved.x, 0, scene.size.width - moved.width);
  return { ...moved, x, y: clamp(moved.y, 0, scene.size.height - moved.height) };
}

/** Adds the lengths that were left out as cramped: paper cannot be zoomed. */
export function squeezeLengths(
  scene: Scene,
  detail: Detail,
  placed: Pick<Labels, "names" | "lengths">,
  measure: (text: string) => Size,
): Label[] {
  const marks = marksOf(scene, detail, ({ radius }) => radius);
  const lengths = [...placed.lengths];
  const isFree = (box: Box) =>
    !marks.meet(box) && ![...placed.names, ...lengths].some((other) => overlap(box, other));
  const given = new Set(lengths.map(({ index }) => index));
  for (const edge of detail.edges.filter((edge) => !given.has(edge))) {
    const track = scene.track(edge);
    const text = formatBrief(track.length);
    const box = SQUEEZED_CLEARANCES.flatMap((clearance) =>
      placesBeside(track, measure(text), clearance, LENGTH_SHARES),
    ).find(isFree);
    if (box) lengths.push({ ...box, index: edge, text });
  }
  return lengths;
}

/** How far a station reaches with the ring or the outline that it may get. */
export const outerRadius = ({ radius }: Pick<Station, "radius">, { lineWidth }: Scene) =>
  radius + 1.5 + lineWidth * 0.3;

export const haloRadius = ({ radius }: Station, { lineWidth }: Scene) => radius + lineWidth * 1.2;

function shortened(name: string): string {
  if (name.length <= LONGEST_TEXT) return name;
  const characters = [...name];
  if (characters.length <= LONGEST_TEXT) return name;
  return `${characters.slice(0, LONGEST_TEXT - 1).join("")}…`;
}
