import { expect, test } from "vitest";
import { looksLikeWkt, parseWkt } from "../../../../wasm/dist/files/read/wkt.js";

const partsOf = ({ type, coordinates, geometries }) =>
  geometries?.flatMap(partsOf) ?? [`${type} ${JSON.stringify(coordinates)}`];

test.each([
  ["POINT(1 2)", ["Point [1,2]"]],
  [" point z ( -1.5e2 +.5 9 ) ", ["Point [-150,0.5]"]],
  ["LINESTRINGZM (0 0 1 nan, 3 4 1 2)", ["LineString [[0,0],[3,4]]"]],
  ["LINESTRING EMPTY", ["LineString []"]],
  ["MULTIPOINT (1 2, (3 4))", ["Point [1,2]", "Point [3,4]"]],
  ["MultiLineString ((0 0,1 1),EMPTY)", ["LineString [[0,0],[1,1]]", "LineString []"]],
  ["MULTIPOLYGON (((0 0,1 0,1 1,0 0)))", ["Polygon [[[0,0],[1,0],[1,1],[0,0]]]"]],
  ["GEOMETRYCOLLECTION (POINT (1 2))", ["Point [1,2]"]],
  ["MULTICURVE (CIRCULARSTRING (0 0,1 1,2 2))", ["LineString [[0,0],[1,1],[2,2]]"]],
  ["SRID=25832;POINT(1 2)", ["Point [1,2]"], "EPSG:25832"],
  ["SRID=0;POINT(1 2)", ["Point [1,2]"]],
  ["0101000020E6100000000000000000F03F0000000000000040", ["Point [1,2]"], "EPSG:4326"],
  ["00000000013FF00000000000004000000000000000", ["Point [1,2]"]],
])("%s is read", (cell, parts, crs) => {
  expect(looksLikeWkt(cell)).toBe(true);
  const parsed = parseWkt(cell);
  expect([partsOf(parsed.geometry), parsed.crs]).toEqual([parts, crs]);
});

test.each([
  ["CIRCULARSTRING (1 0,0 1,-1 0)", Math.PI],
  ["CIRCULARSTRING (1 0,0 -1,0 1)", 1.5 * Math.PI],
  ["CIRCULARSTRING (1 0,-1 0,1 0)", 2 * Math.PI],
])("%s keeps its length", (cell, length) => {
  const line = parseWkt(cell).geometry.coordinates;
  const chords = line.slice(1).map(([x, y], at) => Math.hypot(x - line[at][0], y - line[at][1]));
  expect(Math.abs(chords.reduce((a, b) => a + b) / length - 1)).toBeLessThan(2e-5);
});

test.each(["Point Pleasant", "Polygon", "12", "0".repeat(64)])("%s is no geometry", (cell) => {
  expect(looksLikeWkt(cell)).toBe(false);
});

test.each([
  ["LINESTRING (0 0, 1", /needs a number at its end/],
  ["LINESTRING (0,5 1,5, 2 2)", /needs a number at ",5/],
  ["POINT (1.2.3 4)", /needs a number/],
  ["POINT (1 2) x", /nothing more at "x"/],
  ["GEOMETRYCOLLECTION (".repeat(5000), /nested too deeply/],
  [`0102000000FFFFFFFF${"00".repeat(16)}`, /cut short/],
])("a broken geometry is refused (%#)", (cell, complaint) => {
  expect(() => parseWkt(cell)).toThrow(complaint);
});
