// Tables in which each row is a node with its parent.

import { quote } from "../../instance/wording.js";
import { type ImportState, note } from "../shared/import-state.js";
import { positionsWhere } from "../shared/positions.js";
import { type Ends, type Field, placeOf } from "./fields.js";
import { isBlank } from "./numbers.js";
import { textOf } from "./values.js";

const NO_PARENT = /^(-1(\.0)?|-|none|null|na|nan|n\/a)$/i;
const MAYBE_NO_PARENT = /^(0(\.0)?|root)$/i;

/** Where names do not tell: one column lists each node once, and the other all but one's parent. */
export function withParents(state: ImportState, ends: Ends): Ends {
  for (const [from, to] of [
    [ends.to, ends.from],
    [ends.from, ends.to],
  ] as const) {
    const parents = from.column.cells;
    if (!parents.some(isBlank)) continue;
    const children = new Set(to.column.cells);
    const [root, other] = positionsWhere(parents, (cell) => !children.has(cell));
    if (root === undefined || other !== undefined || !isBlank(parents[root] ?? null)) continue;
    if (children.size < parents.length || children.has(null)) continue;
    const place = placeOf(ends.table, root);
    note(state, `Took each row for a node and its parent, with the root at ${place}.`);
    return { ...ends, from, to, listsParents: true };
  }
  return ends;
}

/** The rows whose node has no parent. A parent called 0 is a node if an edge of some length leads to it. */
export function rootRows(state: ImportState, ends: Ends, length?: Field): Set<number> {
  if (!ends.listsParents) return new Set();
  const children = ends.to.column.cells.map(textOf);
  const parents = ends.from.column.cells.map(textOf);
  function rowsLike(pattern: RegExp): number[] {
    const alike = new Set(children.filter((id) => pattern.test(id)));
    return positionsWhere(parents, (id) => pattern.test(id) && !alike.has(id));
  }
  const roots = [...positionsWhere(parents, (id) => !id), ...rowsLike(NO_PARENT)];
  const [row, other] = roots.length === 0 ? rowsLike(MAYBE_NO_PARENT) : [];
  if (row === undefined || other !== undefined) return new Set(roots);
  const cell = length?.column.cells[row] ?? null;
  const isRoot = length !== undefined && (isBlank(cell) || /^0([.,]0*)?$/.test(textOf(cell)));
  const parent = `the parent ${quote(parents[row])} at ${placeOf(ends.table, row)}`;
  note(state, `Took ${parent} for ${isRoot ? "none" : "a node, though it has no row"}.`);
  return new Set(isRoot ? [row] : []);
}
