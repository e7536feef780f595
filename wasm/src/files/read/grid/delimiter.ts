import { isNumeric } from "../../shared/numbers.js";
import { COMMENT_MARK, commonest } from "./rows.js";

/** Any run of spaces and tabs. */
export const WHITESPACE = " ";
/** Two spaces or more, so that names in aligned columns may hold single ones. */
export const WIDE_SPACE = "  ";
/** As the source of a regular expression. */
export const QUOTED_CELL = '"[^"]*(?:""[^"]*)*"';

const SAMPLE_LENGTH = 262_144;
const SAMPLE_LINES = 500;
/** In order of preference: the first are the least likely to be part of a cell. */
const SPLITTERS: [delimiter: string, splitter: string | RegExp][] = [
  ["\t", "\t"],
  [";", ";"],
  ["|", "|"],
  [",", ","],
  [WIDE_SPACE, / {2,}/],
  [WHITESPACE, /[ \t]+/],
];

interface Fit {
  delimiter: string;
  /** The commonest number of cells, and how many lines have it. */
  width: number;
  count: number;
  score: number;
}

export function isSpacing(delimiter: string | undefined): boolean {
  return delimiter === WHITESPACE || delimiter === WIDE_SPACE;
}

function sampleLines(text: string): string[] {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(new RegExp(`(?<=^|[,;|\\s])${QUOTED_CELL}`, "g"), "quoted")
    .replace(/\([\d.-]+(?:, ?[\d.-]+)+\)/g, "tuple")
    .replace(/(point|linestring|polygon) ?z?m? ?\([-\d.,e ()]*\)/gi, "shape")
    .split("\n")
    .filter((line) => line.trim() !== "");
  const uncommented = lines.filter((line) => !COMMENT_MARK.test(line.trimStart()));
  return (uncommented.length > 1 ? uncommented : lines).slice(0, SAMPLE_LINES);
}

/** The wrong delimiter leaves the right one inside the cells. "Paris, Texas" and 1,5 are fine. */
function isWhole(cell: string): boolean {
  return !/[\t;|]|,(?! \D)/.test(cell.trim()) || isNumeric(cell);
}

function fitOf(lines: string[], delimiter: string, splitter: string | RegExp): Fit | undefined {
  const rows = lines.map((line) =>
    (isSpacing(delimiter) ? line.replace(/\s# .*/, "").trim() : line).split(splitter),
  );
  const widths = rows.map((row) => row.length).filter((width) => width > 1);
  if (widths.length < (rows.length > 2 ? Math.max(2, rows.length / 4) : 1)) return undefined;
  const width = commonest(widths);
  const isFull = (row: string[]) => row.length === width;
  const isNarrow = (row: string[]) => row.length > 1 && row.length < width;
  // Titles and a footnote or two say nothing about the delimiter, but a title holds no tab.
  const start = rows.findIndex((row) => isFull(row) || (delimiter === "\t" && isNarrow(row)));
  const end = rows.findLastIndex(isFull) + 1;
  const body = rows.slice(start, end > (2 * rows.length) / 3 ? end : rows.length);
  const count = body.filter(isFull).length;
  const cells = body.flat();
  const evenness = count / body.length;
  const wholeness = cells.filter(isWhole).length / cells.length;
  return { delimiter, width, count, score: evenness + 2 * wholeness };
}

function isBetter(fit: Fit, best: Fit): boolean {
  if (fit.score !== best.score) return fit.score > best.score;
  // As in "a b 1,5", where the comma is a decimal mark.
  const mayYield = isSpacing(fit.delimiter) && [",", WIDE_SPACE].includes(best.delimiter);
  return mayYield && (fit.count - best.count || fit.width - best.width) > 0;
}

/** The delimiter that cuts the first lines, which end in "\n", most evenly into whole cells. */
export function guessDelimiter(text: string): string | undefined {
  const lines = sampleLines(text);
  let best: Fit | undefined;
  for (const [delimiter, splitter] of SPLITTERS) {
    const fit = fitOf(lines, delimiter, splitter);
    if (fit && (!best || isBetter(fit, best))) best = fit;
  }
  return best?.delimiter;
}
