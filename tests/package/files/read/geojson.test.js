import fc from "fast-check";
import { expect, test } from "vitest";
import { readGeoJson } from "../../../../wasm/dist/files/read/geojson.js";
import { nearestFinder } from "../../../../wasm/dist/files/read/geojson-nearest.js";
import { column, edgesOf, notesOf, SEEDED, tableOf } from "../readings.js";

/** From "0 0, 3 4". */
const path = (text) => text.split(",").map((pair) => pair.trim().split(" ").map(Number));
const feature = (type, coordinates, properties = null) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const line = (text, properties) => feature("LineString", path(text), properties);
const point = (text, properties) => feature("Point", path(text)[0], properties);
const read = (features, options = { coordinates: "planar" }, members = {}) =>
  readGeoJson({ type: "FeatureCollection", features, ...members }, "g.json", options);
const lengthsOf = (reading) => column(reading, "edges", "length");

test("degrees are measured on the globe, and projected coordinates in the plane", () => {
  expect(lengthsOf(read([line("0 0, 90 0, 90 90")], {}))[0]).toBeCloseTo(Math.PI * 6371008.8, 3);
  expect(lengthsOf(read([line("179.5 0, -179.5 0")], {}))[0]).toBeCloseTo(111195.08, 2);
  expect(lengthsOf(read([line("500000 0, 500003 4")], {}))).toEqual([5]);
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::27700" } };
  expect(lengthsOf(read([line("0 0, 3 4")], {}, { crs }))).toEqual([5]);
});

test("a line that ends on another's inner vertex splits it, and shares its numbers", () => {
  const reading = read([
    line("0 0, 1 0, 2 0, 8 0", { homes: 20 }),
    line("2 3, 2.00000000000001 0"),
  ]);
  expect(edgesOf(reading)).toEqual([
    ["n1", "n4", 2],
    ["n4", "n2", 6],
    ["n3", "n4", 3],
  ]);
  expect(column(reading, "edges", "homes")).toEqual([5, 15, null]);
});

test("coordinates may be in quotes, and altitudes do not count", () => {
  expect(
    lengthsOf(
      read([
        feature("LineString", [
          ["0", "0", 9],
          ["3.0", 4, 70],
        ]),
      ]),
    ),
  ).toEqual([5]);
});

test("lines that only cross are not joined", () => {
  expect(lengthsOf(read([line("0 1, 1 1, 2 1"), line("1 0, 1 1, 1 2")]))).toEqual([2, 2]);
});

test("the parts of a MultiLineString are joined, and share a stated length", () => {
  const parts = ["0 0, 1 0", "1 0, 1 0, 1 3"].map(path);
  expect(edgesOf(read([feature("MultiLineString", parts, { Length_km: 8 })]))).toEqual([
    ["n1", "n2", 2],
    ["n2", "n3", 6],
  ]);
});

test("points become nodes, and those off the lines are moved there with a note", () => {
  const reading = read([
    line("0 0, 4 0, 8 0"),
    point("4 0", { name: "Mill", demand: 2 }),
    point("6 3", { name: "Farm", demand: 5 }),
    point("6 -1", { demand: 1 }),
    feature("Polygon", [path("0 0, 1 1, 0 1, 0 0")]),
  ]);
  expect(edgesOf(reading)).toEqual([
    ["n1", "Mill", 4],
    ["Mill", "Farm", 2],
    ["Farm", "n2", 2],
  ]);
  expect(column(reading, "nodes", "id")).toEqual(["n1", "n2", "Mill", "Farm", "Farm"]);
  expect(column(reading, "nodes", "demand")).toEqual([null, null, 2, 5, 1]);
  expect(notesOf(reading)).toMatch(/Skipped 1 feature.*Moved 2 points.*at most 3 \(feature 3\)/);
});

test("properties name the ends, even of a line that is drawn backwards", () => {
  const reading = read([
    line("0 0, 1 0", { FROM_NODE: 7, TO_NODE: 8 }),
    line("3 0, 1 0", { FROM_NODE: 8, TO_NODE: 9 }),
    point("50 50", { node: 9, demand: 4 }),
  ]);
  expect(edgesOf(reading)).toEqual([
    ["7", "8", 1],
    ["8", "9", 2],
  ]);
  expect(column(reading, "nodes", "x")).toEqual([0, 1, 3]);
  expect(column(reading, "nodes", "demand")).toEqual([null, null, 4]);
});

