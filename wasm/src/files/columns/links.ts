// Which edges the rows of another table, such as one of switches, speak of.

import type { Column, Table } from "../shared/table.js";
import { namedEnds } from "./ends.js";
import { idScore, namesRowNumber, namesState, wordsOf } from "./names.js";
import { listsConsumers, listsNodes, listsSupply, stemOf } from "./table-names.js";
import { hasFractions, isSerial, textOf } from "./values.js";

/** Rows belong together if their keys are equal. An empty key belongs to nothing. */
export interface Link {
  ofEdges: string[];
  ofRows: string[];
}

const EDGE_WORD = /^(element|line|branch|edge|link|pipe|cable|segment|section|leitung)(id|no)?$/;

export const folded = (cell: Column["cells"][number] | undefined) =>
  textOf(cell).trim().toLowerCase();

const keysOf = ({ cells }: Column) => cells.map((cell) => folded(cell).replace(/^(\d+)\.0$/, "$1"));
const isUnique = (column: Column) => new Set(keysOf(column)).size === column.cells.length;
const columnNamed = ({ columns }: Table, name: string) =>
  columns.find((column) => folded(column.name) === folded(name));

function countLinked({ ofEdges, ofRows }: Link): number {
  const known = new Set(ofEdges);
  return ofRows.filter((key) => key && known.has(key)).length;
}

/** A row that names its node as well must name one of its edge's ends. */
function isConsistent(edges: Table, table: Table, { ofEdges, ofRows }: Link): boolean {
  const [ends] = namedEnds(edges);
  const [node, second] = table.columns.filter(({ name }) => idScore(name) === 3);
  if (!ends || !node || second) return true;
  const [tails, heads, nodes] = [keysOf(ends.from.column), keysOf(ends.to.column), keysOf(node)];
  const rows = new Map(ofEdges.map((key, row) => [key, row]));
  const agreements = ofRows.flatMap((key, row) => {
    const edge = key ? rows.get(key) : undefined;
    return edge === undefined ? [] : [tails[edge] === nodes[row] || heads[edge] === nodes[row]];
  });
  return 2 * agreements.filter(Boolean).length > agreements.length;
}

/** A column such as "element" or "line_id" that holds the edges' own ids. */
function byReference(edges: Table, table: Table): Link[] {
  const refers = (name: string) => {
    const [word = "", ...rest] = wordsOf(name);
    return EDGE_WORD.test(word) && (rest.length === 0 || idScore(rest.join(" ")) === 2);
  };
  const keys = edges.columns.filter(
    (column) =>
      (namesRowNumber(column.name) || idScore(column.name) === 2 || refers(column.name)) &&
      isUnique(column),
  );
  // pandapower's "et" says whether the element is a line, a transformer or a bus.
  const kinds = columnNamed(table, "et")?.cells.map(folded);
  const kind = /tra(fo|nsf)/i.test(stemOf(edges)) ? "t" : "l";
  return table.columns
    .filter(({ name }) => refers(name))
    .flatMap((reference) => {
      const ofRows = keysOf(reference).map((key, row) => (kinds && kinds[row] !== kind ? "" : key));
      return keys.map((key) => ({ ofEdges: keysOf(key), ofRows }));
    });
}

function byEnds(edges: Table, table: Table): Link[] {
  const [ofEdges, ofRows] = [edges, table].map((each) => {
    const [ends] = namedEnds(each);
    const heads = ends ? keysOf(ends.to.column) : [];
    return (
      ends && keysOf(ends.from.column).map((id, row) => JSON.stringify([id, heads[row]].sort()))
    );
  });
  return ofEdges && ofRows ? [{ ofEdges, ofRows }] : [];
}

/** A column that both tables have, and that tells the rows of `table` apart. */
function bySharedColumn(edges: Table, table: Table): Link[] {
  const hasOwnSubject =
    listsNodes(table) ||
    listsConsumers(table) ||
    listsSupply(table) ||
    namedEnds(table).length > 0 ||
    table.columns.some(({ name }) => idScore(name) === 3);
  const ends = namedEnds(table).flatMap(({ from, to }) => [from.column, to.column]);
  return table.columns
    .filter((key) => !ends.includes(key))
    .flatMap((key) => {
      const reference = columnNamed(edges, key.name);
      if (!reference || !isUnique(key) || namesState(key.name) || hasFractions(key)) return [];
      // Any two tables that number their rows agree in those numbers.
      const isOwnNumber =
        idScore(key.name) === 2 && key.cells.every((cell) => /^\d+$/.test(`${cell}`));
      const isIndex = namesRowNumber(key.name) && (table.hasHeader || isSerial(key));
      if (isIndex || (isOwnNumber && hasOwnSubject)) return [];
      return [{ ofEdges: keysOf(reference), ofRows: keysOf(key) }];
    });
}

/** The best-founded link, if any is. A table that refers to edges is not linked in another way. */
export function linkBetween(edges: Table, table: Table): Link | undefined {
  const references = byReference(edges, table);
  const holds = (link: Link) => countLinked(link) > 0 && isConsistent(edges, table, link);
  if (references.length === 0) {
    return [...byEnds(edges, table), ...bySharedColumn(edges, table)].find(holds);
  }
  return references.filter(holds).sort((a, b) => countLinked(b) - countLinked(a))[0];
}
