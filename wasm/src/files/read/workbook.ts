import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { messageOf, TrunklineError } from "../../error.js";
import { checkBytes, checkCount, MOST_UNPACKED_BYTES } from "../shared/limits.js";
import type { Cell, Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { filledCells, tidy } from "./grid/rows.js";
import { tableFromGrid } from "./grid/to-table.js";
import { excerpt, unreadable } from "./unreadable.js";

const WORKBOOK = "xl/workbook.xml";
const NEEDED_PART = /^xl\/(?:worksheets\/|_rels\/)?[^/]+\.xml(?:\.rels)?$/;
/** A sheet without any of these can be done without, if it cannot be read. */
const NETWORK_WORD = /^(from|source|parent|length|demand|load|weight|population)\b/i;
const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s[^<>]*>/g;
/** A cell's opening tag and formula, where no value follows them. */
const UNCALCULATED =
  /<((?:\w+:)?)c\s(?=[^<>]*?\b(r="\w+"))[^<>]*><\1f\b[^<>]*>(?:[^<]*<\/\1f>)?(?:<\1v ?\/>|<\1v><\/\1v>)?(?=<\/\1c>)/g;

/** fflate inflates no part beyond the size that it declares, so the sum of those is a true cap. */
function unpack(bytes: Uint8Array, name: string): Unzipped {
  const paths = new Set<string>();
  let total = 0;
  unzipSync(bytes, {
    filter({ name: path, size, originalSize }) {
      paths.add(path);
      if (NEEDED_PART.test(path)) total += Math.max(size, originalSize);
      return false;
    },
  });
  if (!paths.has(WORKBOOK)) {
    throw unreadable(
      name,
      "it is an OpenDocument, Numbers or .xlsb file. Save it as .xlsx or CSV.",
    );
  }
  checkBytes(`${name}, once unpacked,`, total, MOST_UNPACKED_BYTES);
  return unzipSync(bytes, { filter: (part) => NEEDED_PART.test(part.name) });
}

/** The library fills the rectangle up to the furthest value, however few values there are. */
function areaOf(sheet: string, name: string): number {
  let [height, width] = [0, 0];
  for (const [tag] of sheet.matchAll(ROW_OR_CELL)) {
    const [, address = "0"] = /\sr\s*=\s*["']([^"']+)/.exec(tag) ?? [];
    const [, letters = "", row] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
    // The library would read 1e150 as a row, and zzzzzzz as a column.
    if (!row) throw new Error(`${excerpt(address)} is no row or cell`);
    checkCount(name, Number(row), "rows");
    if (letters === "" || tag.endsWith("/>")) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    checkCount(name, column, "columns");
    height = Math.max(height, Number(row));
    width = Math.max(width, column);
  }
  return height * width;
}

/** The library reads #DIV/0! and a formula with no saved value as empty, which would pass for 0. */
function exposeFaults(sheet: string): string {
  return sheet
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(UNCALCULATED, (cell, prefix, address) =>
      /\bt="str"/.test(cell)
        ? cell
        : `<${prefix}c ${address} t="str"><${prefix}v>(formula with no saved value)</${prefix}v>`,
    );
}

/** Uncompressed, since the library inflates in blob: workers, which a strict policy forbids. */
function repack(parts: Unzipped, name: string): ArrayBuffer {
  let area = 0;
  for (const [path, part] of Object.entries(parts)) {
    if (!path.includes("sheet")) continue;
    const sheet = strFromU8(part);
    area += areaOf(sheet, name);
    checkCount(name, area, "cells");
    parts[path] = strToU8(exposeFaults(sheet));
  }
  return zipSync(parts, { level: 0 }).buffer;
}

async function sheetsOf(bytes: Uint8Array, name: string) {
  try {
    return await readSheets(repack(unpack(bytes, name), name));
  } catch (error) {
    if (error instanceof TrunklineError) throw error;
    const reason = `it is a damaged workbook or zip archive (${messageOf(error)}).`;
    throw unreadable(name, `${reason} Save it again, as .xlsx or CSV.`, error);
  }
}

function toCell(value: unknown): Cell {
  if (value === null || typeof value === "number") return value;
  if (!(value instanceof Date)) return tidy(String(value));
  return value.toJSON()?.replace("T00:00:00.000Z", "") ?? "(date out of range)";
}

/** The cells of each sheet as they stand, whatever they hold. */
export async function readCells(bytes: Uint8Array, name: string): Promise<Cell[][][]> {
  return (await sheetsOf(bytes, name)).map(({ data = [] }) => data.map((row) => row.map(toCell)));
}

/** Reads an .xlsx file: a table for each sheet that has one. */
export async function readWorkbook(
  bytes: Uint8Array,
  name: string,
  options: ImportOptions,
): Promise<Reading> {
  // A sheet that is a chart has no data at all.
  const sheets = (await sheetsOf(bytes, name)).filter(({ data }) => data?.length > 0);
  const notes: string[] = [];
  const refusals: TrunklineError[] = [];
  const tables = sheets.flatMap(({ sheet, data }) => {
    const rows = data
      .map((values, at) => ({ cells: values.map(toCell), number: at + 1 }))
      .filter(({ cells }) => cells.some((cell) => cell !== null));
    const sheetName = sheets.length > 1 ? `${name} (${sheet})` : name;
    const grid = { name: sheetName, rows, unit: "row", notes } as const;
    try {
      const isWide = rows.some((row) => filledCells(row).length > 1);
      const table = isWide && tableFromGrid(grid, options.header);
      if (table) return [table];
      notes.push(`${sheetName} is skipped, as it has no table of two columns or more.`);
    } catch (error) {
      const isIdle = !rows.some(({ cells }) => cells.some((cell) => NETWORK_WORD.test(`${cell}`)));
      if (!isIdle || !(error instanceof TrunklineError) || error.code === "too-large") throw error;
      refusals.push(error);
      notes.push(`${sheetName} is skipped. ${error.message}`);
    }
    return [];
  });
  if (tables.length === 0 && refusals[0]) throw refusals[0];
  if (tables.length === 0) throw unreadable(name, "no sheet has a table of two columns or more.");
  return { format: "Excel workbook", tables, notes };
}
