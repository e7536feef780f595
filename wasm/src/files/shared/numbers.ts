import type { Cell, Column, Table } from "./table.js";

export type DecimalMark = "." | ",";

/** A cell such as "1,234", whose value depends on the decimal mark. */
interface Ambiguity {
  row: number;
  text: string;
  withPoint: number;
  withComma: number;
}

export interface NumberParser {
  /** Null for an empty cell, and NaN for one that is not a finite number. */
  parse(cell: Cell): number | null;
  decimal: DecimalMark;
  /** Present if nothing in the table settles `decimal`: ask, rather than use the values. */
  ambiguity?: Ambiguity;
  /** A whole sentence, if a decimal comma or a thousands separator was taken as such. */
  note?: string;
}

/** What nearly all cells are, and need none of the work below. Each is finite. */
const SIMPLE = /^-?\d{1,30}(?:\.\d+)?$/;
const DIGITS = /^-?\d{1,30}$/;
/** No grouping of thousands ends so. */
const SURELY_WITH_POINT = /^-?\d{1,30}\.(?:\d\d?|\d{4,30})$/;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** In threes with one separator throughout, or in the Indian way: 12,34,567. */
const GROUPED =
  /^[+-]?[1-9](?:\d{0,2}([,'’ \u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
/** The minus sign, and the full-width forms that East Asian keyboards type. */
const TYPESET = /[\u2212\uff0b-\uff19]/g;
const LONGEST_NUMBER = 400;

/** The finite number that `text` spells with this decimal mark, or NaN. */
export function parseNumber(text: string, decimal: DecimalMark): number {
  if (text.length > LONGEST_NUMBER) return Number.NaN;
  if ((decimal === "." ? SIMPLE : DIGITS).test(text)) return Number(text);
  let spelt = text
    .trim()
    .replace(TYPESET, (sign) => (sign === "\u2212" ? "-" : sign.normalize("NFKC")));
  if (decimal === ",") spelt = spelt.replace(/[.,]/g, (mark) => (mark === "," ? "." : ","));
  if (!PLAIN.test(spelt)) {
    if (!GROUPED.test(spelt)) return Number.NaN;
    spelt = spelt.replace(/[^\d.-]/g, "");
  }
  const value = Number(spelt);
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Whether the cell is a number with either decimal mark. */
export function isNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return cell !== null;
  return !Number.isNaN(parseNumber(cell, ".")) || !Number.isNaN(parseNumber(cell, ","));
}

interface Evidence {
  /** How many cells are numbers only with a decimal point, and how many only with a comma. */
  points: number;
  commas: number;
  /** The first that is a number either way. */
  ambiguity?: Ambiguity;
  /** As in "950" beside "1.200": no format of decimals writes both. */
  hasBareInteger: boolean;
  hasTrailingZero: boolean;
  hasText: boolean;
}

const evidenceByColumn = new WeakMap<Column, Evidence>();

function evidenceOf(column: Column): Evidence {
  const known = evidenceByColumn.get(column);
  if (known) return known;
  const found: Evidence = {
    points: 0,
    commas: 0,
    hasBareInteger: false,
    hasTrailingZero: false,
    hasText: false,
  };
  column.cells.forEach((text, row) => {
    if (typeof text !== "string") return;
    if (SURELY_WITH_POINT.test(text)) {
      found.points++;
      return;
    }
    if (!/[.,\uff0c\uff0e]/.test(text)) {
      found.hasBareInteger ||= /^[1-9]\d*$/.test(text);
      return;
    }
    const withPoint = parseNumber(text, ".");
    const withComma = parseNumber(text, ",");
    if (Number.isNaN(withPoint) && Number.isNaN(withComma)) found.hasText = true;
    else if (Number.isNaN(withComma)) found.points++;
    else if (Number.isNaN(withPoint)) found.commas++;
    else {
      found.ambiguity ??= { row, text, withPoint, withComma };
      found.hasTrailingZero ||= text.endsWith("0");
    }
  });
  evidenceByColumn.set(column, found);
  return found;
}

const hasComma = ({ text }: Ambiguity) => /[,\uff0c]/.test(text);

const markByTable = new WeakMap<Table, DecimalMark | undefined>();

/** The mark on which all of a table's columns of numbers agree. */
function markOfTable(table: Table): DecimalMark | undefined {
  if (!markByTable.has(table)) {
    const all = table.columns.map(evidenceOf).filter(({ hasText }) => !hasText);
    const hasPoints = all.some(({ points }) => points > 0);
    const hasCommas = all.some(({ commas }) => commas > 0);
    markByTable.set(table, hasPoints === hasCommas ? undefined : hasPoints ? "." : ",");
  }
  return markByTable.get(table);
}

/** The column's own cells decide, then the other columns, then the delimiter; or nothing does. */
function guessMark(table: Table, evidence: Evidence): DecimalMark | undefined {
  const { points, commas, ambiguity } = evidence;
  if (points + commas > 0 || !ambiguity) return commas > points ? "," : ".";
  const ofTable = markOfTable(table);
  if (ofTable) return ofTable;
  if (hasComma(ambiguity)) return table.delimiter === ";" ? "," : undefined;
  if (table.delimiter === undefined || table.delimiter === ",") return ".";
  const looksGrouped = evidence.hasBareInteger && evidence.hasTrailingZero;
  return table.delimiter === ";" || looksGrouped ? undefined : ".";
}

/** Reads a column's cells with one decimal mark: `decimal`, or else the one that the table shows. */
export function numberParser(table: Table, column: Column, decimal?: DecimalMark): NumberParser {
  const evidence = evidenceOf(column);
  const { ambiguity } = evidence;
  const settled = decimal ?? guessMark(table, evidence);
  const mark = settled ?? ".";
  const parser: NumberParser = {
    decimal: mark,
    parse(cell) {
      if (typeof cell === "string") return cell.trim() === "" ? null : parseNumber(cell, mark);
      return cell === null || Number.isFinite(cell) ? cell : Number.NaN;
    },
  };
  if (!settled) return { ...parser, ambiguity };
  const where = `In ${table.name}, "${column.name}"`;
  if (ambiguity && (mark === "," || hasComma(ambiguity))) {
    const name = mark === "," ? "comma" : "point";
    const value = parser.parse(ambiguity.text);
    parser.note = `${where} is read with a decimal ${name}, so ${ambiguity.text} is ${value}.`;
  } else if (mark === "," && evidence.commas > 0) {
    parser.note = `${where} is read with a decimal comma.`;
  }
  return parser;
}
