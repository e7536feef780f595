import { expect, test } from "vitest";
import { detailOf, MOST_MARKS } from "../../../web/src/drawing/detail.ts";
import { boundingBox, cuts, overlap } from "../../../web/src/drawing/geometry.ts";
import { placeLabels } from "../../../web/src/drawing/labels.ts";
import { networkOf } from "../../../web/src/drawing/network.ts";
import { sceneOf, wholeOf } from "../../../web/src/drawing/scene.ts";
import { Topology } from "../../../web/src/drawing/topology.ts";
import { treeLayout } from "../../../web/src/drawing/tree-layout.ts";
import { wayFinder } from "../../../web/src/drawing/way.ts";
import { metro } from "../../../web/src/networks/metro.ts";

function randomTree(seed, lengthOf) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const reach = [1, 2, 5, Infinity][seed % 4];
  return Array.from({ length: 1 + (seed % 61) }, (_, last) => ({
    from: last - Math.floor(random() * Math.min(reach, last + 1)),
    to: last + 1,
    length: lengthOf(random()),
  }));
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
const parts = (a, b, c, d) => side(a, b, c) * side(a, b, d) < -1e-12;
const seeds = Array.from({ length: 240 }, (_, index) => index + 1);

test("the layout draws every edge at one scale", () => {
  for (const seed of seeds) {
    const edges = randomTree(seed, (share) => 1 + 4 * share);
    const points = treeLayout(new Topology(edges));
    const scales = edges.map(({ from, to, length }) => distance(points[from], points[to]) / length);
    expect(Math.max(...scales) / Math.min(...scales)).toBeCloseTo(1, 9);
  }
});

test("the layout has no crossings and no shared points, even with zero lengths", () => {
  for (const seed of seeds) {
    const edges = randomTree(seed, (share) => (share < 0.2 ? 0 : 100 ** share));
    const points = treeLayout(new Topology(edges));
    const lines = edges.map(({ from, to }) => [points[from], points[to]]);
    const crossing = lines.filter((a) => lines.some((b) => parts(...a, ...b) && parts(...b, ...a)));
    expect(crossing).toEqual([]);
    expect(new Set(points.map(({ x, y }) => `${x.toFixed(6)} ${y.toFixed(6)}`)).size).toBe(
      points.length,
    );
  }
});

const pathOf = (count) =>
  Array.from({ length: count - 1 }, (_, from) => ({ from, to: from + 1, length: 1 }));
const nodesFor = (edges) => Array.from({ length: edges.length + 1 }, (_, id) => ({ id }));
const SIZE = { width: 930, height: 400 };

test("a short path lies level, and one of 100,000 nodes folds to the shape of a screen", () => {
  expect(boundingBox(treeLayout(new Topology(pathOf(12))))).toMatchObject({
    width: expect.closeTo(11, 9),
    height: 0,
  });
  const { width, height } = boundingBox(treeLayout(new Topology(pathOf(100_000))));
  expect(width / height).toBeGreaterThan(2);
  expect(width / height).toBeLessThan(4);
});

test("coordinates do not count when many nodes lack them", () => {
  const edges = [{ from: 1, to: "b", length: 1 }];
  const placed = [
    { id: 1, x: 5, y: 6 },
    { id: "b", x: 7, y: 9 },
  ];
  expect(networkOf(placed, edges).positions).toEqual([
    { x: 5, y: 6 },
    { x: 7, y: 9 },
  ]);
  expect(distance(...networkOf([placed[0], { id: "b" }], edges).positions)).toBeCloseTo(1);
});

test("a scene puts north at the top and a lone point in the middle, and can be inverted", () => {
  const pair = [
    { id: 0, x: 0, y: 0 },
    { id: 1, x: 0, y: 1 },
  ];
  const network = networkOf(pair, pathOf(2));
  const [south, north] = sceneOf(network, SIZE).stations;
  expect(north.y).toBeLessThan(south.y);
  expect(sceneOf(networkOf([pair[1]], []), SIZE).station(0)).toMatchObject({ x: 465, y: 200 });
  const near = sceneOf(network, SIZE, { bounds: network.bounds, centre: { x: 2, y: 3 }, zoom: 7 });
  expect(distance(near.toMap(near.station(1)), pair[1])).toBeCloseTo(0, 9);
});

test("a segment cuts a box only where it passes through it", () => {
  const box = { x: 0, y: 0, width: 2, height: 2 };
  expect(cuts({ x: -1, y: 2 }, { x: 2, y: -1 }, box)).toBe(true);
  expect(cuts({ x: -2, y: 1 }, { x: 1, y: -2 }, box)).toBe(false);
  expect(cuts({ x: 3, y: 1 }, { x: 5, y: 1 }, box)).toBe(false);
});

