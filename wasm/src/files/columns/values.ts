// What a column's cells suggest, and the amounts that they hold.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import { isNumeric as isNumber } from "../shared/numbers.js";
import { positionsWhere } from "../shared/positions.js";
import type { Cell, Column, Table } from "../shared/table.js";
import { counted, listed } from "../shared/wording.js";
import { type Field, nameOf, placeOf } from "./fields.js";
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

export const isSerial = ({ cells }: Column) =>
  [0, 1].some((start) => cells.every((cell, row) => cell !== null && Number(cell) === start + row));

export const isAllZero = ({ cells }: Column) =>
  cells.every((cell) => isBlank(cell) || /^-?0*[.,]?0*$/.test(textOf(cell)));

/** The index that pandas and R put first, and the numbers that people give to their rows. */
export const countsRows = ({ columns, hasHeader }: Table, column: Column) =>
  hasHeader && column === columns[0] && isSerial(column);

/** Relative to a column's largest amount, what arithmetic or printing may leave in place of 0. */
const ROUNDING = 1e-6;

/** Lengths or demands: numbers ≥ 0, with null for an empty cell and for a row that is not wanted. */
export function amountsOf(
  state: ImportState,
  field: Field,
  isWanted: (row: number) => boolean,
): (number | null)[] {
  const amounts = numbersOf(state, field, isWanted);
  const rows = positionsWhere(amounts, (amount) => amount !== null && amount < 0);
  if (rows.length === 0) return amounts;
  const most = amounts.reduce((top: number, amount) => Math.max(top, amount ?? 0), 0);
  const grave = rows.find((row) => -(amounts[row] ?? 0) > ROUNDING * most);
  const negatives = counted(rows.length, "negative number");
  if (grave !== undefined && !state.options.negativeAsZero) {
    const text =
      `${placeOf(field.table, grave)}: ${quote(field.column.name)} is ${amounts[grave]}, but ` +
      "must not be negative. Mend it, or take negative numbers for 0.";
    // Neighbour joining leaves short negative branches, and generators are negative loads.
    if (rows.some((row) => -(amounts[row] ?? 0) >= most)) throw fault(text);
    throw question("negativeAsZero", text, [
      { label: `Take ${negatives} for 0`, options: { negativeAsZero: true } },
    ]);
  }
  const why = grave === undefined ? "as small as rounding" : "as asked";
  const places = listed(rows, field.table.placeOf);
  note(state, `Took ${negatives} under ${nameOf(field)} for 0, ${why} (${places}).`);
  return amounts.map((amount) => amount && Math.max(0, amount));
}
