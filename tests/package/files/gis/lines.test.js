import { writeGeoJson } from "trunkline/files";
import { expect, test } from "vitest";
import { asked, imported } from "../importing.js";
import { feature, joined, layer, lengthsOf, line, path, point, sum } from "./features.js";

const KEEP = { keepCycles: true };

test("a line that ends on another's inner vertex splits it, and shares its demand", async () => {
  const lines = [line("0 0, 1 0, 2 0, 8 0", { homes: 20 }), line("2 3, 2.00000000000001 0")];
  const { edges, weights } = await joined(lines, { demand: ["homes"], demandAt: "to" });
  expect(edges).toBe("n1-n4:2 n4-n2:6 n3-n4:3");
  expect(weights).toEqual({ n1: 0, n2: 15, n3: 0, n4: 5 });
});

test("a shared inner vertex is a crossroads, and a mere crossing a bridge", async () => {
  expect(lengthsOf(await joined([line("0 1, 1 1, 2 1"), line("1 0, 1 1, 1 2")]))).toEqual([
    1, 1, 1, 1,
  ]);
  await asked("components", layer([line("0 1, 2 1"), line("1 0, 1 2")]));
});

test("the parts of a MultiLineString are joined, and share a stated length", async () => {
  const parts = ["0 0, 1000 0", "1000 0, 1000 0, 1000 3000"].map(path);
  const { edges, instance } = await joined([feature("MultiLineString", parts, { Length_km: 4.4 })]);
  expect(edges).toMatch(/^n1-n2:1.1 n2-n3:3.3/);
  expect(instance.lengthUnit).toBe("km");
});

test("a split line keeps its codes", async () => {
  const lines = [line("0 0, 10 0", { kind: 4 }), line("5 0, 5 5", { kind: 2 })];
  const leaveOutWhere = [{ column: "kind", values: ["4"] }];
  expect(lengthsOf(await joined(lines, { leaveOutWhere }))).toEqual([5]);
});

test("tiny gaps are closed with a note, unless the tolerance is 0", async () => {
  const lines = [line("0 0, 100 0"), line("40 0.02, 40 50")];
  const { notes, edges } = await joined(lines);
  expect(edges).toBe("n1-n4:40 n4-n2:60 n4-n3:49.98");
  expect(notes).toMatch(/Joined 1 line end to a line within .* feature 2, was 0.02 m/);
  await asked("components", layer(lines), { joinWithin: 0 });
});

test("wider gaps are offered in sizes that fit them", async () => {
  const lines = [line("0 0, 100 0"), line("40 0.4, 40 50"), line("103 0, 200 0")];
  const { choices, answer } = await asked("components", layer(lines));
  expect(choices.slice(1).map(({ options }) => options)).toEqual([
    { joinWithin: 0.5 },
    { joinWithin: 5 },
  ]);
  const { instance } = await answer(2);
  expect(instance.edges).toHaveLength(4);
  expect(instance.courses).toEqual([[], [], [[40, 0.4]], []].with(1, [[100, 0]]));
});

test("a wide tolerance does not tie a short stub back to its own street", async () => {
  const lines = [line("0 0, 50 0, 100 0"), line("50 0, 51 2")];
  expect(lengthsOf(await joined(lines, { joinWithin: 5 }))).toHaveLength(3);
});

test("a line that curls back onto itself closes a cycle", async () => {
  const { instance } = await joined([line("0 0, 30 0, 30 10, 10 10, 10 0")], KEEP);
  expect(instance.cycles).toBe(true);
  expect(sum(lengthsOf({ instance }))).toBe(70);
});

test("a ring keeps its whole length, even where its halves are equal", async () => {
  const ring = line("0 0, 10 0, 10 10, 0 10, 0 0");
  expect(sum(lengthsOf(await joined([ring], KEEP)))).toBe(40);
  expect(lengthsOf(await joined([ring, line("10 10, 10 15")], KEEP))).toEqual([20, 20, 5]);
  await asked("cycles", layer([ring]));
});

test("lines on top of each other are one, and meet only where they part", async () => {
  const copies = [line("0 0, 1 1, 2 0, 6 0"), line("6 0, 2 0, 1 1, 0 0"), line("1 1, 2 0, 2 -3")];
  const { instance, notes } = await joined(copies, KEEP);
  expect(lengthsOf({ instance })).toEqual([Math.SQRT2, Math.SQRT2, 4, 3]);
  expect(notes).toMatch(/Left out 4 edges .* on top of another/);
  expect(lengthsOf(await joined([line("0 0, 6 0"), line("4 0, 9 0")], KEEP))).toEqual([4, 2, 3]);
});