test("the example's lengths are those of its drawing", () => {
  const { edges, positions } = networkOf(metro.nodes, metro.edges);
  for (const { from, to, length } of edges) {
    expect(length).toBeCloseTo(distance(positions[from], positions[to]), 1);
  }
});

test("labels never collide, all fit where there is room, and zooming in makes room", () => {
  const network = networkOf(metro.nodes, metro.edges);
  const measure = (text) => ({ width: text.length * 6.5, height: 12 });
  const covered = { x: 0, y: 0, width: 40, height: 40 };
  function shareNamed(size, zoom = 1) {
    const scene = sceneOf(network, size, { ...wholeOf(network.bounds), zoom });
    const lettering = { measureName: measure, measureLength: measure, covered };
    const { names, lengths } = placeLabels(scene, detailOf(scene, network), lettering);
    const boxes = [...names, ...lengths];
    const collides = (a) =>
      [covered, ...boxes].some((b) => a !== b && overlap(a, b)) ||
      scene.tracks.some(({ from, to }) => cuts(from, to, a));
    expect(boxes.filter(collides)).toEqual([]);
    return names.length / scene.stations.filter(scene.shows).length;
  }
  expect(shareNamed(SIZE)).toBe(1);
  const phone = { width: 390, height: 240 };
  expect(shareNamed(phone, 3)).toBeGreaterThan(shareNamed(phone));
});

test("a large tree is thinned, and zooming in brings back all that is in view", () => {
  const edges = pathOf(40_000).map((edge) => ({ ...edge, from: edge.from >> 1 }));
  const network = networkOf(nodesFor(edges), edges);
  const whole = detailOf(sceneOf(network, SIZE), network);
  expect(whole.isThinned).toBe(true);
  expect(whole.nodes.length).toBeLessThan(MOST_MARKS);
  expect(whole.edges.slice(0, 2).sort()).toEqual([0, 1]);
  const pose = { bounds: network.bounds, centre: network.positions[30_000], zoom: 100 };
  const scene = sceneOf(network, SIZE, pose);
  const drawn = new Set(detailOf(scene, network).nodes);
  const inView = [...network.nodes.keys()].filter((node) => scene.shows(scene.station(node)));
  expect(inView).toContain(30_000);
  expect(inView.filter((node) => !drawn.has(node))).toEqual([]);
});

test("a way is as long as the least distance to any part of a facility", () => {
  for (const seed of seeds) {
    const edges = randomTree(seed, (share) => Math.floor(share * 4));
    const nodes = nodesFor(edges);
    const segments = [seed, 7 * seed].map((pick, part) => {
      const edge = pick % edges.length;
      const { length } = edges[edge];
      return { edge, start: (length * part) / 2, end: length * (part / 2 + 0.25) };
    });
    const served = (3 * seed) % nodes.length;
    const least = nodes.map(({ id }) => (id === served ? 0 : Infinity));
    const relax = (node, length) => {
      least[node] = Math.min(least[node], length);
    };
    for (const { edge, start, end } of segments) {
      relax(edges[edge].from, start);
      relax(edges[edge].to, edges[edge].length - end);
    }
    for (const { from, to, length } of nodes.flatMap(() => edges)) {
      relax(from, least[to] + length);
      relax(to, least[from] + length);
    }
    const wayFrom = wayFinder(networkOf(nodes, edges), { nodes: [served], segments });
    const walked = ({ legs }) => legs.reduce((sum, leg) => sum + Math.abs(leg.end - leg.start), 0);
    expect(nodes.map(({ id }) => walked(wayFrom([id])))).toEqual(least);
    const onPairs = edges.map(({ from, to }, edge) =>
      segments.some((segment) => segment.edge === edge) ? 0 : Math.min(least[from], least[to]),
    );
    expect(edges.map(({ from, to }) => walked(wayFrom([from, to])))).toEqual(onPairs);
  }
});

test("one very heavy node leaves the others large enough to show a colour", () => {
  const edges = pathOf(1500);
  const nodes = nodesFor(edges).map((node, at) => ({ ...node, weight: [500, 0][at] ?? 1 }));
  const [heavy, junction, light] = sceneOf(networkOf(nodes, edges), SIZE).stations;
  expect(light.radius).toBeGreaterThan(1);
  expect(light.radius).toBeLessThan(heavy.radius);
  expect(junction.radius).toBeLessThan(light.radius);
});
