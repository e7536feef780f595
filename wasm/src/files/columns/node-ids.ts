// The evidence that a column names the network's nodes.

import type { NodeIndex } from "../shared/node-index.js";
import { countDistinct, countFound } from "../shared/positions.js";
import type { Table } from "../shared/table.js";
import { type Field, fieldsOf, rowCountOf } from "./fields.js";
import { idScore, namesAmount, namesRowNumber } from "./names.js";
import { hasCoordinates } from "./places.js";
import { best } from "./roles.js";
import { listsConsumers, listsNodes, listsPlaces, listsSupply } from "./table-names.js";
import { isNumeric, isSerial } from "./values.js";

interface Evidence {
  field: Field;
  /** What its name suggests, as `idScore` has it. */
  name: number;
  /** The share of its cells that are nodes, and how many different nodes they are. */
  known: number;
  nodes: number;
}

interface LikelyIds {
  /** More than one is a doubt. */
  fields: Field[];
  /** The first only numbers the table's own rows, and would match any nodes that are numbered. */
  isByChance?: boolean;
}

function evidenceOf(field: Field, index: NodeIndex): Evidence {
  const { cells, name } = field.column;
  const found = index.findAll(cells);
  const known = countFound(found) / Math.max(1, cells.length);
  return { field, name: idScore(name), known, nodes: countDistinct(found, index.size) };
}

/** A constant such as "1 phase" can equal a node's id by chance. */
const fits = ({ field, known, nodes }: Evidence) =>
  known >= 0.5 && nodes >= Math.min(2, rowCountOf(field.table));

/** By name, and else by value. */
function leaders(table: Table, all: Evidence[], index: NodeIndex): Evidence[] {
  const named = best(all, ({ name, nodes, known }) => {
    if (name > 1 && index.size === 0) return name;
    return nodes > 0 && (known >= 0.5 || name === 3) ? name : 0;
  });
  if (named.length > 0) {
    const fitting = named.filter(({ known }) => known >= 0.5);
    return fitting.length > 0 ? fitting : named;
  }
  const fitting = all.filter(fits);
  const leads = !table.hasHeader && fitting[0]?.field.column === table.columns[0];
  return leads ? fitting.slice(0, 1) : fitting;
}

function numbersOwnRows({ field: { table, column }, name, known }: Evidence): boolean {
  if (!table.hasHeader || name === 3 || listsNodes(table)) return false;
  // An index keeps its gaps when rows are deleted.
  const isKey = namesRowNumber(column.name) && (known < 1 || listsConsumers(table));
  return isSerial(column) || (isKey && isNumeric(column));
}

/** Whether more speaks for a serial number than that its values are nodes too. */
function isBacked({ field: { table, column }, name, nodes }: Evidence, index: NodeIndex): boolean {
  if (index.size === 0 || listsPlaces(table)) return true;
  if (listsSupply(table)) return false;
  if (nodes === index.size && rowCountOf(table) === nodes) return true;
  if (name < 2 || namesRowNumber(column.name) || listsConsumers(table)) return false;
  // With no place of their own, rows can mean nothing but the nodes of their ids.
  return nodes === index.size || !hasCoordinates(table);
}

export function likelyIds(table: Table, index: NodeIndex): LikelyIds {
  const all = fieldsOf(table)
    .filter(({ column }) => !namesAmount(column.name))
    .map((field) => evidenceOf(field, index));
  const found = leaders(table, all, index);
  const fields = found.map(({ field }) => field);
  const [own, second] = found;
  if (!own || second || !numbersOwnRows(own)) return { fields };
  const rivals = all.filter((other) => other !== own && other.known === 1 && fits(other));
  const named = rivals.filter(({ name }) => name === 1);
  if (named.length > 0) return { fields: named.map(({ field }) => field) };
  const isComplete = own.nodes === index.size && !listsConsumers(table);
  if (rivals.length > 0 && !isComplete) {
    return { fields: [own, ...rivals].map(({ field }) => field), isByChance: true };
  }
  return { fields, isByChance: !isBacked(own, index) };
}
