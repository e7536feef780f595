// From the pointer and the arrow keys to spots of the network.

import { item } from "../basics/arrays.ts";
import { roundStep } from "../basics/format.ts";
import { clamp, distance, type Point } from "../drawing/geometry.ts";
import { partOf, pointOn, shareNearest, spanOf } from "../drawing/line.ts";
import { edgeNear, nodeNear } from "../drawing/picking.ts";
import type { Scene } from "../drawing/scene.ts";
import { budgetStop } from "./budget.ts";
import { type Sketch, type Spot, spotOn, type Tree } from "./sketch.ts";
import type { Rules, Target } from "./strokes.ts";

/** In pixels: how near an end must come to be drawn to the budget's limit, or to another mark. */
const PULL = { budget: 14, mark: 7 };
const NODE_REACH = 4;
const LOOK_AHEAD = 8;
const KEY_STEPS_AN_EDGE = 8;

export function pointOf(scene: Scene, spot: Spot): Point {
  if ("node" in spot) return scene.station(spot.node);
  const track = scene.track(spot.edge);
  return pointOn(track, spot.at / track.length);
}

const multiple = (count: number, step: number) => Number((count * step).toPrecision(14));

/** The nearest point of any edge, at as round a distance as the pixels allow. */
function projection(scene: Scene, tree: Tree, point: Point) {
  const edge = edgeNear(scene, tree.edges.keys(), point, Infinity);
  if (edge === undefined) return undefined;
  const track = scene.track(edge);
  const { length } = track;
  const pixels = spanOf(track);
  const share = shareNearest(track, point);
  const step = roundStep((4 * length) / Math.max(pixels, 8));
  const at = clamp(multiple(Math.round((share * length) / step), step) || 0, 0, length);
  return { edge, at, foot: pointOn(track, share) };
}

export function targetAt(scene: Scene, tree: Tree, point: Point): Target {
  const node = nodeNear(scene, scene.stations.keys(), point, NODE_REACH);
  const nearest = node === undefined ? projection(scene, tree, point) : undefined;
  return nearest ? { edge: nearest.edge, at: nearest.at } : { node: node ?? 0 };
}

/** Where a dragged end comes to lie. `rest` is the sketch without it. */
export function dropSpot(scene: Scene, tree: Tree, rest: Sketch, point: Point, rules: Rules): Spot {
  const nearest = projection(scene, tree, point);
  if (!nearest) return { node: 0 };
  const { edge, at, foot } = nearest;
  const { from, to, length } = item(tree.edges, edge);
  const gap = (spot: Spot) => distance(pointOf(scene, spot), foot);
  const closest = (spots: readonly Spot[], reach: number) =>
    spots.filter((spot) => gap(spot) <= reach).sort((a, b) => gap(a) - gap(b))[0];
  const nodes = [{ node: from }, { node: to }];
  const stops = nodes.flatMap((goal) => budgetStop(tree, rest, goal, rules.budget) ?? []);
  return (
    closest(stops, PULL.budget) ??
    (rules.isDiscrete || length === 0
      ? closest(nodes, Infinity)
      : closest([...nodes, ...rest.ends], PULL.mark)) ??
    spotOn(tree, edge, at)
  );
}

/** Of the ways out of a spot, the one that best matches a heading on the screen. */
function wayOut(scene: Scene, tree: Tree, spot: Spot, heading: Point) {
  const ways: { edge: number; at: number; direction: number; node: number }[] = [];
  if ("edge" in spot) {
    const { from, to } = item(tree.edges, spot.edge);
    ways.push({ ...spot, direction: 1, node: to }, { ...spot, direction: -1, node: from });
  } else {
    tree.topology.forEachNeighbour(spot.node, (node, edge) => {
      const { to, length } = item(tree.edges, edge);
      ways.push({ edge, node, at: node === to ? 0 : length, direction: node === to ? 1 : -1 });
    });
  }
  const here = pointOf(scene, spot);
  const match = ({ edge, at, direction }: (typeof ways)[number]) => {
    const track = scene.track(edge);
    const goal = direction > 0 ? 1 : 0;
    const rest = partOf(track, track.length > 0 ? at / track.length : 1 - goal, goal);
    // A course is followed where it heads from here, which need not be toward its end.
    const there = rest.via?.find((bend) => distance(here, bend) > LOOK_AHEAD) ?? rest.to;
    const ahead = (there.x - here.x) * heading.x + (there.y - here.y) * heading.y;
    return ahead / distance(here, there);
  };
  return ways.filter((way) => match(way) > 0.01).sort((a, b) => match(b) - match(a))[0];
}

interface Nudge {
  readonly heading: Point;
  readonly isFine: boolean;
}

/** Where an arrow key takes an end. It halts at nodes, at other ends and at the budget's limit. */
export function nudgedSpot(
  scene: Scene,
  tree: Tree,
  rest: Sketch,
  end: Spot,
  { heading, isFine }: Nudge,
  rules: Rules,
): Spot {
  const way = wayOut(scene, tree, end, heading);
  if (!way) return end;
  const { edge, at, direction, node } = way;
  const { length } = item(tree.edges, edge);
  if (rules.isDiscrete || length === 0) return { node };
  const step = roundStep(length / KEY_STEPS_AN_EDGE) / (isFine ? 10 : 1);
  // The margin keeps a rounded multiple of the step from counting as just short of itself.
  const next = direction * multiple(Math.floor((direction * at) / step + 1e-6) + 1, step);
  const { from, to } = item(tree.edges, edge);
  const stops = [from, to].flatMap(
    (goal) => budgetStop(tree, rest, { node: goal }, rules.budget) ?? [],
  );
  const halts = [...stops, ...rest.ends]
    .flatMap((spot) => ("edge" in spot && spot.edge === edge ? [spot.at] : []))
    .filter((halt) => (halt - at) * direction > step * 1e-6);
  return spotOn(tree, edge, direction > 0 ? Math.min(next, ...halts) : Math.max(next, ...halts));
}
