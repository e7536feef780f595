import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import { numberParser } from "../shared/numbers.js";
import type { Cell } from "../shared/table.js";
import { type Field, placeOf } from "./fields.js";

/** How R, pandas, databases and people write "not known". */
export const isUnknown = (cell: Cell) => /^(na|#?n\/a|nan|null|none)$/i.test(`${cell ?? ""}`);

export const isBlank = (cell: Cell) => isUnknown(cell) || /^[-–]?$/.test(`${cell ?? ""}`);

/** A column's numbers, with null for a blank and for a row that is not wanted. */
export function numbersOf(
  state: ImportState,
  { table, column }: Field,
  isWanted: (row: number) => boolean,
): (number | null)[] {
  const parser = numberParser(table, column, state.options.decimal);
  if (parser.ambiguity) {
    const { row, text, withPoint, withComma } = parser.ambiguity;
    const doubt = `${quote(text)} under ${quote(column.name)} could be ${withPoint} or ${withComma}`;
    throw question("decimal", `${placeOf(table, row)}: ${doubt}. Which is the decimal mark?`, [
      { label: `A point: it is ${withPoint}`, options: { decimal: "." } },
      { label: `A comma: it is ${withComma}`, options: { decimal: "," } },
    ]);
  }
  if (parser.note) note(state, parser.note);
  return column.cells.map((cell, row) => {
    if (!isWanted(row)) return null;
    const value = parser.parse(cell);
    if (!Number.isNaN(value)) return value && value * (column.shares?.[row] ?? 1);
    if (isBlank(cell)) {
      note(state, `In ${table.name}, took ${quote(cell)} for an empty cell.`);
      return null;
    }
    throw fault(
      `${placeOf(table, row)}: ${quote(column.name)} is ${quote(cell)}, which is not a finite ` +
        "number. Mend the cell, or choose another column.",
    );
  });
}
