import { isNumeric } from "../../shared/numbers.js";
import type { Cell } from "../../shared/table.js";
import { excerpt } from "../unreadable.js";

export interface Row {
  /** At least one is not empty. */
  cells: Cell[];
  /** Its line in the file, or its row in the sheet. */
  number: number;
  /** A row that starts with a quote is never a comment. */
  isQuoted?: boolean;
}

/** The cells of a text or a sheet, with whatever people put around their table. */
export interface Grid {
  name: string;
  rows: Row[];
  unit: "line" | "row";
  delimiter?: string;
  /** Added to as the grid is read. */
  notes: string[];
}

/** What a typical row looks like. */
export interface Shape {
  /** How many cells it has, how many up to its last filled one, and how many filled. */
  length: number;
  extent: number;
  filled: number;
  numericColumns: number[];
}

export const COMMENT_MARK = /^(?:#+|%+|\/\/+)/;
const SAMPLE_ROWS = 200;

/** Evens out what the eye cannot tell apart, so that such names match. Null if nothing is left. */
export function tidy(text: string): string | null {
  if (/^[!-~]+$/.test(text)) return text;
  const trimmed = text.trim();
  const isAscii = !/[\u0080-\uffff]/.test(trimmed);
  return (isAscii ? trimmed : trimmed.normalize().replace(/[\u00a0\u202f]/g, " ")) || null;
}

export function filledCells({ cells }: Row): (string | number)[] {
  return cells.filter((cell) => cell !== null);
}

export function extentOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== null) + 1;
}

export function isText(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && !isNumeric(cell);
}

export function isSameRow(one: Row, other: Row): boolean {
  return one.cells.every((cell, at) => cell === (other.cells[at] ?? null));
}

/** The later one on a tie, as what is odd in a table tends to come first. 0 if there is none. */
export function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count >= (counts.get(best) ?? 0)) best = value;
  }
  return best;
}

export function shapeOf(rows: Row[]): Shape {
  const first = rows.slice(0, SAMPLE_ROWS);
  const wide = first.filter((row) => filledCells(row).length > 1);
  const sample = wide.length > 0 ? wide : first;
  // Titles, names and units come before the first number.
  const start = sample.findIndex(({ cells }) => cells.some(isNumeric));
  const body = sample.slice(Math.max(0, start));
  const length = commonest(body.map(({ cells }) => cells.length));
  const widest = Math.max(0, ...body.map(extentOf));
  const numericColumns = Array.from({ length: widest }, (_, at) => at).filter((at) => {
    const cells = body.map((row) => row.cells[at] ?? null).filter((cell) => cell !== null);
    return cells.length > 0 && 2 * cells.filter(isNumeric).length >= cells.length;
  });
  const filled = commonest(body.map((row) => filledCells(row).length));
  return { length, extent: commonest(body.map(extentOf)), filled, numericColumns };
}

/** Says what was done with some rows, if there are any, and shows the first. */
export function noteRows(grid: Grid, rows: Row[], done: string): void {
  const [first] = rows;
  if (!first) return;
  const shown = `${grid.unit} ${first.number} (${excerpt(filledCells(first).join(" "))})`;
  const subject = rows.length === 1 ? `${shown} is` : `${shown} and ${rows.length - 1} more are`;
  grid.notes.push(`In ${grid.name}, ${subject} ${done}.`);
}
