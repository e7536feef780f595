import { item } from "../../../basics/arrays.ts";
import { formatBrief } from "../../../basics/format.ts";
import { textMeasurer } from "../../../browser/text-metrics.ts";
import { detailOf } from "../../../drawing/detail.ts";
import { clamp, distance } from "../../../drawing/geometry.ts";
import { placeLabels, squeezeLengths } from "../../../drawing/labels.ts";
import type { Network } from "../../../drawing/network.ts";
import { type Scene, sceneOf } from "../../../drawing/scene.ts";
import { cut } from "../../../exercises/scene.ts";

/** In CSS pixels: 180 mm, which A4 and Letter both have room for. */
const WIDTH = 680;
const HEIGHT = { least: 110, most: 320, crowded: 560 };
/** Up to this many nodes, the drawing leaves room for its table on the same page. */
const FEW_NODES = 32;
export const NAME_SIZE = 11;
export const NUMBER_SIZE = 10;
const FONT_WEIGHT = 600;
/** Of a node that has its weight written in it. */
const RADIUS = 10.5;
const LONGEST_NAME = 14;

/** Where everything goes in the drawing on paper. Weights stand in their nodes if they fit. */
export function figureOf(network: Network) {
  const { nodes, edges, bounds, groups } = network;
  const tallest = nodes.length > FEW_NODES ? HEIGHT.crowded : HEIGHT.most;
  const natural = (WIDTH * bounds.height) / bounds.width || 0;
  const size = { width: WIDTH, height: clamp(natural + 40, HEIGHT.least, tallest) };
  const measureNumber = textMeasurer(NUMBER_SIZE, FONT_WEIGHT);
  // Digits have no descenders, and their lower box lets shorter edges show their lengths.
  const measureLength = (text: string) => ({ ...measureNumber(text), height: NUMBER_SIZE * 0.72 });
  const plain = sceneOf(network, size);
  const weightOf = (node: number) => formatBrief(item(nodes, node).weight);
  const holdsWeights =
    !groups &&
    edges.every(
      (_, edge) => distance(plain.track(edge).from, plain.track(edge).to) > 2.4 * RADIUS,
    ) &&
    nodes.every((_, node) => measureNumber(weightOf(node)).width <= 2 * RADIUS - 2);

  function station(node: number) {
    const { name, radius, ...rest } = plain.station(node);
    if (holdsWeights) return { ...rest, name, radius: RADIUS };
    const weighed = groups ? name : `${cut(name, LONGEST_NAME)} (${weightOf(node)})`;
    return { ...rest, name: weighed, radius: clamp(radius, nodes.length > FEW_NODES ? 2 : 3, 5) };
  }
  const scene: Scene = { ...plain, station, lineWidth: Math.min(plain.lineWidth, 5) };
  const detail = detailOf(scene, network);
  const placed = placeLabels(scene, detail, {
    measureName: textMeasurer(NAME_SIZE, FONT_WEIGHT),
    measureLength,
    covered: { x: 0, y: 0, width: 0, height: 0 },
  });
  const { names } = placed;
  const lengths = holdsWeights
    ? squeezeLengths(scene, detail, placed, measureLength)
    : placed.lengths;
  const isComplete = names.length === nodes.length && lengths.length === edges.length;
  return { scene, detail, names, lengths, holdsWeights, weightOf, isComplete };
}
