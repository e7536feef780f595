import { checkCount } from "../../shared/limits.js";
import { isNumeric } from "../../shared/numbers.js";
import type { Cell, Column, Table } from "../../shared/table.js";
import { unreadable } from "../unreadable.js";
import { isSpacing } from "./delimiter.js";
import { withoutFooter } from "./footer.js";
import { findSeriesHeader, refuseSecondTable, withoutFrameNumbers } from "./layouts.js";
import { refuseMatrix } from "./matrix.js";
import { separateHeader } from "./preamble.js";
import {
  extentOf,
  filledCells,
  type Grid,
  isSameRow,
  isText,
  noteRows,
  type Row,
  type Shape,
  shapeOf,
} from "./rows.js";

const BRACKETED = /^(?:\(.*\)|\[.*\])$/;
const UNIT = /^(?:-|%|°|deg|[kcm]?m|ft|mi|[kM]?(?:W|Wh|V[Aa][Rr]?|V)|kg|t)$/;

const TYPE =
  /^(?:u?int(?:eger)?|float|double|real|long|num(?:ber|eric)?|decimal|str(?:ing)?|text|(?:var)?char(?:acter)?|object|bool(?:ean)?|date(?:time)?|category)\d* ?(?:\([\d, ]+\))?$/i;
/** A header may be followed by both. */
const MOST_ROWS_OF_UNITS_OR_TYPES = 2;

function givesUnitsOrTypes(row: Row, { numericColumns }: Shape): boolean {
  const cells = filledCells(row).map(String);
  if (cells.length > 1 && cells.every((cell) => TYPE.test(cell))) return true;
  const isAside = (cell: string) => [BRACKETED, UNIT, TYPE].some((kind) => kind.test(cell));
  const overNumbers = numericColumns.map((at) => row.cells[at]).filter(isText);
  // The second line of a header has nothing below the first name.
  return overNumbers.length > 0 && (row.cells[0] === null ? overNumbers : cells).every(isAside);
}

/** The header's cells, each above its own column. */
function alignedNames(grid: Grid, header: Row, body: Row[], shape: Shape): Cell[] {
  const names: Cell[] = [];
  const isSpaced = isSpacing(grid.delimiter);
  for (const cell of isSpaced ? filledCells(header) : header.cells) {
    const isUnit = isSpaced && names.length > 0 && BRACKETED.test(String(cell));
    names.push(isUnit ? `${names.pop()} ${cell}` : cell);
  }
  if (body.length === 0) return names;
  if (isSpaced && body.every((row) => extentOf(row) < names.length)) {
    throw unreadable(
      grid.name,
      `the header on line ${header.number} has ${names.length} words, but the rows have ` +
        `${shape.extent} cells. Put quotes around names with spaces, or separate cells by commas.`,
    );
  }
  // R numbers its rows, in quotes, and gives that column no name.
  const isFromR = body.every(
    (row) => row.isQuoted && isNumeric(row.cells[0] ?? null) && extentOf(row) === names.length + 1,
  );
  return isFromR ? [null, ...names] : names;
}

/** "Ph-1" above both kW and kVAr takes the units into its names. */
function toldApart(names: Cell[], units?: Row): Cell[] {
  if (!units || new Set(names).size === names.length) return names;
  return names.map((name, at) => {
    const unit = units.cells[at];
    return name !== null && isText(unit) && UNIT.test(unit) ? `${name} ${unit}` : name;
  });
}

/** A delimiter inside a cell pushes the rest to the right. A remark at the end does no harm. */
function checkRagged(grid: Grid, body: Row[], width: number, shape: Shape): void {
  const long = body.filter((row) => extentOf(row) > width);
  const shifted = long.find(
    ({ cells }) =>
      cells.slice(width).some(isNumeric) ||
      shape.numericColumns.length === 0 ||
      shape.numericColumns.some((at) => at < width && isText(cells[at])),
  );
  if (shifted) {
    throw unreadable(
      grid.name,
      `line ${shifted.number} has ${extentOf(shifted)} cells, but the table has ${width} columns. ` +
        "Put quotes around a cell that holds the delimiter, such as a number with a decimal " +
        "comma, or name every column in a header.",
    );
  }
  noteRows(grid, long, `longer than the table's ${width} columns`);
  const short = body.filter(({ cells }) => cells.length < Math.min(width, shape.extent));
  noteRows(grid, short, "short of cells, and the last are taken as empty");
}

function toColumns(grid: Grid, names: Cell[], body: Row[]): Column[] {
  const width = body.reduce((most, row) => Math.max(most, extentOf(row)), names.length);
  checkCount(grid.name, width * body.length, "cells");
  const columns = new Map<string, Column>();
  for (let at = 0; at < width; at++) {
    const cells = body.map((row) => row.cells[at] ?? null);
    const written = names[at] ?? null;
    if (written === null && cells.every((cell) => cell === null)) continue;
    let name = String(written ?? `column ${at + 1}`).replace(/\s+/g, (gap) =>
      gap.includes("\n") ? " " : gap,
    );
    while (columns.has(name)) name += ` (column ${at + 1})`;
    columns.set(name, { name, cells });
  }
  return [...columns.values()];
}

function headerAndBody(grid: Grid, hasHeader?: boolean): { header?: Row; body: Row[] } {
  if (hasHeader !== undefined) return separateHeader(grid, hasHeader);
  refuseMatrix(grid);
  const header = findSeriesHeader(grid);
  if (!header) return separateHeader(withoutFrameNumbers(grid));
  const at = grid.rows.indexOf(header);
  noteRows(grid, grid.rows.slice(0, at), "skipped as a title");
  return { header, body: grid.rows.slice(at + 1) };
}

/** Finds the table in a grid, if there is one. `hasHeader` overrides the guess. */
export function tableFromGrid(grid: Grid, hasHeader?: boolean): Table | undefined {
  const { name, unit, delimiter } = grid;
  const { header, body: below } = headerAndBody(grid, hasHeader);
  if (!header && below.length === 0) return undefined;
  const shape = shapeOf(below);
  const asides = new Set(
    header &&
      below.filter(
        (row, at) =>
          isSameRow(header, row) ||
          (at < MOST_ROWS_OF_UNITS_OR_TYPES && givesUnitsOrTypes(row, shape)),
      ),
  );
  noteRows(grid, [...asides], "skipped as a further header");
  const rows = below.filter((row) => !asides.has(row));
  if (header) refuseSecondTable(grid, header, rows);
  const body = withoutFooter(grid, rows, shape);
  const second = below[0] && asides.has(below[0]) ? below[0] : undefined;
  const names = header ? toldApart(alignedNames(grid, header, body, shape), second) : [];
  if (!header) noteRows(grid, body.slice(0, 1), "read as data, so the table has no header");
  // With no header, a third cell in only some rows is a length that the others lack.
  const width = header ? names.length : Math.max(3, shape.length);
  if (delimiter !== undefined) checkRagged(grid, body, width, shape);
  return {
    name,
    columns: toColumns(grid, names, body),
    hasHeader: header !== undefined,
    fixed: {},
    placeOf: placesOf(unit, body),
    delimiter,
  };
}

/** Apart, so that the table keeps only the rows' numbers alive. */
function placesOf(unit: string, rows: Row[]): Table["placeOf"] {
  const numbers = rows.map(({ number }) => number);
  return (row) => `${unit} ${numbers[row]}`;
}
