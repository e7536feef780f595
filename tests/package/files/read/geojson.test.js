import { expect, test } from "vitest";
import { readGeoJson } from "../../../../wasm/dist/files/read/geojson.js";
import { feature, joined, layer, lengthsOf, line, point } from "../gis/features.js";
import { imported, importTexts } from "../importing.js";

test("degrees are measured on the globe, and projected coordinates in the plane", async () => {
  const lengthOf = async (text, crs = null) =>
    lengthsOf(await imported(layer([line(text)], crs)))[0];
  expect(await lengthOf("0 0, 90 0, 90 90")).toBeCloseTo(Math.PI * 6371008.8, 3);
  expect(await lengthOf("179.5 0, -179.5 0")).toBeCloseTo(111195.08, 2);
  expect(await lengthOf("500000 0, 500003 4")).toBe(5);
  expect(await lengthOf("0 0, 3 4", "urn:ogc:def:crs:EPSG::27700")).toBe(5);
});

test("coordinates may be in quotes, and altitudes and measures do not count", async () => {
  const positions = [
    ["0", "0", 9, 1],
    ["3.0", 4, 70, null],
  ];
  expect(lengthsOf(await joined([feature("LineString", positions)]))).toEqual([5]);
});

test.each([
  [line("0 0"), "a line needs at least two positions"],
  [feature("Point", ["n/a", 2]), "a position needs two numbers"],
  [feature("Polygon", [[1, 2]]), "expected a list"],
  [feature("Curve", []), '"Curve" is not a type of geometry'],
  [point("10 95"), "[10, 95] is not a longitude and a latitude"],
])("names the place of the fault in %j", async (faulty, message) => {
  const outcome = importTexts(layer([line("0 0, 1 1"), faulty], "EPSG:4326"));
  await expect(outcome).rejects.toThrow(`feature 2: ${message}`);
});

test("nested collections overflow no stack", () => {
  let { geometry } = line("0 0, 3 4");
  for (let i = 0; i < 50_000; i++)
    geometry = { type: "GeometryCollection", geometries: [geometry] };
  const { layers } = readGeoJson({ type: "Feature", geometry }, "g.json");
  expect(layers[0].features[0].lines).toHaveLength(1);
});
