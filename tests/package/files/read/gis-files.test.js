import { importNetwork } from "trunkline/files";
import { describe, expect, test } from "vitest";
import { gatherFiles } from "../../../../wasm/dist/files/read/gather.js";
import { readFile } from "../../../../wasm/dist/files/read/read-file.js";
import { geoPackage, HOUSES, STREETS, shapefile, UTM, zipped } from "../gdal.js";
import { gridOf } from "../reading.js";

async function readAll(sources, options) {
  const { files } = await gatherFiles(sources);
  return Promise.all(files.map((file) => readFile(file, options)));
}
const readOne = async (sources, options) => (await readAll(sources, options))[0];
const featuresOf = async (sources, options) => (await readOne(sources, options)).layers[0].features;
const valuesOf = (features, name) => features.map(({ properties }) => properties.get(name));
const without = (files, end) => files.filter(({ name }) => !name.endsWith(end));
const changed = (files, end, change) =>
  files.map((file) =>
    file.name.endsWith(end) ? { ...file, content: change(file.content.slice()) } : file,
  );
const within = (folder, files) =>
  files.map((file) => ({ ...file, name: `${folder}/${file.name}` }));
const patch =
  (at, ...values) =>
  (bytes) => {
    bytes.set(values, at);
    return bytes;
  };

const streets = shapefile("streets", STREETS);
const houses = shapefile("houses", HOUSES);
const NAMES = ["Mühlweg", "Oststraße", "Gasse"];
const GASSE = [
  [
    [500100, 5400000],
    [500100, 5400050],
  ],
];

