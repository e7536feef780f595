import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { detailOf } from "../../../web/src/drawing/detail.ts";
import { distance } from "../../../web/src/drawing/geometry.ts";
import { layOut } from "../../../web/src/drawing/lay-out.ts";
import { distanceToLine, pointOn } from "../../../web/src/drawing/line.ts";
import { networkOf } from "../../../web/src/drawing/network.ts";
import { edgeNear } from "../../../web/src/drawing/picking.ts";
import { sceneOf, trackPiece } from "../../../web/src/drawing/scene.ts";
import { followWays } from "../../../web/src/drawing/street-ways.ts";
import { stressLayout } from "../../../web/src/drawing/stress-layout.ts";
import { seededRandom } from "../../../web/src/networks/generator/random.ts";
import { usefulLength } from "../../../web/src/problem/ranges.ts";
import { createDocument } from "../../../web/src/state/document.ts";
import { block, grid, road } from "../../browser/instances.js";

const SIZE = { width: 900, height: 400 };
const solver = await createSolver();
const sceneFor = ({ nodes, edges }) => sceneOf(networkOf(nodes, edges), SIZE);

test.each([2, 3, 6])("%i parallel edges are drawn apart, and each can be picked", (count) => {
  const edges = Array.from({ length: count }, (_, edge) =>
    edge % 2 ? { from: "a", to: "b", length: 1 } : { from: "b", to: "a", length: 2 },
  );
  const scene = sceneFor({ nodes: block().nodes.slice(0, 2), edges });
  for (const [edge, track] of scene.tracks.entries()) {
    const middle = pointOn(track, 0.5);
    expect(scene.shows(middle)).toBe(true);
    expect(edgeNear(scene, edges.keys(), middle, 8)).toBe(edge);
    const part = trackPiece(track, 0, track.length / 2);
    expect(distance(pointOn(part, 0.5), pointOn(track, 0.25))).toBeCloseTo(0);
  }
});

test("an edge swerves around a node that it would pass over", () => {
  const { nodes, edges } = road();
  const scene = sceneFor({ nodes, edges: [...edges, { from: "west", to: "east", length: 9 }] });
  expect(distanceToLine(scene.station(1), scene.track(2))).toBeGreaterThan(40);
  expect(scene.track(0).bend).toBeUndefined();
});

test.each([
  [8, 5],
  [40, 20],
])("a grid of %i by %i is laid out flat, near its lengths, and the same each time", (...sides) => {
  const { nodes, edges } = grid(...sides);
  const points = stressLayout(nodes.length, edges);
  expect(stressLayout(nodes.length, edges)).toEqual(points);
  const scales = edges.map(({ from, to, length }) => distance(points[from], points[to]) / length);
  expect(Math.max(...scales) / Math.min(...scales)).toBeLessThan(2.5);
  // A fold would turn some blocks over.
  const [columns] = sides;
  const corners = nodes.filter(({ id }) => id % columns > 0 && id >= columns);
  const turns = corners.map(({ id }) => {
    const [here, left, up] = [id, id - 1, id - columns].map((node) => points[node]);
    return Math.sign((left.x - here.x) * (up.y - here.y) - (left.y - here.y) * (up.x - here.x));
  });
  expect(new Set(turns).size).toBe(1);
});

test.each([0, 1e-200, 1e200])("edges all of length %d keep their ends apart", (length) => {
  const edges = grid(3, 3).edges.map((edge) => ({ ...edge, length }));
  const points = stressLayout(9, edges);
  for (const { from, to } of edges) expect(distance(points[from], points[to])).toBeGreaterThan(0.5);
});

test("a layout is awaited once, and then holds through edits of weights and lengths", () => {
  const instance = grid(4, 3);
  const document = createDocument(instance);
  expect(document.network.value.awaitsLayout).toBe(true);
  const positions = layOut(structuredClone(instance));
  document.adoptLayout(instance, positions);
  expect(document.network.value.positions).toBe(positions);
  document.edit({
    nodes: instance.nodes.with(0, { id: 0, weight: 50 }),
    edges: instance.edges.with(0, { ...instance.edges[0], length: 99 }),
  });
  expect(document.network.value).toMatchObject({ awaitsLayout: false, positions });
  document.open(grid(3, 4));
  expect(document.network.value.awaitsLayout).toBe(true);
});

test("a grid of 8,000 nodes loses no street", () => {
  const { nodes, edges } = grid(125, 64);
  const placed = nodes.map(({ id }) => ({ id, x: id % 125, y: Math.floor(id / 125) }));
  const network = networkOf(placed, edges);
  expect(detailOf(sceneOf(network, SIZE), network).edges).toHaveLength(edges.length);
});

test("the longest useful line is a shortest spanning tree", () => {
  expect(usefulLength(block(), false)).toBe(9);
  expect(usefulLength(block(), true)).toBe(11);
  expect(usefulLength(road(), true)).toBe(10);
});

test("ways are as long as the solver's distances, and their traffic adds up to the cost", () => {
  for (let seed = 1; seed <= 150; seed += 1) {
    const random = seededRandom(seed);
    const below = (count) => Math.floor(random() * count);
    const { nodes, edges: streets } = grid(4, 3);
    const edges = [...streets, streets[below(17)]].map((edge) => ({ ...edge, length: below(5) }));
    const edge = edges.findIndex(({ length }) => length >= 3);
    const segments = seed % 2 ? [{ edge, start: 1, end: 2 }] : [];
    const pairs = edges.map(({ from, to }) => ({ nodes: [from, to], weight: 1 + below(3) }));
    const instance = grid(4, 3, {
      edges,
      existing: { nodes: [below(12)], segments },
      ...(seed % 3 === 0 && { customers: pairs }),
    });
    const { ways, customers, value } = solver.evaluate(instance, {
      nodes: [below(12)],
      segments: [],
    });
    const followed = followWays(networkOf(nodes, edges, instance.customers), ways, segments);
    const span = ({ start, end }) => Math.abs(end - start);
    const walked = customers.distances.map((_, customer) =>
      followed.wayOf(customer).legs.reduce((total, leg) => total + span(leg), 0),
    );
    expect(walked, `seed ${seed}`).toEqual(customers.distances);
    const traffic = followed.traffic();
    expect(traffic.reduce((total, { leg, weight }) => total + weight * span(leg), 0)).toBe(value);
  }
});
