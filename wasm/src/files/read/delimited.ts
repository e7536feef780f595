import Papa from "papaparse";
import { checkCount, MOST_COLUMNS } from "../shared/limits.js";
import type { Cell, Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { unguard } from "../write/csv.js";
import type { DecodedText } from "./decode.js";
import {
  guessDelimiter,
  isSpacing,
  QUOTED_CELL,
  WHITESPACE,
  WIDE_SPACE,
} from "./grid/delimiter.js";
import { type Row, tidy } from "./grid/rows.js";
import { tableFromGrid } from "./grid/to-table.js";
import { withoutLiteralSyntax } from "./literals.js";
import { readNetworkxEdgeList } from "./networkx-edge-list.js";
import { excerpt, NoTable, unreadable } from "./unreadable.js";

const DELIMITER_NAMES = new Map([
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
  ["|", "pipes"],
  [WHITESPACE, "spaces"],
  [WIDE_SPACE, "aligned columns"],
]);
const NEEDS =
  "A table needs two columns or more, separated by commas, semicolons, tabs, pipes or spaces.";
/** Excel's way to name the delimiter, on the first line. */
const SEP_LINE = /^"?sep=([^\n])"?[,;\t ]*(?=\n)/i;

/** Rewrites what people type into the grammar of RFC 4180, keeping each line where it is. */
function regularise(text: string, delimiter: string): string {
  if (isSpacing(delimiter)) {
    const gap = delimiter === WHITESPACE ? "[ \\t]+" : "[ \\t]{2,}|\\t";
    if (!/["#]/.test(text))
      return text.replace(/^[ \t]+/gm, "").replace(new RegExp(gap, "g"), "\t");
    const parts = `(?<![^\\s])(${QUOTED_CELL})|^[ \\t]+|(?<=\\S)[ \\t]+# .*|(${gap})`;
    return text.replace(new RegExp(parts, "gm"), (_, quoted, gap) => quoted ?? (gap ? "\t" : ""));
  }
  if (!text.includes(' "')) return text;
  const mark = delimiter.replace(/[^\w\s]/g, "\\$&");
  const parts = `^(# .*)|(?<=^|${mark}) *(${QUOTED_CELL})`;
  return text.replace(new RegExp(parts, "gm"), (_, comment, quoted) => comment ?? quoted);
}

/** Undoes the two ways to keep a spreadsheet from evaluating text: '=A1 and ="007". */
function plainText(text: string | null): Cell {
  if (text?.startsWith("'")) return unguard(text);
  return text?.startsWith("=") ? text.replace(/^="([^"]*)"$/, "$1") || null : text;
}

/** `source` is the row as written, if quotes in it ask for a cell's text exactly as it is. */
function toCell(written: string, source: string): Cell {
  const text = tidy(written);
  if (text === written || written === "") return plainText(text);
  return plainText(source.includes(`"${written.replaceAll('"', '""')}"`) ? written : text);
}

function countLineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text[at] === "\n") count++;
  return count;
}

/** Gets a row's cells as written, where it ends in the text, and a fault in its quotes. */
type TakeRow = (written: string[], end: number, error?: Papa.ParseError) => void;

/** Without quotes there is no grammar, and this is several times as fast as Papa's steps. */
function parseUnquoted(text: string, delimiter: string, take: TakeRow): void {
  const next = (mark: string, from: number) => {
    const at = text.indexOf(mark, from);
    return at < 0 ? text.length : at;
  };
  let start = 0;
  let cut = next(delimiter, 0);
  while (start < text.length) {
    const end = next("\n", start);
    const written = [];
    for (; cut < end && written.length < MOST_COLUMNS; cut = next(delimiter, start)) {
      written.push(text.slice(start, cut));
      start = cut + delimiter.length;
    }
    written.push(text.slice(start, end));
    start = end + 1;
    take(written, start);
  }
}

function parseQuoted(text: string, delimiter: string, take: TakeRow): void {
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text before a limit can be checked.
    fastMode: false,
    step: ({ data, errors: [error], meta }) => take(data, meta.cursor, error),
  });
}

function splitRows(typed: string, delimiter: string, name: string): Row[] {
  const text = regularise(typed, delimiter);
  const hasQuotes = text.includes('"');
  const mayQuoteSome = hasQuotes && !/^\s*"/.test(text);
  const parseRows = hasQuotes ? parseQuoted : parseUnquoted;
  const rows: Row[] = [];
  let start = 0;
  let line = 1;
  let cellCount = 0;
  parseRows(text, isSpacing(delimiter) ? "\t" : delimiter, (written, end, error) => {
    if (error) {
      const fault = error.code === "MissingQuotes" ? "is never closed" : "closes inside its cell";
      const wayOn = 'Put the whole cell in quotes, and write each quote inside it as "".';
      throw unreadable(name, `a quote that opens on line ${line} ${fault}. ${wayOn}`);
    }
    cellCount += written.length;
    checkCount(name, written.length, "columns");
    checkCount(name, cellCount, "cells");
    const source = mayQuoteSome ? text.slice(start, end) : "";
    const cells = written.map((cell) => toCell(cell, source));
    if (cells.some((cell) => cell !== null)) {
      checkCount(name, rows.push({ cells, number: line, isQuoted: text[start] === '"' }), "rows");
    }
    line += countLineEnds(text, start, end);
    start = end;
  });
  return rows;
}

/** Reads CSV and its kin, including cells pasted from a spreadsheet. */
export function readDelimited(decoded: DecodedText, name: string, options: ImportOptions): Reading {
  const lines = `${decoded.text.replace(/\r\r\n|\r\n?/g, "\n")}\n`;
  const edgeList = readNetworkxEdgeList(lines, name);
  if (edgeList) return edgeList;

  const text = withoutLiteralSyntax(lines.replace(SEP_LINE, ""));
  const delimiter = options.delimiter ?? SEP_LINE.exec(lines)?.[1] ?? guessDelimiter(text);
  if (delimiter === undefined) {
    // A folder that PyPSA exports has lists of names and of time steps. A list of loads matters.
    if (/\.[ct]sv$/i.test(name) && !/load|demand|consum/i.test(name)) {
      throw new NoTable(
        name,
        `it has one column, which starts with ${excerpt(text.trim())}. ${NEEDS}`,
      );
    }
    throw unreadable(
      name,
      `it is in no format that Trunkline reads, and starts with ${excerpt(text.trim())}. ${NEEDS}`,
    );
  }
  if (!/^[^"\r\n\ufeff]+$/.test(delimiter)) {
    throw unreadable(name, `${JSON.stringify(delimiter)} cannot be a delimiter.`);
  }
  const notes: string[] = [];
  const rows = splitRows(text, delimiter, name);
  const table = tableFromGrid({ name, rows, unit: "line", delimiter, notes }, options.header);
  if (!table) throw new NoTable(name, "it has no rows of data.");
  const details = [DELIMITER_NAMES.get(delimiter) ?? `"${delimiter}"`, decoded.encoding];
  const kind = delimiter === "," || delimiter === ";" ? "CSV" : "Table";
  return { format: `${kind} (${details.filter(Boolean).join(", ")})`, tables: [table], notes };
}
