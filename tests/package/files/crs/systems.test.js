// Against PROJ and its database, which come with GDAL and are no source of our tables.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { coordinatesOfCrs } from "../../../../wasm/dist/files/crs/kind.js";
import { systemOf, WGS84 } from "../../../../wasm/dist/files/crs/system.js";
import { transformBetween } from "../../../../wasm/dist/files/crs/transform.js";

const run = (program, args, input) =>
  execFileSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 26 }).trim();
const spelt = (code, format) => run("gdalsrsinfo", ["--single-line", "-o", format, code]);

function projSystems() {
  const database = [
    process.env.PROJ_DATA,
    "/usr/share/proj",
    "/opt/homebrew/share/proj",
    "/usr/local/share/proj",
  ]
    .map((folder) => `${folder}/proj.db`)
    .find(existsSync);
  const sql = `
    SELECT s.code || '', s.kind, u.conv_factor, s.deprecated + 0 FROM (
      SELECT auth_name, code, 'planar' AS kind, coordinate_system_code AS cs, deprecated FROM projected_crs
      UNION ALL SELECT auth_name, code, 'geographic', coordinate_system_code, deprecated
        FROM geodetic_crs WHERE type LIKE 'geographic%') s
    JOIN axis a ON a.coordinate_system_auth_name = 'EPSG' AND a.coordinate_system_code = s.cs
      AND a.coordinate_system_order = 1
    JOIN unit_of_measure u ON u.auth_name = a.uom_auth_name AND u.code = a.uom_code
    WHERE s.auth_name = 'EPSG'`;
  return run("ogr2ogr", ["-f", "CSV", "/vsistdout/", database, "-sql", sql])
    .replaceAll('"', "")
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","))
    .map(([code, kind, size, retired]) => ({
      code,
      kind,
      size: +size,
      isRetired: retired === "1",
    }));
}

test("every current EPSG system has PROJ's kind and unit, and no retired one a wrong kind", async () => {
  const systems = projSystems();
  expect(systems.length).toBeGreaterThan(6000);
  const wrong = [];
  for (const { code, kind, size, isRetired } of systems) {
    const system = await systemOf(`EPSG:${code}`);
    if (isRetired && !system) continue;
    const ours = system?.metresPerUnit ?? (system?.degreesPerUnit * Math.PI) / 180;
    const isRight =
      system?.kind === kind &&
      coordinatesOfCrs(`EPSG:${code}`) === kind &&
      (isRetired || Math.abs(ours / size - 1) < 1e-7);
    if (!isRight) wrong.push(`${code} ${kind} ${size} ${ours}`);
  }
  expect(wrong).toEqual([]);
});

test.each([
  ["EPSG:6706", "EPSG:6706", "geographic", "degree", true],
  ["urn:ogc:def:crs:EPSG::4647", "EPSG:4647", "planar", "m", true],
  ["urn:ogc:def:crs:EPSG:6.6:2263", "EPSG:2263", "planar", "US ft", true],
  ["http://www.opengis.net/def/crs/EPSG/0/2222", "EPSG:2222", "planar", "ft", true],
  ["+init=epsg:4258", "EPSG:4258", "geographic", "degree", true],
  ["urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:4326", "geographic", "degree", true],
  ["4807", "EPSG:4807", "geographic", "grad", false],
  ["EPSG:7415", "EPSG:28992", "planar", "m", true],
  ["EPSG:25832+7837", "EPSG:25832", "planar", "m", true],
  ["EPSG:900913", "EPSG:3857", "planar", "m", false],
  ["ESRI:102100", "EPSG:3857", "planar", "m", false],
  ["EPSG:3395", "EPSG:3395", "planar", "m", false],
  ["ESRI:54009", "ESRI:54009", "planar", "m", false],
])("%s is %s", async (declared, id, kind, unit, isMeasurable) => {
  expect(await systemOf(declared)).toMatchObject({ id, kind, unit, isMeasurable });
  expect(coordinatesOfCrs(declared)).toBe(kind);
});

test.each(["", "EPSG:99999", "EPSG:4978", "EPSG:5703", "our grid", 'PROJCS["cut",UNIT["m",1]'])(
  "%j is not guessed",
  async (declared) => {
    expect(await systemOf(declared)).toBeUndefined();
    expect(coordinatesOfCrs(declared)).toBeUndefined();
  },
);

describe.each(["wkt_esri", "wkt1", "wkt2"])("a definition in %s", (format) => {
  test.each([4326, 6706, 4807, 4647, 25832, 2263, 27700, 3857])("is known as %i", async (code) => {
    expect((await systemOf(spelt(`EPSG:${code}`, format))).id).toBe(`EPSG:${code}`);
  });

  test("of a system with no code is read and transformed", async () => {
    const own = "+proj=tmerc +lon_0=10.5 +x_0=1000 +datum=WGS84 +units=ft";
    const system = await systemOf(spelt(own, format));
    expect(system).toMatchObject({ kind: "planar", unit: "ft", isMeasurable: true });
    const [x, y] = (await transformBetween(WGS84, system)).apply([10.5, 0]);
    expect(Math.hypot(x - 1000 / 0.3048, y)).toBeLessThan(1e-3);
  });
});

test("a .prj that keeps a known name but changes a parameter is its own system", async () => {
  const changed = spelt("EPSG:25832", "wkt_esri").replace("500000.0", "32500000.0");
  expect((await systemOf(changed)).id).toBe(changed);
});

// Where the datum differs, the two may choose different published shifts.
test.each([
  [25832, 9.2, 48.8, 0.001],
  [4647, 9.2, 48.8, 0.001],
  [3857, 9.2, 48.8, 0.001],
  [2154, 2.3, 48.8, 0.001],
  [3035, 16, 48, 0.001],
  [2053, 29, -26, 0.001],
  [2263, -74, 40.7, 5],
  [27700, -1.5, 53, 5],
  [28992, 5, 52, 5],
  [31467, 9.2, 48.8, 5],
  [2056, 8.5, 47.4, 5],
  [5514, 14.4, 50.1, 15],
  [27572, 2.3, 48.8, 5],
  [4807, 2.3, 48.8, 5e-5],
])("EPSG:%i is transformed as GDAL does it", async (code, lon, lat, tolerance) => {
  const args = ["-s_srs", "EPSG:4326", "-t_srs", `EPSG:${code}`, "-output_xy"];
  const expected = run("gdaltransform", args, `${lon} ${lat}\n`).split(" ").map(Number);
  const system = await systemOf(`EPSG:${code}`);
  const [x, y] = (await transformBetween(WGS84, system)).apply([lon, lat]);
  expect(Math.hypot(x - expected[0], y - expected[1])).toBeLessThan(tolerance);
  const back = (await transformBetween(system, WGS84)).apply([x, y]);
  expect(Math.hypot(back[0] - lon, back[1] - lat)).toBeLessThan(1e-6);
});

test("a change of datum has a caveat, and one that is unknown is refused", async () => {
  const from = async (declared) => transformBetween(await systemOf(declared), WGS84);
  expect((await from("EPSG:27700")).caveat).toMatch(/different datums/);
  expect((await from("EPSG:25832")).caveat).toBeUndefined();
  expect(await from("+proj=tmerc +lon_0=9 +ellps=bessel")).toBeUndefined();
  expect(await from('LOCAL_CS["Site",UNIT["metre",1]]')).toBeUndefined();
});

test("a position off the globe has no image", async () => {
  const { apply } = await transformBetween(WGS84, await systemOf("EPSG:25832"));
  expect(apply([500_000, 5_400_000])).toBeUndefined();
});
