// Where names say nothing, the ends are the two columns whose values come nearest to a tree.

import { DisjointSets } from "../../disjoint-sets.js";
import { IdIndex } from "../../id-index.js";
import { wholeNumberIn } from "../shared/node-index.js";
import { countDistinct } from "../shared/positions.js";
import type { Table } from "../shared/table.js";
import { type Ends, type Field, fieldsOf, rowCountOf } from "./fields.js";
import { namesAmount } from "./names.js";
import { best } from "./roles.js";
import { hasFractions, isEmpty, textOf } from "./values.js";

const MOST_COLUMNS_TRIED = 6;

/** From 1 for a tree towards 0. Columns that share no value are seldom ends, so they get half. */
export function treeLikeness({ from, to }: Ends): number {
  const index = new IdIndex<string>(from.column.cells.length + 1);
  const nodesOf = ({ column }: Field) =>
    index.addAll(column.cells.map(textOf).map((id) => wholeNumberIn(id) ?? id));
  const [tails, heads] = [nodesOf(from), nodesOf(to)];
  const size = index.ids.length;
  const sets = new DisjointSets(size);
  const joins = tails.reduce((sum, tail, row) => sum + Number(sets.join(tail, heads[row] ?? 0)), 0);
  const flaws = tails.length - joins + (size - joins - 1);
  const overlaps = countDistinct(tails, size) + countDistinct(heads, size) > size;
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