test("a named end on an inner vertex joins that line, unless its ids join it elsewhere", () => {
  const main = line("0 0, 1 0, 3 0", { from: "a", to: "b" });
  const withBranch = (from) =>
    lengthsOf(read([main, line("0 0, 0 4, 1 4, 1 0", { from, to: "t" })]));
  expect(withBranch("c")).toEqual([1, 2, 9]);
  expect(withBranch("a")).toEqual([3, 9]);
});

test("a point's row number is not taken for a node's id", () => {
  const reading = read([line("0 0, 1 0", { from: 1, to: 2 }), point("1 0", { id: 1, demand: 4 })]);
  expect(column(reading, "nodes", "demand")).toEqual([null, 4]);
});

test("points alone are a table of nodes", () => {
  const reading = read([point("8 50", { bus: "a" })], {});
  expect(reading.tables).toHaveLength(1);
  expect(tableOf(reading, "nodes").coordinates).toBe("geographic");
});

test.each([
  [line("0 0"), "a line needs at least two positions"],
  [feature("Point", ["n/a", 2]), "a position needs two numbers"],
  [feature("Curve", []), '"Curve" is not a type of geometry'],
  [point("10 95"), "[10, 95] is not a longitude and a latitude"],
])("names the place of the fault in %j", (faulty, message) => {
  const features = [line("0 0, 1 1"), faulty];
  expect(() => read(features, { coordinates: "geographic" })).toThrow(`feature 2: ${message}`);
});

test("nested collections overflow no stack", () => {
  let { geometry } = line("0 0, 3 4");
  for (let i = 0; i < 50_000; i++)
    geometry = { type: "GeometryCollection", geometries: [geometry] };
  expect(lengthsOf(read([{ type: "Feature", geometry }]))).toEqual([5]);
});

test("lines that branch off each other give a tree with all their length and demand", () => {
  const branch = fc.record({
    start: fc.nat(),
    steps: fc.integer({ min: 1, max: 4 }),
    isReversed: fc.boolean(),
  });
  const spots = fc.array(fc.tuple(fc.nat(40), fc.nat(40)));
  const property = fc.property(fc.array(branch, { minLength: 1 }), spots, (branches, demands) => {
    const vertices = [[0, 0]];
    let total = 0;
    const lines = branches.map(({ start, steps, isReversed }) => {
      const positions = [vertices[start % vertices.length]];
      for (let i = 0; i < steps; i++) {
        const [[x, y], next] = [
          positions.at(-1),
          [vertices.length, Math.sqrt(vertices.length) * 5],
        ];
        total += Math.hypot(next[0] - x, next[1] - y);
        positions.push(next);
        vertices.push(next);
      }
      return feature("LineString", isReversed ? positions.reverse() : positions);
    });
    const reading = read([...lines, ...demands.map((at) => feature("Point", at, { demand: 1 }))]);
    const edges = edgesOf(reading);
    const reached = new Set([edges[0][0]]);
    for (const id of reached) {
      for (const [from, to] of edges) if (from === id || to === id) reached.add(from).add(to);
    }
    expect(reached).toEqual(new Set(column(reading, "nodes", "id")));
    expect(edges).toHaveLength(reached.size - 1);
    expect(edges.reduce((sum, edge) => sum + edge[2], 0) / total).toBeCloseTo(1, 12);
    expect(column(reading, "nodes", "demand")?.filter(Boolean) ?? []).toHaveLength(demands.length);
  });
  fc.assert(property, SEEDED);
});

test("no place on any line is nearer than the one that is found", () => {
  const position = fc.tuple(fc.nat(30), fc.nat(30));
  const paths = fc.array(fc.tuple(position, position), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  const property = fc.property(paths, position, (segments, [x, y]) => {
    const gap = ([px, py]) => Math.hypot((px - x) / 2, py - y);
    const at = ([a, b], share) => a.map((start, axis) => start + share * (b[axis] - start));
    const foot = nearestFinder(segments, 0.5)([x, y]);
    const samples = segments.flatMap((s) =>
      Array.from({ length: 33 }, (_, i) => gap(at(s, i / 32))),
    );
    expect(foot.position).toEqual(at(segments[foot.path], foot.along));
    expect(gap(foot.position)).toBeLessThanOrEqual(Math.min(...samples) + 1e-12);
  });
  fc.assert(property, SEEDED);
});
