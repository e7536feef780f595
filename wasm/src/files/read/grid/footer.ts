import { parseNumber } from "../../shared/numbers.js";
import type { Cell } from "../../shared/table.js";
import { filledCells, type Grid, isText, noteRows, type Row, type Shape } from "./rows.js";

const MOST_FOOTER_ROWS = 20;
const TOTAL =
  /^(?:(?:grand |sub-?)?total[se]?|totaal|sum|summe|suma|somme|gesamt|insgesamt|σ)(?![\p{L}\d_-])/iu;
/** A total is often rounded. */
const TOTAL_TOLERANCE = 0.005;

function isSumOfColumn(total: Cell, at: number, above: Row[]): boolean {
  return ([".", ","] as const).some((mark) => {
    const valueIn = (cell: Cell = null) =>
      typeof cell === "string" ? parseNumber(cell, mark) : cell;
    const sum = above.reduce((sum, { cells }) => sum + (valueIn(cells[at]) || 0), 0);
    return Math.abs(sum - (valueIn(total) ?? Number.NaN)) < TOTAL_TOLERANCE * Math.abs(sum);
  });
}

/** A node may be called Total, so the row must also lack cells or add up. */
function isTotal(row: Row, above: Row[], shape: Shape): boolean {
  const cells = filledCells(row);
  const [label, ...otherTexts] = cells.filter(isText);
  const isSparse = cells.length < shape.filled;
  const addsUp = () =>
    row.cells.some((cell, at) => cell !== null && isSumOfColumn(cell, at, above));
  if (label === undefined) return isSparse && row.cells[0] === null && addsUp();
  if (!TOTAL.test(label) || above.some((other) => other.cells.includes(label))) return false;
  return isSparse || (otherTexts.length === 0 && addsUp());
}

/** Prose in a single cell, such as "Source: survey of 2020" or "(12 rows)". */
function isFootnote(row: Row, previous: Row, shape: Shape): boolean {
  const [text, ...others] = filledCells(row);
  if (shape.filled < 2 || others.length > 0 || !isText(text)) return false;
  return row.number > previous.number + 1 || /^[(*]|: |\s\S+\s/.test(text);
}

/** The rows without the totals and footnotes at their end. */
export function withoutFooter(grid: Grid, rows: Row[], shape: Shape): Row[] {
  const body = [...rows];
  const totals: Row[] = [];
  const footnotes: Row[] = [];
  while (rows.length - body.length < MOST_FOOTER_ROWS) {
    const [previous, row] = body.slice(-2);
    if (!previous || !row) break;
    if (isFootnote(row, previous, shape)) footnotes.unshift(row);
    else if (isTotal(row, body.slice(0, -1), shape)) totals.unshift(row);
    else break;
    body.pop();
  }
  noteRows(grid, totals, "skipped as a total");
  noteRows(grid, footnotes, "skipped as a footnote");
  return body;
}
