import { expect, test } from "vitest";
import { detailOf } from "../../../web/src/drawing/detail.ts";
import { cuts, distance, grow, overlap } from "../../../web/src/drawing/geometry.ts";
import { placeLabels, squeezeLengths } from "../../../web/src/drawing/labels.ts";
import { chordsOf } from "../../../web/src/drawing/line.ts";
import { networkOfInstance } from "../../../web/src/drawing/network.ts";
import { sceneOf } from "../../../web/src/drawing/scene.ts";
import { weightTexts, withRoomForWeights } from "../../../web/src/drawing/weights.ts";
import { EXAMPLES } from "../../../web/src/features/examples/catalogue.ts";
import { generate } from "../../../web/src/networks/generator/generate.ts";

const PHONE = { width: 390, height: 260 };
const LAPTOP = { width: 940, height: 380 };
const measure = (text) => ({ width: text.length * 6.2, height: 10 });

function lettered(instance, size) {
  const network = networkOfInstance(instance);
  const weights = { textOf: weightTexts(network), measure, areShared: Boolean(network.groups) };
  const plain = sceneOf(network, size);
  const scene = withRoomForWeights(plain, network, weights);
  const covered = { x: 0, y: 0, width: 0, height: 0 };
  const lettering = { measureName: measure, measureLength: measure, weights, covered };
  return { plain, scene, ...placeLabels(scene, detailOf(scene, network), lettering) };
}

test.each(Object.keys(EXAMPLES))("no number of the example %s covers anything", (id) => {
  for (const size of [PHONE, LAPTOP]) {
    const { plain, scene, names, weights, lengths } = lettered(EXAMPLES[id], size);
    const boxes = [...names, ...weights, ...lengths];
    const chords = boxes.length > 0 ? scene.tracks.flatMap(chordsOf) : [];
    const collides = (box) =>
      boxes.some((other) => other !== box && overlap(box, other)) ||
      (!box.isInside && chords.some(({ from, to }) => cuts(from, to, box)));
    expect(boxes.filter(collides)).toEqual([]);
    const grown = scene.stations.filter(({ radius }, node) => radius > plain.station(node).radius);
    const touches = (a) =>
      scene.stations.some((b) => a !== b && distance(a, b) < a.radius + b.radius);
    expect(grown.filter(touches)).toEqual([]);
  }
});

test.each(["knapsack", "four-towns", "inside-an-edge"])("a phone shows all of %s", (id) => {
  const { nodes, edges } = EXAMPLES[id];
  const { names, weights, lengths } = lettered(EXAMPLES[id], PHONE);
  const byIndex = (labels) => labels.toSorted((a, b) => a.index - b.index).map(({ text }) => +text);
  expect(names).toHaveLength(nodes.length);
  expect(byIndex(weights)).toEqual(nodes.map(({ weight = 1 }) => weight));
  expect(byIndex(lengths)).toEqual(edges.map(({ length }) => length));
});

test("groups show their own weights, and not their nodes' shares", () => {
  const { weights } = lettered(EXAMPLES.districts, LAPTOP);
  const given = EXAMPLES.districts.customers.map(({ weight }) => String(weight));
  expect(weights.map(({ text }) => text).sort()).toEqual(given.sort());
});

function named(instance, size) {
  const network = networkOfInstance(instance);
  const scene = sceneOf(network, size);
  const detail = detailOf(scene, network);
  const covered = { x: 0, y: 0, width: 0, height: 0 };
  const measureName = (text) => ({ width: text.length * 7, height: 15 });
  return { scene, detail, ...placeLabels(scene, detail, { measureName, covered }) };
}

test.each([250, 700])("among %i nodes only heavy ones are named, well apart", (size) => {
  const instance = generate({ shape: "roads", size, weights: "varied", seed: 1 });
  const { names } = named(instance, LAPTOP);
  expect(names.length).toBeGreaterThan(8);
  expect(Math.min(...names.map(({ index }) => instance.nodes[index].weight))).toBeGreaterThan(5);
  expect(names.filter((a) => names.some((b) => a !== b && overlap(grow(a, 20), b)))).toEqual([]);
});

test("no name touches the side of a phone", () => {
  for (let width = 320; width <= 430; width += 5) {
    const { names } = named(EXAMPLES.metro, { ...PHONE, width });
    expect(names.filter((box) => box.x < 5 || box.x + box.width > width - 5)).toEqual([]);
  }
});

test("lengths that are squeezed in for paper cover no name and no other length", () => {
  const { scene, detail, names } = named(EXAMPLES.metro, LAPTOP);
  const lengths = squeezeLengths(scene, detail, { names, lengths: [] }, measure);
  expect(lengths).toHaveLength(EXAMPLES.metro.edges.length);
  const covers = (a) => [...names, ...lengths].some((b) => a !== b && overlap(a, b));
  expect(lengths.filter(covers)).toEqual([]);
});