describe("a shapefile", () => {
  test("gives its shapes, attributes and reference system, in any order and letter case", async () => {
    const shouted = streets.map((file) => ({
      ...file,
      name: file.name.replace(/dbf|prj/, (end) => end.toUpperCase()),
    }));
    const index = { name: "streets.qix", content: new Uint8Array(9) };
    const [{ format, layers }, ...others] = await readAll([index, ...shouted.toReversed()]);
    expect([format, others]).toEqual(["Shapefile", []]);
    expect(layers[0].crs).toMatch(/^PROJCS\["ETRS_1989_UTM_Zone_32N"/);
    expect(valuesOf(layers[0].features, "name")).toEqual(NAMES);
    expect(layers[0].features[2].lines).toEqual(GASSE);
  });

  test.each(["XYZ", "XYM", "XYZM"])("in %s loses only the further axes", async (axes) => {
    const flags = ["-dim", axes];
    expect((await featuresOf(shapefile("s", STREETS, flags)))[2].lines).toEqual(GASSE);
    const points = await featuresOf(
      shapefile("p", 'WKT,n\n"MULTIPOINT (1 2)",1\n"MULTIPOINT (3 4,5 6)",2', flags),
    );
    expect(points.map(({ points }) => points.join(" "))).toEqual(["1,2", "3,4 5,6"]);
  });

  test("keeps holes with their polygon", async () => {
    const wkt = "MULTIPOLYGON (((0 0,9 0,9 9,0 9,0 0),(1 1,2 1,2 2,1 1)),((20 0,21 0,21 1,20 0)))";
    const [{ polygons }] = await featuresOf(shapefile("p", `WKT,n\n"${wkt}",1`));
    expect(polygons.map((rings) => rings.length)).toEqual([2, 1]);
  });

  test("keeps shapes and attributes in step past null shapes and deleted records", async () => {
    const files = shapefile(
      "p",
      'WKT,n,day\n"POINT (1 1)",1,\n,2,\n"POINT (3 3)",3,\n"POINT (4 4)",,2020-01-31',
    );
    const deleted = changed(files, ".dbf", (bytes) => patch(bytes[8] + 2 * bytes[10], 0x2a)(bytes));
    const { layers, notes } = await readOne(deleted);
    const rows = layers[0].features.map(({ points, properties }) => [
      points.join(),
      ...properties.values(),
    ]);
    expect(rows).toEqual([
      ["1,1", 1, null],
      ["", 2, null],
      ["4,4", null, "2020-01-31"],
    ]);
    expect(notes).toEqual(["Skipped 1 deleted record in p.shp."]);
  });

  test("follows its index, and can do without one", async () => {
    const swap = (bytes) =>
      patch(
        100,
        ...bytes.slice(116, 124),
        ...bytes.slice(108, 116),
        ...bytes.slice(100, 108),
      )(bytes);
    expect((await featuresOf(changed(streets, ".shx", swap)))[0].lines).toEqual(GASSE);
    expect((await featuresOf(without(streets, ".shx")))[2].lines).toEqual(GASSE);
  });

  test.each([
    ["UTF-8", "Łódź"],
    ["CP1251", "Улица"],
    ["ISO-8859-2", "Łódź"],
    ["CP932", "通り"],
    ["CP1252", "5 €"],
  ])("in %s is decoded by its .cpg", async (encoding, name) => {
    const files = shapefile("p", `WKT,name\n"POINT (1 1)",${name}`, [
      "-lco",
      `ENCODING=${encoding}`,
    ]);
    expect(valuesOf(await featuresOf(files), "name")).toEqual([name]);
  });

  test("with no .cpg notes its guess, which the option overrides", async () => {
    const files = without(
      shapefile("p", 'WKT,name\n"POINT (1 1)",Улица', ["-lco", "ENCODING=CP1251"]),
      ".cpg",
    );
    expect((await readOne(files)).notes[0]).toMatch(/p.dbf is read as windows-1252/);
    expect(valuesOf(await featuresOf(files, { encoding: "windows-1251" }), "name")).toEqual([
      "Улица",
    ]);
  });

  test("leaves a .dbf alone as a table", async () => {
    const { tables } = await readOne(houses.filter(({ name }) => name.endsWith(".dbf")));
    expect(gridOf(tables[0])).toEqual([["demand"], [3], [4.5]]);
  });

  test.each([
    [without(streets, ".dbf"), /streets.shp: .* Add streets.dbf/],
    [without(streets, ".shp"), /streets.shx: .* together with streets.shp/],
    [changed(streets, ".shp", (bytes) => bytes.slice(0, -9)), /streets.shp: .* cut short/],
    [changed(streets, ".dbf", (bytes) => bytes.slice(0, -9)), /streets.dbf: .* cut short/],
    [changed(streets, ".dbf", () => houses[0].content), /3 shapes, but streets.dbf has 2 records/],
    [changed(streets, ".shx", patch(100, 9)), /record 1 does not fit it or streets.shx/],
    [changed(streets, ".shp", patch(148, 255, 255, 255, 127)), /streets.shp.*feature 1.*damaged/],
    [changed(streets, ".shp", patch(108, 31)), /streets.shp.*feature 1.*type 31/],
  ])("that is incomplete or damaged is refused (%#)", async (files, message) => {
    await expect(readAll(files)).rejects.toThrow(message);
  });
});

describe("a GeoPackage", () => {
  const town = geoPackage(
    {
      streets: [STREETS, [...UTM, "-dim", "XYZM"]],
      houses: [HOUSES, ["-s_srs", "EPSG:25832", "-t_srs", "EPSG:4326"]],
      loads: ["node,kw\n9007199254740993,2.5\n7,", []],
      sketch: [STREETS, []],
    },
    "CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) FROM n",
    "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('endless', 'attributes')",
  );

  test("gives each layer with its own system, and each table, but runs no view", async () => {
    const { layers, tables, notes } = await readOne([town]);
    expect(layers.map(({ name, crs }) => [name, crs])).toEqual([
      ["town.gpkg (streets)", "EPSG:25832"],
      ["town.gpkg (houses)", "EPSG:4326"],
      ["town.gpkg (sketch)", undefined],
    ]);
    expect(layers[0].features[2]).toMatchObject({
      lines: GASSE,
      properties: new Map([["name", "Gasse"]]),
    });
    expect(layers[1].features[0].polygons[0][0][0][0]).toBeCloseTo(9, 3);
    expect(gridOf(tables[0])).toEqual([
      ["node", "kw"],
      ["9007199254740993", 2.5],
      [7, null],
    ]);
    expect(notes).toEqual(['Skipped "endless" in town.gpkg, which is a raster or a view.']);
  });

  test("is read in write-ahead mode, unless changes are pending", async () => {
    const files = changed([town], ".gpkg", patch(18, 2, 2));
    expect((await readOne(files)).layers).toHaveLength(3);
    const log = { name: "town.gpkg-wal", content: new Uint8Array(32) };
    await expect(readAll([...files, log])).rejects.toThrow(/town.gpkg: its latest changes/);
  });

  test("may hold arcs", async () => {
    const arcs = 'WKT,n\n"COMPOUNDCURVE ((-2 0,-1 0),CIRCULARSTRING (-1 0,0 1,1 0))",1';
    const [{ lines }] = await featuresOf([geoPackage({ arcs })]);
    expect(lines[0].length).toBeGreaterThan(180);
    for (const [x, y] of lines[0].slice(1)) expect(Math.hypot(x, y)).toBeCloseTo(1, 12);
  });

  test("that is cut short is refused by name", async () => {
    const files = changed([town], ".gpkg", (bytes) => bytes.slice(0, bytes.length / 2));
    await expect(readAll(files)).rejects.toThrow(/town.gpkg: it is a damaged GeoPackage/);
  });
});

describe("a zip archive", () => {
  const edges = { name: "edges.csv", content: "from,to,length\na,b,2\n" };
  const refusal = (...files) =>
    importNetwork(files).then(
      () => undefined,
      (error) => error,
    );

  test("gives the files in its folders and inner archives, and names those that it skips", async () => {
    const clutter = ["__MACOSX/a/._streets.shp", "a/streets.shp.xml", "README.txt"].map((name) => ({
      name,
      content: "x",
    }));
    const archive = zipped("town.zip", [
      ...within("a", streets),
      ...within("b", streets),
      ...clutter,
      zipped("more.zip", houses),
    ]);
    const { files, notes } = await gatherFiles([archive]);
    expect(files.map(({ name, sides }) => `${name} ${sides.size}`)).toEqual([
      "town.zip/a/streets.shp 3",
      "town.zip/b/streets.shp 3",
      "town.zip/more.zip/houses.shp 3",
    ]);
    expect(notes).toEqual([
      "Skipped 2 files with no data in town.zip: a/streets.shp.xml, README.txt.",
    ]);
  });

  test("may hold tables", async () => {
    const { instance } = await importNetwork([zipped("net.zip", [edges])]);
    expect(instance.edges).toEqual([{ from: "a", to: "b", length: 2 }]);
  });

  test("with a changed byte, a password, no end or no data is refused", async () => {
    const stored = [zipped("net.zip", [edges], { level: 0 })];
    const text = Buffer.from(stored[0].content);
    const messageAfter = async (change) =>
      (await refusal(...changed(stored, ".zip", change))).message;
    expect(await messageAfter(patch(text.indexOf("b,2") + 2, 0x33))).toMatch(
      /net.zip.*edges.csv fails its checksum/,
    );
    expect(await messageAfter(patch(text.indexOf("PK\x01\x02") + 8, 1))).toMatch(/has a password/);
    expect(await messageAfter((bytes) => bytes.slice(0, 60))).toMatch(/net.zip.*end is missing/);
    expect((await refusal(zipped("a.zip", [{ name: "map.pdf", content: "x" }]))).message).toMatch(
      /only map.pdf/,
    );
  });

  test("keeps the limits by the bytes that it really holds", async () => {
    const lying = zipped("big.zip", [{ name: "a.csv", content: new Uint8Array(129 * 2 ** 20) }], {
      level: 1,
    });
    patch(Buffer.from(lying.content).lastIndexOf("PK\x01\x02") + 24, 9, 0, 0, 0)(lying.content);
    expect(await refusal(lying)).toMatchObject({
      code: "too-large",
      message: expect.stringMatching(/a.csv, once unpacked, is larger than 128 MB/),
    });
    const part = zipped("part.zip", [{ name: "a.csv", content: new Uint8Array(30 * 2 ** 20) }], {
      level: 1,
    });
    const parts = Array.from({ length: 9 }, (_, at) => ({ ...part, name: `${at}.zip` }));
    expect((await refusal(zipped("all.zip", parts))).message).toMatch(/larger than 256 MB/);
  });

  test("keeps the limits on entries and nesting", async () => {
    const many = Array.from({ length: 10_001 }, (_, at) => ({ name: `${at}.csv`, content: "" }));
    expect((await refusal(zipped("many.zip", many, { level: 0 }))).message).toMatch(
      /more than 10,000 entries/,
    );
    const nested = (depth) => (depth === 0 ? edges : zipped("a.zip", [nested(depth - 1)]));
    expect(await refusal(nested(3))).toBeUndefined();
    expect((await refusal(nested(4))).code).toBe("too-large");
  });
});
