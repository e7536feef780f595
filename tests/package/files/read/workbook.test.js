import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { gridOf, read, readGrid, SEEDED } from "../reading.js";
import { cellXml, workbook } from "../workbooks.js";

const HEADER = ["from", "to", "length"];

test("reads each sheet that has a table", async () => {
  const { tables, notes } = await read(
    workbook({
      About: [["An invented network"]],
      Pipes: [
        ["Pipes"],
        [],
        [null, ...HEADER],
        [null, "a", 7, 1.234],
        [null, "Total", null, 1.234],
      ],
      Empty: [],
      Chart: [],
      Loads: [
        ["node", "kW"],
        ["a", 5],
      ],
    }),
  );
  expect(tables.map(({ name }) => name)).toEqual(["net (Pipes)", "net (Loads)"]);
  expect(gridOf(tables[0])).toEqual([HEADER, ["a", 7, 1.234]]);
  expect(tables[0].placeOf(0)).toBe("row 4");
  expect(notes[0]).toContain("net (About) is skipped");
});

test.each([
  ['t="e"><f>1/0</f><v>#DIV/0!</v>', "#DIV/0!"],
  ["><f>1+1</f><v></v>", "(formula with no saved value)"],
  ["><f>1+1</f><v>2</v>", 2],
])("does not take the formula %s for an empty cell", async (xml, value) => {
  const formula = (address) => `<c r="${address}" ${xml}</c>`;
  const grid = await readGrid(workbook({ Pipes: [HEADER, ["a", "b", formula]] }));
  expect(grid[1]).toEqual(["a", "b", value]);
});

test("any edges read back", () => {
  const ids = fc.string({ unit: fc.constantFrom(..."a é水<&\"'") }).map((text) => `n${text}n`);
  const lengths = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(ids, ids, lengths)), async (rows) => {
      expect(await readGrid(workbook({ Pipes: [HEADER, ...rows] }))).toEqual([HEADER, ...rows]);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

test("refuses a workbook that unpacks or spreads beyond the limits", async () => {
  const swollen = Buffer.from(
    zipSync({ "xl/workbook.xml": new Uint8Array(2 ** 19) }, { level: 0 }),
  );
  const unpackedSizeAt = swollen.lastIndexOf("PK\x01\x02") + 24;
  swollen.writeUInt32LE(2 ** 29, unpackedSizeAt);
  await expect(read(swollen)).rejects.toThrow("once unpacked, is larger than 256 MB");
  const farCell = () => cellXml(1, "XFD1048576");
  await expect(read(workbook({ Pipes: [[farCell]] }))).rejects.toThrow("30,000,000 cells");
});

test.each([
  ["OpenDocument", zipSync({ "content.xml": strToU8("<a/>") })],
  ["damaged", workbook({ Pipes: [HEADER] }).subarray(0, 200)],
  ["no sheet has a table", workbook({ Empty: [] })],
])("refuses an archive: %s", (message, content) => expect(read(content)).rejects.toThrow(message));
