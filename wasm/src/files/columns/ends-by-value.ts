// Where names say nothing, the ends are the two columns whose values come nearest to a tree.

import { DisjointSets } from "../shared/disjoint-sets.js";
import { wholeNumberIn } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { type Ends, fieldsOf, rowCountOf } from "./fields.js";
import { namesAmount } from "./names.js";
import { best } from "./roles.js";
import { hasFractions, isEmpty, textOf } from "./values.js";

const MOST_COLUMNS_TRIED = 6;

/** From 1 for a tree towards 0. Columns that share no value are seldom ends, so they get half. */
export function treeLikeness({ from, to }: Ends): number {
  const indices = new Map<string, number>();
  const [tails = [], heads = []] = [from, to].map(({ column }) =>
    column.cells.map((cell) => {
      const id = wholeNumberIn(textOf(cell)) ?? textOf(cell);
      if (!indices.has(id)) indices.set(id, indices.size);
      return indices.get(id) ?? 0;
    }),
  );
  const sets = new DisjointSets(indices.size);
  const joins = tails.filter((tail, row) => sets.join(tail, heads[row] ?? 0)).length;
  const flaws = tails.length - joins + (indices.size - joins - 1);
  const overlaps = new Set(tails).size + new Set(heads).size > indices.size;
  return (overlaps ? 1 : 0.5) / (1 + flaws / Math.max(1, tails.length));
}

export function possibleEnds(table: Table): Ends[] {
  const fields = fieldsOf(table)
    .filter(({ column }) => !namesAmount(column.name) && !hasFractions(column) && !isEmpty(column))
    .slice(0, MOST_COLUMNS_TRIED);
  return fields.flatMap((from, index) =>
    fields.slice(index + 1).map((to) => ({ table, from, to })),
  );
}

/** More than one is a doubt. By custom the ends come first, so a rival must fit better. */
export function endsByValue(pairs: Ends[]): Ends[] {
  const [customary] = pairs;
  if (!customary || pairs.length === 1) return pairs;
  const fittest = best(pairs, treeLikeness);
  if (fittest.includes(customary)) return [customary];
  return treeLikeness(customary) < 0.5 ? fittest : [customary, ...fittest];
}

/** More than one is a doubt. */
export function tablesByValue(tables: Table[]): Table[] {
  const fits = tables.map((table) => Math.max(0, ...possibleEnds(table).map(treeLikeness)));
  const trees = tables.filter((_, index) => fits[index] === 1);
  // A few rows of demand can form a tree by chance, but not one that spans the other tables.
  const mostRows = Math.max(...tables.map(rowCountOf));
  if (trees.length === 1 && trees.every((tree) => rowCountOf(tree) + 1 >= mostRows)) return trees;
  return tables.filter((_, index) => (fits[index] ?? 0) > 0.9 * Math.max(...fits));
}
