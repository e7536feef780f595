import { expect, test } from "vitest";
import { geoPackage, HOUSES, STREETS, shapefile, zipped } from "../../../package/files/gdal.js";
import { acceptImport, dropFiles, exportedInstance, previewTotals } from "../../files.js";
import { SINGLE_FILE, solvedValue, useSite } from "../../harness.js";

const site = useSite();

// Between them these need every library that is loaded on demand: zip, shapes, SQLite and proj4.
const FILES = [
  zipped("streets.zip", shapefile("streets", STREETS)),
  geoPackage({ houses: [HOUSES, ["-s_srs", "EPSG:25832", "-t_srs", "EPSG:4326"]] }),
];

test.each([
  ["the site", () => site.open()],
  ["the single file, offline", () => site.open(SINGLE_FILE, { offline: true })],
])("binary GIS files in two reference systems open in %s", async (_, open) => {
  const page = await open();
  await solvedValue(page);
  await dropFiles(page, Object.fromEntries(FILES.map(({ name, content }) => [name, content])));
  expect(Object.values(await previewTotals(page))).toContain("7.5");
  await acceptImport(page);
  await solvedValue(page);
  const { crs, edges } = await exportedInstance(page);
  expect(crs).toBe("EPSG:25832");
  expect(edges.reduce((sum, { length }) => sum + length, 0)).toBeCloseTo(250, 2);
});
