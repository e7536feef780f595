// Weights as numbers: what is written for each node, and discs that are large enough to hold it.

import { item } from "../basics/arrays.ts";
import { distance, type Size } from "./geometry.ts";
import type { Network } from "./network.ts";
import { tagFigure } from "./proof-tags.ts";
import type { Scene, Station } from "./scene.ts";

export interface WeightLettering {
  textOf(node: number): string | undefined;
  measure(text: string): Size;
  /** A group's weight is no node's own, so it is never written in a disc. */
  readonly areShared: boolean;
}

/** Each node is checked against all others. */
const MOST_ENLARGED_NODES = 150;
/** In heights of the text. A disc for a longer number would pass for a heavy node. */
const WIDEST_TEXT = 2.2;
/** In pixels, between two discs, so that their edge still shows. */
const LEAST_GAP = 6;

/** Where customers are groups, each one's weight stands once, by its least shared node. */
export function weightTexts({ nodes, groups }: Network): WeightLettering["textOf"] {
  if (!groups) return (node) => tagFigure(item(nodes, node).weight);
  const texts = new Map<number, string>();
  const crowding = (node: number) => item(nodes, node).groups.length + Number(texts.has(node));
  for (const group of groups) {
    const node = group.nodes.reduce((a, b) => (crowding(b) < crowding(a) ? b : a));
    texts.set(node, [texts.get(node), tagFigure(group.weight)].filter(Boolean).join(", "));
  }
  return (node) => texts.get(node);
}

/** Of the smallest disc that holds a text inside its outline. Digits are lower than their box. */
export const holdingRadius = ({ width, height }: Size, { lineWidth }: Scene) =>
  Math.max(Math.hypot(width / 2, height * 0.3), height * 0.55) + 0.5 + lineWidth * 0.225;

/** A scene whose small discs have grown to hold their weights, where that crowds no other node. */
export function withRoomForWeights(
  scene: Scene,
  network: Network,
  weights: WeightLettering,
): Scene {
  if (weights.areShared || network.nodes.length > MOST_ENLARGED_NODES) return scene;
  const wanted = scene.stations.map((station, node): Station => {
    const size = weights.measure(weights.textOf(node) ?? "");
    const radius = holdingRadius(size, scene);
    const grows = radius > station.radius && size.width < WIDEST_TEXT * size.height;
    return grows ? { ...station, radius } : station;
  });
  const stations = wanted.map((station, node) => {
    const crowds = (other: Station) =>
      other !== station && distance(station, other) < station.radius + other.radius + LEAST_GAP;
    return wanted.some(crowds) ? item(scene.stations, node) : station;
  });
  return Object.create(scene, {
    stations: { value: stations },
    station: { value: (node: number) => item(stations, node) },
  });
}
