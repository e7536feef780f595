// Units in the cells of amounts, or in a column beside them.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { type Field, nameOf, placeOf } from "./fields.js";
import { namesAmount, namesUnit, wordsOf } from "./names.js";
import { isBlank } from "./numbers.js";
import { isNumeric, textOf } from "./values.js";

type Sizes = [spelling: RegExp, size: number][];

export const METRES: Sizes = [
  [/^(m|met(er|re)s?)$/, 1],
  [/^(km|kilomet(er|re)s?)$/, 1000],
  [/^cm$/, 0.01],
  [/^mm$/, 0.001],
  [/^(ft|feet|foot)$/, 0.3048],
  [/^kft$/, 304.8],
  [/^(in|inch(es)?)$/, 0.0254],
  [/^(yd|yards?)$/, 0.9144],
  [/^(mi|miles?)$/, 1609.344],
];

const SYMBOLS = ["m", "km", "ft", "mi"];

function symbolOf(words: string[]): string | undefined {
  const [spelling] = METRES.find(([name]) => words.some((word) => name.test(word))) ?? [];
  return SYMBOLS.find((symbol) => spelling?.test(symbol));
}

/** The unit in a name such as length_km or LENGTHKM. */
export const unitInName = ({ column }: Field) =>
  symbolOf(wordsOf(column.name).map((word) => word.replace(/^length/, "")));

export const WATTS: Sizes = [
  [/^w$/, 1],
  [/^kw$/, 1e3],
  [/^mw$/, 1e6],
];

const OTHER_UNIT = /^([$€£]|s|sec|mins?|h|kg|t|[km]?va|[km]?wh)$/;
const WITH_UNIT = /^(?:([$€£]) ?)?([+-]?[\d.,][\d.,' ]{0,30}?) ?([a-z$€£]{1,12})?$/i;

function isUnit(text: string): boolean {
  const unit = text.toLowerCase();
  return OTHER_UNIT.test(unit) || [...METRES, ...WATTS].some(([name]) => name.test(unit));
}

/** Leaves 5 in a cell such as "5 km", and moves the rest to the column's `units`. */
export function separateUnits({ columns, hasHeader }: Table): void {
  columns.forEach((column, position) => {
    if (hasHeader ? !namesAmount(column.name) : position === 0) return;
    const next = columns[position + 1];
    if (!hasHeader && next?.cells.every((cell) => isUnit(textOf(cell)))) column.units = next.cells;
    if (!column.cells.some((cell) => typeof cell === "string" && /[a-z$€£]/i.test(cell))) return;
    const parts = column.cells.map((cell) => {
      const [, before, number, after] = WITH_UNIT.exec(textOf(cell)) ?? [];
      const unit = before ?? after;
      return number && unit && isUnit(unit) ? { cell: number, unit } : { cell, unit: null };
    });
    // Without a header, the second column may hold ids such as "4S".
    const isClear = (cell: string) => /\s|k[mw]$/i.test(cell);
    const mayBeIds = !hasHeader && position === 1 && !column.cells.map(textOf).every(isClear);
    if (mayBeIds || parts.every(({ unit }) => !unit)) return;
    if (!hasHeader && parts.some(({ cell, unit }) => !unit && !isBlank(cell))) return;
    column.cells = parts.map(({ cell }) => cell);
    column.units = parts.map(({ unit }) => unit);
  });
}

/** Converts `amounts` to the unit of the first, if the table's rows state their units. */
export function inOneUnit(
  state: ImportState,
  field: Field,
  amounts: (number | null)[],
  sizes: Sizes,
): (number | null)[] {
  const sizeOf = (unit: string) => sizes.find(([name]) => name.test(unit.toLowerCase()))?.[1];
  const { columns } = field.table;
  const named = columns.filter((column) => namesUnit(column.name) && !isNumeric(column));
  const known = named.filter(({ cells }) => cells.some((cell) => sizeOf(textOf(cell))));
  // Of several, the one that follows the amounts is theirs.
  const after = known.find((column) => columns.indexOf(column) > columns.indexOf(field.column));
  const beside = after ?? known[0] ?? (named.length === 1 ? named[0] : undefined);
  const units = field.column.units ?? beside?.cells;
  const first = amounts.findIndex(Boolean);
  if (!units || first < 0) return amounts;

  const target = textOf(units[first]);
  let isMixed = false;
  const converted = amounts.map((amount, row) => {
    const unit = textOf(units[row]);
    if (!amount || unit.toLowerCase() === target.toLowerCase()) return amount;
    const [size, targetSize] = [sizeOf(unit), sizeOf(target)];
    if (!size || !targetSize) {
      const described = (text: string) => (text ? `the unit ${quote(text)}` : "no unit");
      throw fault(
        `${placeOf(field.table, row)} has ${described(unit)}, but ${field.table.placeOf(first)} ` +
          `has ${described(target)}, and they cannot be converted. Give all rows the same unit.`,
      );
    }
    isMixed ||= size !== targetSize;
    return (amount * size) / targetSize;
  });
  if (sizes === METRES) field.column.lengthUnit = symbolOf([target.toLowerCase()]);
  const how = isMixed ? "mixes units: all were converted to" : "is in";
  if (target) note(state, `${nameOf(field)} ${how} ${quote(target)}.`);
  return converted;
}

/** What brings a column such as load_MW or length_km to the unit in the name of `first`. */
export function unitFactor(state: ImportState, field: Field, first: Field, sizes: Sizes): number {
  const [size, target] = [field, first].map(({ column }) => {
    // As in "length in km".
    const words = wordsOf(column.name).filter((word) => word !== "in");
    return sizes.find(([name]) => words.some((word) => name.test(word)))?.[1];
  });
  if (!size || !target || size === target) return 1;
  note(state, `Converted ${nameOf(field)} to the unit of ${nameOf(first)}.`);
  return size / target;
}
