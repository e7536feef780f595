// Damaged binary GIS files are refused by name, or else open as an instance that can be solved.

import { importNetwork } from "trunkline/files";
import { expect, test } from "vitest";
import { geoPackage, HOUSES, STREETS, shapefile, zipped } from "../files/gdal.js";
import { generator } from "../trees.js";
import { diceOf, mutateBytes } from "./mutations.js";
import { openSources, outcomeOf } from "./targets.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const EXTREMES = [0, 1, 0x7f, 0x80, 0xff];

/** Unlike most changes to text, this keeps every offset. It aims at bytes that are in use. */
function overwrite(content, dice) {
  const bytes = new Uint8Array(content);
  for (let left = dice.pick([1, 2, 8]); left > 0; left--) {
    let at = dice.below(bytes.length);
    for (let tries = 0; tries < 20 && bytes[at] === 0; tries++) at = dice.below(bytes.length);
    bytes.fill(dice.pick([...EXTREMES, dice.below(256)]), at, at + dice.pick([1, 1, 4]));
  }
  return bytes;
}

function damage(files, dice) {
  const hit = dice.pick(files);
  const content = dice.pick([overwrite, overwrite, mutateBytes])(hit.content, dice);
  return files.map((file) => (file === hit ? { ...file, content } : file));
}

const shapefiles = [...shapefile("town-streets", STREETS), ...shapefile("town-houses", HOUSES)];
const asWkt = (name, csv) => ({
  name,
  content: Buffer.from(csv.replaceAll(/^"/gm, '"SRID=25832;')),
});
const SEEDS = {
  shapefiles,
  GeoPackage: [geoPackage({ streets: STREETS, houses: HOUSES })],
  "zip archive": [zipped("town.zip", shapefiles)],
  EWKT: [asWkt("town-streets.csv", STREETS), asWkt("town-houses.csv", HOUSES)],
};

test.each(Object.entries(SEEDS))(
  "damaged input: %s",
  async (name, files) => {
    expect(await outcomeOf(openSources, files)).toBe("solved");
    const dice = diceOf(generator(1_000_003 * name.length));
    const outcomes = new Set();
    for (let run = 0; run < RUNS; run++) {
      const damaged = damage(files, dice);
      const outcome = await outcomeOf(openSources, damaged).catch((cause) => {
        throw new Error(`Run ${run} failed.`, { cause });
      });
      outcomes.add(outcome);
      await importNetwork(damaged).catch(({ message }) => expect(message).toContain("town"));
    }
    expect(outcomes.size).toBeGreaterThan(1);
  },
  60_000 + 100 * RUNS,
);
