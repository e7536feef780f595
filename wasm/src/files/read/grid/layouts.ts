// What data frames put around a table, and sheets that hold two tables.

import { isNumeric } from "../../shared/numbers.js";
import type { Cell } from "../../shared/table.js";
import { isMoment, namesTime } from "../../shared/time.js";
import { unreadable } from "../unreadable.js";
import { isHeaderWord } from "./header.js";
import { extentOf, filledCells, type Grid, isText, noteRows, type Row } from "./rows.js";

const MOST_ROWS_TRIED = 50;

const countsFromZero = (cells: (Cell | undefined)[]) =>
  cells.length > 1 && cells.every((cell, at) => String(cell) === String(at));

/** pandas heads nameless columns 0, 1, 2, which would pass for an edge, and numbers the rows. */
export function withoutFrameNumbers(grid: Grid): Grid {
  const [top, ...rest] = grid.rows;
  if (!top || rest.length < 2 || !countsFromZero(filledCells(top))) return grid;
  const hasIndex = top.cells[0] === null && countsFromZero(rest.map(({ cells }) => cells[0]));
  const isOddOneOut = (at: number) =>
    rest.every(({ cells }) => isText(cells[at]) || /\.\d/.test(String(cells[at])));
  // Lengths such as 2.5 below a 2 prove nothing unless whole ones are written 3.0.
  const isFloatBelow = (at: number) => rest.some(({ cells }) => /\.0$/.test(String(cells[at])));
  const isLabel = (_: Cell, at: number) =>
    isOddOneOut(at) && (isFloatBelow(at) || rest.every(({ cells }) => isText(cells[at])));
  if (!hasIndex && (grid.delimiter === " " || !top.cells.some(isLabel))) return grid;
  noteRows(grid, [top], "skipped as a data frame's column numbers");
  const rows = hasIndex ? rest.map((row) => ({ ...row, cells: row.cells.slice(1) })) : rest;
  return { ...grid, rows };
}

function namesSeries(file: string, top: Row, rest: Row[]): boolean {
  const [corner = null, ...names] = top.cells.slice(0, extentOf(top));
  if (rest.length === 0 || names.includes(null)) return false;
  if (new Set(names).size < names.length || !names.some(isNumeric)) return false;
  const values = rest.slice(0, MOST_ROWS_TRIED).flatMap(({ cells }) => cells.slice(1));
  if (4 * values.filter((cell) => isText(cell) && !isMoment(cell)).length > values.length)
    return false;
  const isSeries = /profile|series|p_set|p_mw|heat_flow/i.test(file);
  // In a list of edges, "t" is a common node.
  if (/^t$/i.test(`${corner}`)) return isSeries || /load|demand/i.test(file);
  if (corner !== null) return namesTime(corner) || (isSeries && countsFromZero([corner, ...names]));
  const steps = rest.map(({ cells }) => cells[0] ?? null);
  if (steps.every(isMoment)) return true;
  const isFrame = countsFromZero(names) && !isSeries;
  return !isFrame && steps.every((step, at) => step !== null && Number(step) === at);
}

/** The numbers above a profile's time steps name its loads, and would pass for a row of data. */
export function findSeriesHeader({ name, rows }: Grid): Row | undefined {
  const widest = Math.max(...rows.slice(0, MOST_ROWS_TRIED).map(extentOf));
  const at = rows.findIndex((row) => extentOf(row) === widest);
  const top = rows[at];
  return top && namesSeries(name, top, rows.slice(at + 1)) ? top : undefined;
}

const isHeader = (cells: Cell[]) => cells.length > 1 && cells.every(isHeaderWord);

/** The second table's rows would pass for edges, or its demand for that of the edges beside it. */
export function refuseSecondTable({ name, unit }: Grid, header: Row, body: Row[]): void {
  const wayOn = "Give each table a file or a sheet of its own.";
  const below = body.find(
    (row, at) =>
      at > 0 && row.number > (body[at - 1]?.number ?? 0) + 1 && isHeader(filledCells(row)),
  );
  if (below) throw unreadable(name, `a second table starts at ${unit} ${below.number}. ${wayOn}`);
  const gap = header.cells.findIndex((cell, at) => cell === null && at > 1);
  const right = header.cells.slice(gap).filter((cell) => cell !== null);
  if (gap < 0 || !isHeader(right) || body.some(({ cells }) => cells[gap])) return;
  if (body.some(({ cells }) => cells.findIndex((cell) => cell !== null) > gap)) {
    throw unreadable(name, `a second table starts after column ${gap + 1}. ${wayOn}`);
  }
}
