import { expect, test } from "vitest";
import { distanceToLine } from "../../../../web/src/drawing/line.ts";
import { ogr2ogr, shapefile, zipped } from "../../../package/files/gdal.js";
import { acceptImport, dropFiles, exported, previewTotals, VALLEY } from "../../files.js";
import { axeViolations, SINGLE_FILE, settled, solvedValue, useSite } from "../../harness.js";
import { BUILDINGS_CSV, STREET_LINES, STREETS_CSV, TOWN_DEMAND } from "../../town.js";

const site = useSite();

const IN_DEGREES = ["-s_srs", "EPSG:25832", "-t_srs", "EPSG:4326"];
const TOWN = {
  "streets.zip": zipped("streets.zip", shapefile("streets", STREETS_CSV)).content,
  "buildings.geojson": ogr2ogr("b.geojson", { csv: BUILDINGS_CSV, flags: IN_DEGREES })[0].content,
};

const pointOf = ([x, y]) => ({ x, y });
const lineOf = (pairs) => {
  const points = pairs.map(pointOf);
  return { from: points[0], via: points.slice(1, -1), to: points.at(-1) };
};
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const lengthOf = (line) =>
  total(line.slice(1).map(([x, y], at) => Math.hypot(x - line[at][0], y - line[at][1])));

/** How far from some lines the vertices of others get, and the points halfway between them. */
function strayOf(lines, from) {
  const halfway = (line) =>
    line.slice(1).map((b, at) => b.map((v, axis) => (v + line[at][axis]) / 2));
  const points = lines.flatMap((line) => [...line, ...halfway(line)]).map(pointOf);
  const gap = (point) => Math.min(...from.map((line) => distanceToLine(point, lineOf(line))));
  return Math.max(...points.map(gap));
}

async function drawnLines(page, selector) {
  const parts = (await page.getAttribute(selector, "d")).split("M").slice(1);
  return parts.map((part) => part.split("L").map((pair) => pair.split(" ").map(Number)));
}

test.each([
  ["the page", ""],
  ["the single file", SINGLE_FILE],
])("zipped streets and a layer of buildings give a line on the streets in %s", async (_, link) => {
  const page = await site.open(link);
  await solvedValue(page);
  expect(await page.getByTestId("scale-bar").count()).toBe(0);
  await dropFiles(page, TOWN);
  expect(await previewTotals(page)).toMatchObject({
    Demand: `${TOWN_DEMAND}`,
    Length: expect.stringMatching(/\d m$/),
  });
  await acceptImport(page);
  await settled(page);
  expect(await solvedValue(page)).toBeGreaterThan(0);

  const [built, tracks] = await Promise.all(
    [".facility__line", ".network-map__tracks"].map((selector) => drawnLines(page, selector)),
  );
  expect(built.some((line) => line.length > 3)).toBe(true);
  expect(strayOf(built, tracks)).toBeLessThan(0.75);

  const { crs, features } = JSON.parse((await exported(page, "GeoJSON")).text);
  const { geometry, properties } = features.at(-1);
  expect(crs.properties.name).toBe("urn:ogc:def:crs:EPSG::25832");
  expect(strayOf(geometry.coordinates, STREET_LINES)).toBeLessThan(0.01);
  expect(total(geometry.coordinates.map(lengthOf))).toBeCloseTo(properties.length, 1);

  const bar = page.getByTestId("scale-bar");
  const [, metres] = /(\d+) m$/.exec(await bar.textContent());
  const pixels = await bar.locator("path").evaluate((path) => path.getBBox().width);
  expect((total(built.map(lengthOf)) * metres) / pixels / properties.length).toBeCloseTo(1, 2);
});

test("the dialog says how far buildings moved, and takes layers and a tolerance", async () => {
  const page = await site.open();
  await dropFiles(page, TOWN);
  await previewTotals(page);
  expect(await page.locator(".import__notes").textContent()).toMatch(/moved.* \d+(\.\d+)? m\b/i);
  expect((await drawnLines(page, ".preview-map__kept")).some((line) => line.length > 3)).toBe(true);
  expect(await axeViolations(page, "dialog[open]")).toEqual([]);

  await page.getByRole("textbox", { name: "Close gaps up to" }).fill("2");
  await page.keyboard.press("Enter");
  await page.getByText("Close gaps up to: 2").waitFor();
  await page.getByRole("checkbox", { name: "buildings.geojson" }).uncheck();
  expect((await previewTotals(page)).Demand).not.toBe(`${TOWN_DEMAND}`);
});

test("closing a gap is offered before any loss, and joins the lines", async () => {
  const lines = ["0 0,100 0,100 80", "100 80,0 80,0 0", "100.4 40,180 40"];
  const csv = ["WKT,name", ...lines.map((line) => `"LINESTRING (${line})",Lane`)].join("\n");
  const page = await site.open();
  await dropFiles(page, { "lanes.zip": zipped("lanes.zip", shapefile("lanes", csv)).content });
  expect(await previewTotals(page)).toMatchObject({ Parts: "2" });
  const first = page.getByRole("group", { name: "Question" }).getByRole("button").first();
  expect(await first.textContent()).toMatch(/gap/);
  await first.click();
  expect(await previewTotals(page)).not.toHaveProperty("Parts");
});

test("a network on which every line costs 0 opens only past a warning", async () => {
  const page = await site.open();
  await dropFiles(page, { ...VALLEY, "homes.csv": "node,demand\nMill,4\nQuay,0\n" });
  await page.getByRole("alert").getByText("All demand is at one place").waitFor();
  expect(await page.getByRole("button", { name: "Open network anyway" }).isEnabled()).toBe(true);
});
