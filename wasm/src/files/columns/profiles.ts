// Tables with a row for each time step and a column for each load, as PyPSA and DHNx keep demand.

import { type ImportState, note } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { Column, Table } from "../shared/table.js";
import { isMoment, namesTime } from "../shared/time.js";
import { counted } from "../shared/wording.js";
import { namedEnds } from "./ends.js";
import { type Field, fieldsOf, rowCountOf } from "./fields.js";
import { tablesInUse } from "./idle-tables.js";
import { idScore, namesReactive, namesRowNumber } from "./names.js";
import { holdsDemand } from "./node-tables.js";
import { numbersOf } from "./numbers.js";
import { listsConsumers, listsSupply, stemOf } from "./table-names.js";
import { hasFractions, isEmpty, isNumeric, isSerial, textOf } from "./values.js";

const MOST_KEYS_TRIED = 6;

const isClock = ({ name, cells }: Column) => namesTime(name) || cells.every(isMoment);

const seriesOf = (table: Table) =>
  fieldsOf(table).filter(
    ({ column }, at) => !isClock(column) && (at > 0 || !namesRowNumber(column.name)),
  );

/** PyPSA's loads-p_set.csv has a column for each row of loads.csv. */
const ownerOf = (profile: Table, tables: Table[]) =>
  tables.find((table) => stemOf(profile).startsWith(`${stemOf(table)}-`));

function areNamedElsewhere(series: Field[], others: Table[]): boolean {
  const names = new Set(series.map(({ column }) => column.name));
  for (const { cells } of others.flatMap(({ columns }) => columns.slice(0, MOST_KEYS_TRIED))) {
    for (const cell of cells) names.delete(textOf(cell));
  }
  return names.size === 0;
}

function isProfile(table: Table, others: Table[]): boolean {
  const [steps] = table.columns;
  if (!steps || table.kind || !table.hasHeader || rowCountOf(table) === 0) return false;
  // DHNx may leave the time steps out.
  if (ownerOf(table, others) && table.columns.every(({ name }) => /^\d+$/.test(name))) return true;
  const hasClock = isClock(steps);
  if (!hasClock && !(namesRowNumber(steps.name) && isSerial(steps))) return false;
  const series = seriesOf(table);
  if (series.length === 0 || new Set(steps.cells).size < steps.cells.length) return false;
  if (!series.every(({ column }) => isNumeric(column) || isEmpty(column))) return false;
  if (areNamedElsewhere(series, others)) return true;
  const mayBeEdges = namedEnds(table).some(({ from }) => !hasFractions(from.column));
  const mayBeNodes = series.some(
    ({ column }) => idScore(column.name) > 1 && !/\d/.test(column.name),
  );
  return hasClock && !mayBeEdges && !mayBeNodes;
}

/** Their time steps would pass for nodes, and their loads for ends or coordinates. */
export function setProfilesAside(state: ImportState): Table[] {
  const tables = tablesInUse(state);
  const { edgeTables = [] } = state.options;
  const profiles = tables.filter((table) => {
    const others = tables.filter((other) => other !== table);
    return others.length > 0 && !edgeTables.includes(table.name) && isProfile(table, others);
  });
  for (const table of profiles) table.isIdle = true;
  return profiles;
}

/** The nodes of the rows that have these names, in the first column that has them all. */
function nodesOfRows(names: string[], id: Field): string[] | undefined {
  const keys = id.table.columns.filter(({ name }) => idScore(name) > 1 || namesRowNumber(name));
  for (const { cells, written = cells } of keys) {
    const rows = new Map(written.map((cell, row) => [textOf(cell), row]));
    if (!names.every((name) => rows.has(name))) continue;
    return names.map((name) => textOf(id.column.cells[rows.get(name) ?? -1]));
  }
  return undefined;
}

/** The node of each series, unless there are several ways to read their names. */
function nodesOf(names: string[], owners: Field[], index?: NodeIndex): string[] | undefined {
  const ways = owners.map((id) => nodesOfRows(names, id)).filter((way) => way !== undefined);
  if (index && names.every((name) => index.find(name) !== undefined)) ways.push(names);
  return new Set(ways.map((way) => JSON.stringify(way))).size === 1 ? ways[0] : undefined;
}

function summarise(state: ImportState, table: Table, nodes: string[]): Field {
  const steps = counted(rowCountOf(table), "time step");
  const series = seriesOf(table).map((field) =>
    numbersOf(state, field, () => true).filter((value) => value !== null),
  );
  const column = { name: "node", cells: nodes };
  const means = series.map((all) => all.reduce((a, b) => a + b, 0) / Math.max(1, all.length));
  const peaks = series.map((all) => all.reduce((a, b) => Math.max(a, b), 0));
  const names = seriesOf(table).map((field) => field.column.name);
  table.columns = [
    column,
    { name: listsConsumers(table) ? "mean demand" : "mean", cells: means },
    { name: "peak", cells: peaks },
  ];
  table.placeOf = (row) => `column ${names[row]}`;
  table.isIdle = false;
  note(state, `${table.name} is a profile over ${steps}: took each column's mean and peak.`);
  return { table, column };
}

/** Turns the profiles that may be demand into tables of nodes, and returns their id columns. */
export function joinProfiles(
  state: ImportState,
  profiles: Table[],
  ids: Field[],
  index: NodeIndex,
): Field[] {
  const tables = tablesInUse(state);
  const hasDemand =
    profiles.some(listsConsumers) || tables.some((table) => holdsDemand(state, table));
  return profiles.flatMap((profile) => {
    const stem = stemOf(profile);
    const owner = ownerOf(profile, tables);
    const mayBeDemand = listsConsumers(profile) || !(owner || hasDemand || listsSupply(profile));
    const names = seriesOf(profile).map(({ column }) => column.name);
    const owners = ids.filter(({ table }) => (owner ? table === owner : !listsSupply(table)));
    const isWanted = mayBeDemand && !namesReactive(stem);
    const nodes = isWanted && nodesOf(names, owners, owner ? undefined : index);
    if (nodes) return [summarise(state, profile, nodes)];
    note(state, `Took ${profile.name} for a profile over time.`);
    return [];
  });
}
