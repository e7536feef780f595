import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSolver, parseInstance } from "trunkline";
import {
  importNetwork,
  writeEdgeCsv,
  writeGeoJson,
  writeGraphml,
  writeNodeCsv,
} from "trunkline/files";
import { describe, expect, onTestFinished, test } from "vitest";

const solver = await createSolver();
const GEOGRAPHIC = { meta: { coordinates: "geographic" } };
const pairs = (text) => text.split(", ").map((pair) => pair.split(" ").map(Number));

/** One edge along some points. Its best line is the middle half. */
function street(text, rest) {
  const points = pairs(text);
  return parseInstance({
    nodes: [points[0], points.at(-1)].map(([x, y], at) => ({ id: at + 1, x, y })),
    edges: [{ from: 1, to: 2, length: 8 }],
    ...(points.length > 2 && { courses: [points.slice(1, -1)] }),
    objective: { type: "center" },
    model: { type: "tactical", budget: 4 },
    ...rest,
  });
}

const ARCH = street("500000 5700000, 500000 5700300, 500200 5700300, 500200 5700000", {
  crs: "EPSG:25832",
  lengthUnit: "m",
});
const ACROSS = [
  street("179 -1, -179 1", GEOGRAPHIC),
  street("-179 0, 179 0, 179 1, -179 1", GEOGRAPHIC),
  street("179 0, 180 0, -179 0", GEOGRAPHIC),
  street("-180 0, 179 0", GEOGRAPHIC),
  street("179 0, 181 1, 183 0", GEOGRAPHIC),
];

const solvedGeoJson = (instance) => writeGeoJson(instance, solver.solve(instance));
const geometriesOf = (instance) =>
  JSON.parse(solvedGeoJson(instance)).features.map(({ geometry }) => geometry);
const reopened = async (content) => (await importNetwork([{ name: "export", content }])).instance;

test("a partial edge lies along the course", () => {
  const geometries = geometriesOf(ARCH);
  expect(geometries[0].coordinates).toHaveLength(4);
  expect(geometries.at(-1).coordinates).toEqual([
    pairs("500000 5700200, 500000 5700300, 500200 5700300, 500200 5700200"),
  ]);
});

test("a course in degrees is measured on the ground", () => {
  // At 60° north, two degrees east are as long as one degree north.
  const model = { type: "tactical", budget: 0 };
  const corner = street("0 60, 0.02 60, 0.02 60.01", { ...GEOGRAPHIC, model });
  const [x, y] = geometriesOf(corner).at(-1).coordinates;
  expect(x).toBeCloseTo(0.02, 7);
  expect(y).toBeCloseTo(60, 7);
});

describe("the antimeridian", () => {
  test("cuts an edge and the facility on it", () => {
    const geometries = geometriesOf(ACROSS[0]);
    expect(geometries[0]).toEqual({
      type: "MultiLineString",
      coordinates: [pairs("179 -1, 180 0"), pairs("-180 0, -179 1")],
    });
    expect(geometries.at(-1).coordinates).toEqual([
      pairs("179.5 -0.5, 180 0"),
      pairs("-180 0, -179.5 0.5"),
    ]);
  });

  test.each(ACROSS)("sends no line round the world (%#)", (instance) => {
    for (const { type, coordinates } of geometriesOf(instance)) {
      const lines = { Point: [[coordinates]], LineString: [coordinates] }[type] ?? coordinates;
      for (const longitudes of lines.map((line) => line.map(([x]) => x))) {
        expect(Math.max(...longitudes.map(Math.abs))).toBeLessThanOrEqual(180);
        expect(Math.max(...longitudes) - Math.min(...longitudes)).toBeLessThanOrEqual(3);
      }
    }
  });
});

test.each([ARCH, { ...ARCH, courses: [[]] }, ...ACROSS])(
  "exports reopen whole (%#)",
  async (instance) => {
    expect(await reopened(writeGraphml(instance))).toEqual(instance);
    expect(await reopened(solvedGeoJson(instance))).toEqual(instance);
  },
);

test.each([ARCH, street("7 50, 7.1 50, 7.1 50.1", GEOGRAPHIC)])(
  "the two CSV files bring the courses back (%#)",
  async (instance) => {
    const files = [writeNodeCsv, writeEdgeCsv].map((write) => ({
      name: write.name,
      content: write(instance),
    }));
    const { courses, meta } = (await importNetwork(files)).instance;
    expect({ courses, meta }).toEqual({ courses: instance.courses, meta: instance.meta });
  },
);

test("a line that a GIS has reshaped and turned round is read back", async () => {
  const collection = JSON.parse(writeGeoJson(ARCH));
  const { coordinates } = collection.features[0].geometry;
  coordinates[1][0] -= 50;
  coordinates.reverse();
  const { courses } = await reopened(JSON.stringify(collection));
  expect(courses).toEqual([pairs("499950 5700300, 500200 5700300")]);
});

describe("GDAL", () => {
  const run = (program, ...values) => execFileSync(program, values, { encoding: "utf8" });

  /** What ogrinfo says of a file once it is a GeoPackage. */
  function packaged(name, text) {
    const folder = mkdtempSync(join(tmpdir(), "trunkline-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [source, target] = [join(folder, name), join(folder, "out.gpkg")];
    writeFileSync(source, text);
    run("ogr2ogr", "-f", "GPKG", target, source);
    return run("ogrinfo", "-al", target);
  }

  test("keeps every feature, numeric ids and the reference system", () => {
    const report = packaged("a.geojson", solvedGeoJson({ ...ARCH, title: "(Draft) gpkg" }));
    expect(report).toContain("Feature Count: 4");
    expect(report.match(/^ {2}id \(\w+\) = \d+$/gm).map((line) => line.at(-1))).toEqual(["1", "2"]);
    expect(report).toContain("UTM zone 32N");
    expect(report).toContain("MULTILINESTRING ((500000 5700200,500000 5700300,");
  });

  test("keeps longitude first in a geographic system other than WGS 84", () => {
    const instance = street("12 42, 13 43", { ...GEOGRAPHIC, crs: "EPSG:6706" });
    const report = packaged("a.geojson", solvedGeoJson(instance));
    expect(report).toContain("RDN2008");
    expect(report).toContain("LINESTRING (12 42,13 43)");
  });

  test("finds the courses in the CSV of edges", () => {
    expect(packaged("a.csv", writeEdgeCsv(ARCH))).toContain(
      "LINESTRING (500000 5700000,500000 5700300,",
    );
  });
});
