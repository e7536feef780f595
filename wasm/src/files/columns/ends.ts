// Which tables list edges, and which of their columns are the ends.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, question } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import type { RoleReport } from "../shared/types.js";
import { listed } from "../shared/wording.js";
import { endsByValue, possibleEnds, tablesByValue, treeLikeness } from "./ends-by-value.js";
import { type Ends, fieldsOf, refOf, rowCountOf } from "./fields.js";
import { tableNamed, tablesInUse } from "./idle-tables.js";
import { idScore, namesAmount, namesEnds, namesEndsAtLength, namesParent } from "./names.js";
import { withParents } from "./parents.js";
import { reachEnds } from "./reaches.js";
import { assign, best, chosenFields, fieldsNamed, fixedField } from "./roles.js";
import { hasFractions, isEmpty } from "./values.js";

const MOST_COLUMNS_NAMED = 200;

/** The same names also head the ends' heights or pressures, so the values must agree. */
function endsUnderLongNames(table: Table): Ends[] {
  const fields = fieldsOf(table)
    .slice(0, MOST_COLUMNS_NAMED)
    .filter(({ column }) => !namesAmount(column.name));
  const pairs = fields.flatMap((from) =>
    fields
      .filter((to) => namesEndsAtLength(from.column.name, to.column.name))
      .filter((to) => [from, to].every(({ column }) => !hasFractions(column) && !isEmpty(column)))
      .map((to) => ({ table, from, to })),
  );
  return best(pairs, (ends) => {
    const likeness = treeLikeness(ends);
    return likeness > 0.5 || (idScore(ends.from.column.name) > 0 && likeness > 0.3) ? likeness : 0;
  });
}

function plainEnds(table: Table): Ends[] {
  const fields = fieldsOf(table).slice(0, MOST_COLUMNS_NAMED);
  const pairs = fields.flatMap((from) =>
    fields
      .filter((to) => namesEnds(from.column.name, to.column.name))
      .map((to) => ({
        table,
        from,
        to,
        listsParents: !table.fixed.from && namesParent(from.column.name),
      })),
  );
  const parent = fields.find(({ column }) => namesParent(column.name));
  if (pairs.length > 0 || !parent || table.fixed.from) return pairs;
  const others = fields.filter((field) => field !== parent);
  const children = best(others, ({ column }) => idScore(column.name));
  return children.map((to) => ({ table, from: parent, to, listsParents: true }));
}

/** The pairs of columns whose names speak for the ends; only the surest kind that the table has. */
export function namedEnds(table: Table): Ends[] {
  const plain = plainEnds(table);
  if (plain.length > 0 || table.kind === "nodes" || table.fixed.from) return plain;
  const reaches = reachEnds(table);
  return reaches.length > 0 ? reaches : endsUnderLongNames(table);
}

function edgeTables(state: ImportState): Table[] {
  const { options } = state;
  if (options.edgeTables?.length) {
    return [...new Set(options.edgeTables)].map((name) => tableNamed(state, name));
  }
  const open = tablesInUse(state).filter(({ kind }) => kind !== "nodes");
  const choice = options.from ?? options.to;
  let found = choice
    ? [...new Set(chosenFields(state, open, choice, "an end").map(({ table }) => table))]
    : open.filter((table) => table.kind === "edges" || namedEnds(table).length > 0);
  if (found.length === 0 && open.length === 1) return open;
  if (found.length === 0) found = tablesByValue(open);
  // A workbook has a sheet for every kind of edge, filled or not.
  if (found.some((table) => rowCountOf(table) > 0)) found = found.filter((t) => rowCountOf(t) > 0);
  if (found.length <= 1) return found;
  const names = found.map(({ name }) => name);
  throw question("edgeTables", `Several tables could list the edges: ${names.join(", ")}.`, [
    ...names.map((name) => ({ label: `Only ${name}`, options: { edgeTables: [name] } })),
    { label: "All of them together", options: { edgeTables: names } },
  ]);
}

function endsOf(state: ImportState, table: Table): Ends | undefined {
  const [from, to] = (["from", "to"] as const).map((role) => {
    const choice = state.options[role];
    return (choice && fieldsNamed([table], choice)[0]) || fixedField(table, role);
  });
  const fits = (ends: Ends) =>
    (!from || ends.from.column === from.column) && (!to || ends.to.column === to.column);
  let pairs = namedEnds(table).filter(fits);
  if (pairs.length === 0 && from && to) pairs = [{ table, from, to }];
  let isDoubtful = false;
  if (pairs.length === 0) {
    const turned = (ends: Ends) => (fits(ends) ? ends : { table, from: ends.to, to: ends.from });
    pairs = endsByValue(possibleEnds(table).map(turned).filter(fits));
    // Neither the names nor shared values speak for these.
    isDoubtful = table.hasHeader && pairs.some((pair) => treeLikeness(pair) <= 0.5);
  }
  const ends = pairs.length === 1 && !isDoubtful ? pairs[0] : undefined;
  for (const role of ["from", "to"] as const) {
    let basis: RoleReport["basis"] = table.fixed[role] ? "format" : "guess";
    if (state.options[role]) basis = "option";
    assign(state, role, ends ? [ends[role]] : [], ends ? basis : "default", fieldsOf(table));
  }
  if (ends && !table.fixed.from && namedEnds(table).length === 0) return withParents(state, ends);
  if (ends || pairs.length === 0) return ends;
  throw question(
    "from",
    `Which columns of ${table.name} are the two ends of each edge?`,
    pairs.map((pair) => ({
      label: `${quote(pair.from.column.name)} and ${quote(pair.to.column.name)}`,
      options: { from: refOf(pair.from), to: refOf(pair.to) },
    })),
  );
}

function noEdges(tables: Table[]) {
  const seen = tables.map(
    ({ name, columns }) => `${name} has ${listed(columns, (column) => quote(column.name))}. `,
  );
  return fault(
    `Found no list of edges, which needs a column for each end. ${seen.join("")}` +
      "Add the file of edges, or choose the columns of the two ends.",
  );
}

export function findEnds(state: ImportState): Ends[] {
  const tables = edgeTables(state);
  if (tables.length === 0) throw noEdges(state.tables);
  for (const choice of [state.options.from, state.options.to]) {
    if (choice) chosenFields(state, tables, choice, "an end");
  }
  return tables.map((table) => {
    const ends = endsOf(state, table);
    if (!ends) throw noEdges([table]);
    if (ends.from.column !== ends.to.column) return ends;
    throw fault(`The two ends need different columns, but both are ${quote(ends.to.column.name)}.`);
  });
}
