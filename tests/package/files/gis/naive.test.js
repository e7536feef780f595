// The joining against twins that try every pair. On a small grid, much coincides.

import fc from "fast-check";
import { expect, test } from "vitest";
import { PathIndex } from "../../../../wasm/dist/files/gis/nearest.js";
import { spaceOf } from "../../../../wasm/dist/files/gis/space.js";
import { importTexts } from "../importing.js";
import { SEEDED } from "../readings.js";
import { feature, layer, sum } from "./features.js";

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const segmentsOf = (line) => line.slice(1).map((end, i) => [line[i], end]);
const gapTo = (point, line) =>
  Math.min(
    ...segmentsOf(line).map(([a, b]) => {
      const dot = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
      const share = Math.min(1, Math.max(0, dot / distance(a, b) ** 2));
      return distance(point, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
    }),
  );

const position = fc.tuple(fc.nat(12), fc.nat(12));
const polyline = fc.uniqueArray(position, { minLength: 2, maxLength: 4, selector: String });
const lines = fc.array(polyline, { minLength: 1, maxLength: 9 });
const layerOf = (drawn) => layer(drawn.map((line) => feature("LineString", line)));

/** The ends, and the vertices from which three ways lead. */
function junctionsOf(line, drawn) {
  const ways = (vertex) =>
    new Set(
      drawn
        .flatMap(segmentsOf)
        .flatMap(([a, b]) => [
          [a, b],
          [b, a],
        ])
        .filter(([start]) => distance(start, vertex) === 0)
        .map(([, end]) => String(end)),
    );
  return line.filter((vertex, i) => i === 0 || i === line.length - 1 || ways(vertex).size > 2);
}

function countComponents(drawn, tolerance) {
  const reaches = (a, b) =>
    a.some((vertex) => b.some((other) => distance(vertex, other) === 0)) ||
    junctionsOf(a, drawn).some((end) => gapTo(end, b) <= tolerance);
  const left = new Set(drawn);
  let count = 0;
  for (const first of left) {
    count++;
    const component = new Set([first]);
    for (const a of component) {
      left.delete(a);
      for (const b of left) if (reaches(a, b) || reaches(b, a)) component.add(b);
    }
  }
  return count;
}

test("lines fall into the components that their vertices and gaps make", async () => {
  const tolerances = fc.constantFrom(1e-6, 0.4321, 1.2345);
  const property = fc.asyncProperty(lines, tolerances, async (drawn, joinWithin) => {
    const { network } = await importTexts(layerOf(drawn), { joinWithin, keepCycles: true });
    expect(network.components).toBe(countComponents(drawn, joinWithin));
  });
  await fc.assert(property, SEEDED);
});

test("however lines are split, their demand is all there and each edge is as long as its course", async () => {
  const property = fc.asyncProperty(lines, async (drawn) => {
    const features = drawn.map((line) => feature("LineString", line, { demand: 3 }));
    const options = { joinWithin: 0, keepCycles: true, demandAt: "both", junctionDemand: "own" };
    const { nodes, edges } = (await importTexts(layer(features), options)).network;
    expect(sum(nodes.map(({ weight }) => weight))).toBeCloseTo(3 * drawn.length, 9);
    const measure = (line) => sum(segmentsOf(line).map(([a, b]) => distance(a, b)));
    expect(sum(edges.map(({ length }) => length))).toBeCloseTo(sum(drawn.map(measure)), 9);
    for (const { from, to, length, course = [] } of edges) {
      const [start, end] = [from, to].map((node) => [nodes[node].x, nodes[node].y]);
      expect(measure([start, ...course, end])).toBeCloseTo(length, 9);
    }
  });
  await fc.assert(property, SEEDED);
});

test("each point's demand lands at a nearest place on the lines", async () => {
  const spots = fc.array(position, { minLength: 1, maxLength: 12 });
  const property = fc.asyncProperty(lines, spots, async (drawn, points) => {
    // Powers of two show which points a node has taken.
    const houses = layer(points.map((at, i) => feature("Point", at, { demand: 2 ** i })));
    const options = { joinWithin: 0, attachWithin: 20, junctionDemand: "own" };
    const { nodes } = (await importTexts([layerOf(drawn), houses], options)).network;
    points.forEach((at, i) => {
      const takers = nodes.filter(({ weight }) => weight & (2 ** i));
      expect(takers).toHaveLength(1);
      const least = Math.min(...drawn.map((line) => gapTo(at, line)));
      expect(distance(at, [takers[0].x, takers[0].y])).toBeCloseTo(least, 2);
    });
  });
  await fc.assert(property, SEEDED);
});

test("on the globe, no place on any line is nearer than the one that is found", () => {
  const far = ([x, y]) => [((359.94 + x / 100) % 360) - 180, 70 + y / 100];
  const property = fc.property(lines, position, (drawn, at) => {
    const paths = drawn.map((line) => ({ positions: line.map(far) }));
    const features = [{ points: [], polygons: [], lines: paths.map(({ positions }) => positions) }];
    const space = spaceOf({ coordinates: "geographic" }, features);
    const samples = drawn
      .flatMap(segmentsOf)
      .flatMap(([a, b]) =>
        Array.from({ length: 33 }, (_, i) =>
          far(a.map((start, axis) => start + (i / 32) * (b[axis] - start))),
        ),
      );
    const least = Math.min(...samples.map((sample) => space.distance(far(at), sample)));
    const foot = new PathIndex(paths, space).nearest(far(at));
    expect(foot.distance).toBeLessThanOrEqual(least * (1 + 1e-5) + 1e-6);
    expect(foot.distance).toBe(space.distance(far(at), foot.position));
  });
  fc.assert(property, SEEDED);
});
