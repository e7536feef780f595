import { expect, test } from "vitest";
import { boundingBox } from "../../../web/src/drawing/geometry.ts";
import { givenPositions, graphLayout } from "../../../web/src/drawing/positions.ts";
import { createDocument } from "../../../web/src/state/document.ts";

const edge = (from, to) => ({ from, to, length: 1 });
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test.each([
  ["geographic", 10, 12, 1],
  ["geographic", 179, -179, 1],
  ["planar", 10, 12, 2],
])("%s x from %d to %d at 60° north has the aspect %d", (coordinates, west, east, aspect) => {
  const nodes = [
    { id: 0, x: west, y: 59.5 },
    { id: 1, x: east, y: 60.5 },
  ];
  const { network } = createDocument({ nodes, edges: [edge(0, 1)], meta: { coordinates } });
  const [a, b] = network.value.positions;
  expect((b.x - a.x) / (b.y - a.y)).toBeCloseTo(aspect, 9);
});

test("a stray node without coordinates is put beside its neighbour", () => {
  const nodes = [...Array.from({ length: 11 }, (_, x) => ({ x, y: 0 })), {}];
  const points = givenPositions(nodes, [edge(11, 7)], false);
  expect(points.slice(0, 11)).toEqual(nodes.slice(0, 11));
  expect(distance(points[11], nodes[7])).toBeCloseTo(0.4, 9);
});

test("a graph with cycles, loops and several parts gets a place for every node", () => {
  const points = graphLayout(7, [edge(0, 1), edge(1, 2), edge(2, 0), edge(3, 4), edge(4, 4)]);
  expect(new Set(points.map(({ x, y }) => `${x.toFixed(6)} ${y.toFixed(6)}`)).size).toBe(7);
  expect(boundingBox(points).width).toBeLessThan(7);
  expect(distance(points[3], points[4])).toBeCloseTo(1, 9);
});
