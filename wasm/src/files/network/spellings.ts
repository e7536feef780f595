// Which spellings among the edges' ends are one node.

import { quote } from "../../instance/wording.js";
import type { Ends, Field } from "../columns/fields.js";
import { idScore, wordsOf } from "../columns/names.js";
import { withoutPhases } from "../columns/respelling.js";
import { textOf } from "../columns/values.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import { wholeNumberIn } from "../shared/node-index.js";
import type { Cell, Column } from "../shared/table.js";

export const withoutSlips = (id: string) =>
  id
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]|\.$/g, "");

/** The first two ids with the same key whose positions are `suspect`. */
export function firstAlike(
  ids: string[],
  keyOf: (id: string) => string,
  suspect: (a: number, b: number) => boolean = () => true,
): [string, string] | undefined {
  const firsts = new Map<string, number>();
  for (const [node, id] of ids.entries()) {
    const key = keyOf(id);
    const first = firsts.get(key) ?? node;
    firsts.set(key, first);
    if (first !== node && suspect(first, node)) return [ids[first] ?? "", id];
  }
  return undefined;
}

/** Whether whole numbers are one node however they are spelt. */
function mergesNumbers(state: ImportState, edgeLists: Ends[]): boolean {
  if (state.options.ids) return state.options.ids === "numbers";
  const columns = edgeLists
    .filter(({ table }) => !table.fixed.from)
    .flatMap(({ from, to }) => [from.column, to.column]);
  const areFloats = ({ cells }: Column) => cells.every((id) => /^(0|[1-9]\d*)\.0$/.test(`${id}`));
  const first = columns[0]?.cells[0];
  if (first && columns.every(areFloats)) {
    note(state, `Took ids such as ${quote(first)} for whole numbers.`);
    return true;
  }
  const isRespelt = (cell: Cell) => /^0\d|[.,]0+$/.test(textOf(cell));
  if (!columns.some(({ cells }) => cells.some(isRespelt))) return false;
  const seen = new Map<string, { id: string; column: Column }>();
  let example: string | undefined;
  for (const column of columns) {
    for (const id of column.cells.map(textOf)) {
      const number = wholeNumberIn(id);
      if (number === undefined) continue;
      const before = seen.get(number);
      seen.set(number, { id, column });
      if (!before || before.id === id) continue;
      example = `${quote(before.id)} and ${quote(id)}`;
      // A data frame writes a whole column as 7.0. Anything else may be meant.
      if (before.column !== column && !/^0\d/.test(id) && !/^0\d/.test(before.id)) continue;
      // A table of nodes that lists both has told them apart.
      const listsBoth = ({ cells }: Column) => cells.includes(id) && cells.includes(before.id);
      const others = state.tables.filter((table) => edgeLists.every((e) => e.table !== table));
      const ids = others.flatMap((table) => table.columns).filter(({ name }) => idScore(name) > 1);
      if (ids.some(listsBoth)) return false;
      throw question("ids", `The edges name both ${example}. Are they the same node?`, [
        { label: "The same: ids are numbers", options: { ids: "numbers" } },
        { label: "Different: ids are text", options: { ids: "text" } },
      ]);
    }
  }
  if (example) note(state, `Took ids such as ${example} for the same node.`);
  return example !== undefined;
}

/** Outline numbers look alike, but there 1.2 and 1.2.3 are the ends of one edge. */
function havePhases(edgeLists: Ends[]): boolean {
  const lists = edgeLists.filter(({ table }) => !table.fixed.from);
  const areBuses = lists.some(({ from }) => wordsOf(from.column.name).includes("bus"));
  const hasAllPhases = ({ column }: Field) =>
    column.cells.some((cell) => textOf(cell).endsWith(".1.2.3"));
  if (!areBuses || !lists.some(({ from, to }) => hasAllPhases(from) || hasAllPhases(to)))
    return false;
  const rows = lists.flatMap(({ from, to }) =>
    from.column.cells.map((tail, row) => [tail, to.column.cells[row]].map(textOf)),
  );
  const ids = [...new Set(rows.flat())];
  const isLoop = ([tail = "", head = ""]: string[]) =>
    tail !== head && withoutPhases(tail) === withoutPhases(head);
  if (rows.some(isLoop)) return false;
  return firstAlike(ids, withoutPhases) !== undefined;
}

/** Gives the id under which each end joins the network. */
export function findSpelling(state: ImportState, edgeLists: Ends[]): (id: string) => string {
  const { ids } = state.options;
  if (ids === "phases" || (!ids && havePhases(edgeLists))) {
    note(state, 'Took endings such as ".1.2.3" for the phases of a bus, and left them off.');
    return withoutPhases;
  }
  if (ids === "loose") {
    note(state, "Took ids that differ in letter case, blanks or a final point for one node.");
    const firsts = new Map<string, string>();
    return (id) => {
      const key = withoutSlips(id);
      if (!firsts.has(key)) firsts.set(key, id);
      return firsts.get(key) ?? id;
    };
  }
  return mergesNumbers(state, edgeLists) ? (id) => wholeNumberIn(id) ?? id : (id) => id;
}
