// One invented town, as each GIS format holds it.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importNetwork } from "trunkline/files";
import { expect, onTestFinished, test } from "vitest";
import { geoPackage, HOUSES, STREETS, shapefile, zipped } from "./gdal.js";

const projectedTo = (code) => ["-s_srs", "EPSG:25832", "-t_srs", `EPSG:${code}`];
const sum = (items, key) => items.reduce((total, item) => total + (item[key] ?? 1), 0);
const streets = shapefile("streets", STREETS);
const houses = shapefile("houses", HOUSES);

async function opened(files, options) {
  const { instance, question, message } = await importNetwork(files, options);
  expect(question?.text ?? message).toBeUndefined();
  return instance;
}

test.each([
  ["loose shapefiles", () => [...houses, ...streets]],
  ["zipped shapefiles", () => [zipped("streets.zip", streets), zipped("houses.zip", houses)]],
  ["a GeoPackage", () => [geoPackage({ houses: HOUSES, streets: STREETS })]],
  [
    "layers in two systems",
    () => [...streets, geoPackage({ houses: [HOUSES, projectedTo(4326)] })],
  ],
  [
    "WKT beside a .prj",
    () => [
      { name: "streets.csv", content: STREETS },
      streets.find(({ name }) => name.endsWith("prj")),
      ...houses,
    ],
  ],
])("the town opens from %s", async (_, files) => {
  const { nodes, edges, crs, lengthUnit } = await opened(files());
  expect([crs, lengthUnit, sum(nodes, "weight")]).toEqual(["EPSG:25832", "m", 7.5]);
  expect(sum(edges, "length")).toBeCloseTo(250, 2);
});

// A sphere differs from the ellipsoid by some parts in a thousand.
test.each([6706, 4807, 3857, 4647])("lengths in EPSG:%i are metres on the ground", async (code) => {
  const { edges } = await opened(shapefile("streets", STREETS, projectedTo(code)));
  expect(Math.abs(sum(edges, "length") / 250 - 1)).toBeLessThan(0.005);
});

test("a GeoPackage's layers can be chosen", async () => {
  const rails = 'WKT,name\n"LINESTRING (0 0,7 0)",Siding';
  const { edges } = await opened([geoPackage({ streets: STREETS, rails })], { layers: ["rails"] });
  expect(sum(edges, "length")).toBe(7);
});

test.each([[["streets.shp"]], [["./streets.shp", "streets.dbf"]]])(
  "the command line finds the side files of %j",
  (names) => {
    const folder = mkdtempSync(join(tmpdir(), "trunkline-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const { name, content } of streets) writeFileSync(join(folder, name), content);
    const program = join(import.meta.dirname, "../../../wasm/dist/cli/main.js");
    const output = execFileSync("node", [program, "convert", ...names], {
      cwd: folder,
      stdio: "pipe",
    });
    expect(JSON.parse(output).crs).toBe("EPSG:25832");
  },
);

test("plain tables take their system from a .prj, or from the option", async () => {
  const prj = shapefile("n", STREETS, ["-a_srs", "EPSG:6706"]).find(({ name }) => name === "n.prj");
  const edges = { name: "e.csv", content: "from,to\na,b" };
  const nodes = { name: "n.csv", content: "id,x,y\na,12,42\nb,12,43" };
  const ends = { name: "n.csv", content: "x1,y1,x2,y2\n12,42,12,43" };
  for (const [files, options] of [
    [[edges, nodes, prj]],
    [[ends, prj]],
    [[edges, nodes], { crs: "6706" }],
  ]) {
    const instance = await opened(files, options);
    expect([instance.crs, Math.round(instance.edges[0].length)]).toEqual(["EPSG:6706", 111_195]);
  }
  expect((await importNetwork([edges, nodes], { crs: "EPSG:1" })).message).toMatch(/is unknown/);
});
