import { isNumeric } from "../../shared/numbers.js";
import { COMMENT_MARK, filledCells, type Grid, noteRows, type Row, shapeOf } from "./rows.js";

/** A line of dashes, as under the header of a Markdown or SQL table. */
function isRule({ cells }: Row): boolean {
  return cells.every((cell) => cell === null || /^[:+|]?[-=]{2}[-=+|: ]*$/.test(String(cell)));
}

function isMarked({ cells: [first], isQuoted }: Row): boolean {
  return !isQuoted && typeof first === "string" && COMMENT_MARK.test(first);
}

/** Of the marked rows, those such as "#4,#5,20", whose mark is part of a node's name. */
function markedData(marked: Row[], plain: Row[]): Set<Row> {
  const hasData = plain.length > 1;
  const { filled, numericColumns } = shapeOf(hasData ? plain : marked);
  const fitting = marked.filter(
    (row) =>
      /^[#%/][^\s#%/]/.test(String(row.cells[0])) &&
      filledCells(row).length >= Math.max(2, filled) &&
      numericColumns.every((at) => at === 0 || isNumeric(row.cells[at] ?? 0)),
  );
  if (fitting.length === 0) return new Set();
  const names = new Set<unknown>();
  for (const { cells } of plain) for (const cell of cells) names.add(cell);
  for (const { cells } of fitting) for (const cell of cells.slice(1)) names.add(cell);
  return new Set(
    fitting.filter(({ cells: [first] }) => {
      if (names.has(first) || (!hasData && fitting.length > 1)) return true;
      const unmarked = String(first).replace(COMMENT_MARK, "");
      return numericColumns.length > 0 && !numericColumns.includes(0) && !names.has(unmarked);
    }),
  );
}

/** Parts the rows that start with #, % or // from the rest, and drops ruled lines. */
export function separateComments(grid: Grid): { rows: Row[]; comments: Row[] } {
  const all = grid.rows.filter((row) => !isRule(row));
  const marked = all.filter(isMarked);
  if (marked.length === 0) return { rows: all, comments: [] };
  const plain = all.filter((row) => !isMarked(row));
  const data = markedData(marked, plain);
  noteRows(grid, [...data], "read as data, not as a comment");
  return {
    rows: all.filter((row) => !isMarked(row) || data.has(row)),
    comments: marked.filter((row) => !data.has(row)),
  };
}