test("lines are joined and split across the antimeridian", async () => {
  const cut = feature("MultiLineString", ["179.9 0, 180 0", "-180 0, -179.9 0"].map(path));
  const features = [cut, line("-179.95 0, -179.95 0.1"), point("179.95 0.001", { demand: 2 })];
  const { instance } = await imported(layer(features, null));
  const degrees = lengthsOf({ instance }).map((metres) => Number((metres / 111195.08).toFixed(6)));
  expect(degrees).toEqual([0.05, 0.1, 0.05, 0.1]);
  expect(instance.nodes.every(({ x }) => Math.abs(x) > 179 && Math.abs(x) <= 180)).toBe(true);
});

test("properties name the ends, even of a line that is drawn backwards", async () => {
  const { edges, instance } = await joined([
    line("0 0, 1 0", { FROM_NODE: 7, TO_NODE: 8 }),
    line("3 0, 2.5 0, 2 0, 1 0", { FROM_NODE: 8, TO_NODE: 9 }),
  ]);
  expect(edges).toBe("7-8:1 8-9:2");
  expect(instance.nodes.map(({ x }) => x)).toEqual([0, 1, 3]);
  expect(instance.courses).toEqual([[], path("2 0, 2.5 0")]);
});

test("a named end on another line joins it, unless its ids join it elsewhere", async () => {
  const main = line("0 0, 1 0, 3 0", { from: "a", to: "b" });
  const withBranch = async (from) =>
    lengthsOf(await joined([main, line("0 0, 0 4, 1 4, 1 0", { from, to: "t" })]));
  expect(await withBranch("c")).toEqual([1, 2, 9]);
  expect(await withBranch("a")).toEqual([3, 9]);
});

test("two ids in one place become one node only if that is chosen", async () => {
  const lines = [line("0 0, 9 0", { u: "a", v: "b" }), line("9 0, 20 0", { u: "c", v: "d" })];
  const { answer } = await asked("components", layer(lines));
  expect((await answer(1)).edges).toBe("a-c:9 c-d:11");
});

test("the names of cross streets are no ids", async () => {
  const lines = [0, 1, 2, 3].map((i) => line(`${i} 0, ${i + 1} 0`, { from: `a${i}`, to: `b${i}` }));
  expect((await joined(lines)).notes).toMatch(/Did not join lines by "from" and "to": they differ/);
});

test("a marker for no node does not fuse two rivers", async () => {
  const rivers = [
    line("0 0, 9 0", { fromnode: 1, tonode: -1 }),
    line("0 50, 9 50", { fromnode: 2, tonode: -1 }),
  ];
  expect((await asked("components", layer(rivers))).text).toMatch(/2 components/);
});

test("several layers of lines are one network if that is chosen", async () => {
  const files = [layer([line("0 0, 10 0", { u: "a", v: "b" })]), layer([line("4 0, 4 3")])];
  const { answer } = await asked("edgeTables", files);
  expect((await answer(1)).edges).toBe("n1-n2:3");
  expect(lengthsOf(await answer(2))).toEqual([4, 6, 3]);
  expect((await imported(files, { layers: ["1.csv"] })).edges).toBe("a-b:10");
});

test("courses, system and unit reach the instance, and stay with their edges", async () => {
  const { instance } = await joined([line("0 0, 3 4, 6 0"), line("6 0, 9 4, 12 0")]);
  expect(instance).toMatchObject({
    courses: [[[3, 4]], [[9, 4]]],
    crs: "EPSG:25832",
    lengthUnit: "m",
  });
  for (const text of [JSON.stringify(instance), writeGeoJson(instance)]) {
    const less = await imported(text, { leaveOut: [["n1", "n2"]], demand: [] });
    expect(less.instance).toMatchObject({ courses: [[[9, 4]]], crs: "EPSG:25832" });
  }
  expect((await joined([line("0 0, 3 4, 6 0")], { x: null })).instance.courses).toBeUndefined();
});

test("features pasted from QGIS have tabs between them and no quotes", async () => {
  const pasted = "wkt_geom\tname|LineString (500 0, 700 0)\ta|LineString (620 0,620 80)\tb";
  expect(lengthsOf(await imported(pasted))).toEqual([120, 80, 80]);
});
