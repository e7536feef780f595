import { isNumeric } from "../../shared/numbers.js";
import type { Cell } from "../../shared/table.js";
import { isSpacing } from "./delimiter.js";
import {
  COMMENT_MARK,
  extentOf,
  filledCells,
  type Grid,
  isSameRow,
  isText,
  type Row,
  type Shape,
} from "./rows.js";

const MOST_TITLE_ROWS = 50;
const HEADER_WORDS = new Set(
  `from to source target src dst start end origin destination parent child head tail node nodes
  vertex bus id name label edge length len distance dist weight cost demand load population x y
  lat lon lng latitude longitude state status von nach knoten länge desde hasta origen destino nodo
  longitud demanda origine noeud longueur demande`.split(/\s+/),
);
const MISSING_VALUE = /^(?:-+|\?|#?n\/?a|nan|null|none)$/i;
const KEY_NAME = /^(?:node|bus|id|name)$/i;
const YEAR = /^(?:19|20)\d\d$/;

export const isHeaderWord = (cell: Cell) => HEADER_WORDS.has(String(cell).toLowerCase());

function isHeaderName(cell: Cell): boolean {
  if (typeof cell !== "string") return false;
  const words = cell.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").toLowerCase();
  return words.split(/\P{L}+/u).some((word) => HEADER_WORDS.has(word));
}

function countHeaderNames({ cells }: Row): number {
  return cells.filter(isHeaderName).length;
}

/** Each edge of a connected network shares a node with another; a header shares nothing. */
function sharesText(row: Row, rows: Row[]): boolean {
  const texts = new Set<Cell>(row.cells.filter(isText));
  const hasOne = ({ cells }: Row) => cells.some((cell) => texts.has(cell));
  return rows.some((other) => other.number > row.number && hasOne(other) && !isSameRow(row, other));
}

function looksLikeHeader(row: Row, rows: Row[], { numericColumns, filled }: Shape): boolean {
  const cells = filledCells(row);
  const names = countHeaderNames(row);
  // A data frame leaves the cell above its index empty.
  const width = cells.length + Number(row === rows[0] && row.cells[0] === null && filled === 2);
  if (width < Math.min(2, filled) || (names < 2 && cells.length < filled - 1)) return false;
  const numbers = cells.filter(isNumeric);
  const isOverNumbers = numericColumns.some((at) => {
    const cell = row.cells[at];
    return isText(cell) && !MISSING_VALUE.test(cell);
  });
  const plainNames = cells.filter(isHeaderWord).length;
  const isShared = sharesText(row, rows);
  if (numbers.length > 0) {
    const areYears = numbers.every((cell) => YEAR.test(String(cell)));
    if (isShared) return false;
    if (areYears) return plainNames > 0;
    // Alone, "source" may be a node among numbered ones.
    if (isOverNumbers) return plainNames > 1 || names > 2 || KEY_NAME.test(String(row.cells[0]));
    return plainNames > 1 && rows.length > 2;
  }
  if (isShared) return isOverNumbers ? plainNames > 1 : plainNames === cells.length;
  if (isOverNumbers || names > 1 || plainNames > 0) return true;
  return rows.some(
    (other, at) => at < MOST_TITLE_ROWS && other.number > row.number && sharesText(other, rows),
  );
}

/** The row above the data that is most like a header, if any is. */
export function findHeader(rows: Row[], shape: Shape): Row | undefined {
  const merit = (row: Row) => countHeaderNames(row) + (extentOf(row) === shape.extent ? 2.5 : 0);
  let best: Row | undefined;
  for (const [at, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    if (best && row.cells.some(isNumeric) && extentOf(row) >= shape.extent) break;
    if (looksLikeHeader(row, rows, shape)) {
      const isSetApart = row.number > (rows[at - 1]?.number ?? 0) + 1;
      if (!best || merit(row) > merit(best) || (isSetApart && merit(row) === merit(best))) {
        best = row;
      }
      if (shape.numericColumns.length === 0 && extentOf(row) === shape.extent) break;
    } else if (filledCells(row).length >= shape.filled && extentOf(row) === shape.extent) {
      return best ?? headerAfterGap(rows, shape);
    }
  }
  return best;
}

/** Lines such as "Year,2020" pass for data, but an empty line parts them from the table. */
function headerAfterGap(rows: Row[], shape: Shape): Row | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const start = top.findIndex(({ number }, at) => number > (top[at - 1]?.number ?? number) + 1);
  const row = top[start];
  if (!row || 2 * start > rows.length || shape.numericColumns.length === 0) return undefined;
  return countHeaderNames(row) > 1 && looksLikeHeader(row, rows, shape) ? row : undefined;
}

/** A comment above the data that names its columns, as in "# from to length", without its mark. */
export function findCommentedHeader(grid: Grid, above: Row[], shape: Shape): Row | undefined {
  const isSpaced = isSpacing(grid.delimiter);
  return above
    .slice(-MOST_TITLE_ROWS)
    .map(({ cells: [first = null, ...rest], number }) => {
      const name = String(first).replace(COMMENT_MARK, "").trim();
      const isMarkAlone = name === "" && (isSpaced || rest.length >= shape.length);
      return { number, cells: isMarkAlone ? rest : [name || first, ...rest] };
    })
    .findLast(
      (row) =>
        (isSpaced ? extentOf(row) === shape.extent : extentOf(row) >= shape.extent) &&
        !row.cells.some(isNumeric) &&
        countHeaderNames(row) >= (isSpaced ? Math.min(2, shape.extent - 1) : 1),
    );
}
