import type { DemandStep } from "trunkline";
import { item, largest } from "../basics/arrays.ts";
import { formatBrief, formatTick } from "../basics/format.ts";
import { type Box, centreOf, distance, overlap, type Point, type Size } from "./geometry.ts";
import { pointOn, spanOf } from "./line.ts";
import type { Scene } from "./scene.ts";

/** How a figure stands to α, or a bound to the optimum. */
export type Side = "above" | "level" | "below";

interface Tag extends Point {
  readonly text: string;
  readonly side: Side;
  /** Where it may go instead, best first. */
  readonly otherPlaces?: readonly Point[];
}

/** Prices from an iterative method tie only to about this share of the largest. */
const TIE = 1e-6;
const MOST_TAGS = 150;
/** Shares of an edge at which its tag may sit if the middle is taken. */
const OTHER_SHARES = [0.42, 0.58, 0.33, 0.67];
/** In ems from a node, where its tag may sit if the centre is taken. */
const NODE_STEPS = [0.6, -0.6, 1.2, -1.2, 1.8, -1.8, 2.6, -2.6];
/** In ems. */
const CHARACTER_WIDTH = 0.62;

/** A long figure would hide its edge: 1.36M. */
export const tagFigure = (value: number) => (value < 1e5 ? formatBrief : formatTick)(value);

/** A tag for each of some edges, the closest calls first. An edge of no length decides nothing. */
export function demandTags(
  { demands, alpha }: DemandStep,
  scene: Scene,
  edges: readonly number[],
  em: number,
): Tag[] {
  const slack = TIE * largest(demands);
  const excess = (edge: number) => item(demands, edge) - alpha;
  return edges
    .map((edge) => ({ edge, track: scene.track(edge) }))
    .filter(({ track }) => track.length > 0 && spanOf(track) > 2.4 * em)
    .sort((a, b) => Math.abs(excess(a.edge)) - Math.abs(excess(b.edge)))
    .map(({ edge, track }) => ({
      ...pointOn(track, 0.5),
      otherPlaces: OTHER_SHARES.map((share) => pointOn(track, share)),
      text: tagFigure(item(demands, edge)),
      side: excess(edge) > slack ? "above" : excess(edge) < -slack ? "below" : "level",
    }));
}

/** A tag on a node, or just off its centre, but never nearer to another of the `nodes`. */
export function nodeTag(
  { x, y }: Point,
  text: string,
  side: Side,
  em: number,
  nodes: readonly Point[],
): Tag {
  const near = nodes.filter((node) => distance(node, { x, y }) < 2 * largest(NODE_STEPS) * em);
  const isOwn = (place: Point) =>
    near.every((node) => distance(place, node) >= distance(place, { x, y }));
  const otherPlaces = NODE_STEPS.flatMap((step) => [
    { x, y: y + step * em },
    { x: x + step * em, y },
  ]).filter(isOwn);
  return { x, y, text, side, otherPlaces };
}

/** Those that find a place in view that covers no obstacle and no earlier tag, each with its box. */
export function placeTags(
  tags: readonly Tag[],
  view: Size,
  em: number,
  obstacles: readonly Box[] = [],
) {
  const placed: (Tag & { box: Box })[] = [];
  const taken = [...obstacles];
  const isFree = (box: Box) =>
    overlap(box, { x: 0, y: 0, ...view }) && !taken.some((other) => overlap(other, box));
  for (const tag of tags) {
    if (placed.length === MOST_TAGS) break;
    const [width, height] = [(tag.text.length * CHARACTER_WIDTH + 0.8) * em, 1.4 * em];
    const box = [tag, ...(tag.otherPlaces ?? [])]
      .map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2, width, height }))
      .find(isFree);
    if (!box) continue;
    taken.push(box);
    placed.push({ ...tag, ...centreOf(box), box });
  }
  return placed;
}
