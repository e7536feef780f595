// What a column's cells suggest, and the amounts that they hold.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState } from "../shared/import-state.js";
import { isNumeric as isNumber } from "../shared/numbers.js";
import type { Cell, Column, Table } from "../shared/table.js";
import { type Field, placeOf } from "./fields.js";
import { isBlank, numbersOf } from "./numbers.js";

const SAMPLE_SIZE = 1000;

export const textOf = (cell: Cell | undefined) => String(cell ?? "");

function sampleOf({ cells }: Column): string[] {
  const sample = [];
  for (const cell of cells) {
    if (!isBlank(cell) && sample.push(textOf(cell)) === SAMPLE_SIZE) break;
  }
  return sample;
}

/** Mostly numbers. A stray word is then a fault to report, not a reason to pass the column by. */
export function isNumeric(column: Column): boolean {
  const sample = sampleOf(column);
  return 2 * sample.filter(isNumber).length > sample.length;
}

export const isEmpty = (column: Column) => sampleOf(column).length === 0;

export const hasFractions = (column: Column) =>
  isNumeric(column) && sampleOf(column).some((text) => /^-?\d*[.,]0*[1-9]\d*$/.test(text));

/** The index that pandas and R put first, and the numbers that people give to their rows. */
export const countsRows = ({ columns, hasHeader }: Table, column: Column) =>
  hasHeader &&
  column === columns[0] &&
  [0, 1].some((start) => column.cells.every((cell, row) => textOf(cell) === String(start + row)));

/** Lengths or demands: numbers ≥ 0, with null for an empty cell and for a row that is not wanted. */
export function amountsOf(
  state: ImportState,
  field: Field,
  isWanted: (row: number) => boolean,
): (number | null)[] {
  const amounts = numbersOf(state, field, isWanted);
  const row = amounts.findIndex((amount) => amount !== null && amount < 0);
  if (row < 0) return amounts;
  throw fault(
    `${placeOf(field.table, row)}: ${quote(field.column.name)} is ${amounts[row]}, but must not ` +
      "be negative. Mend the cell, or choose another column.",
  );
}
