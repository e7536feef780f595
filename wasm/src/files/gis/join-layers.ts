// Turns the layers of all files into tables, which then take the way of any other.

import { quote } from "../../instance/wording.js";
import { demandScore } from "../columns/names.js";
import { isNumeric } from "../columns/values.js";
import { uniqueNamer } from "../read/graph-parts.js";
import { positionsOf } from "../read/positions.js";
import { fault, type Halt, type ImportState, note, question } from "../shared/import-state.js";
import type { Reading, Table } from "../shared/table.js";
import { listed } from "../shared/wording.js";
import { givenNetwork } from "./given-network.js";
import { networkTables } from "./network.js";
import { chosenProperty, hasLines, propertyNames, type Source, tableNameOf } from "./source.js";
import { align, measurable, type Reference, referenceOf } from "./systems.js";
import { axesOf, pointLayer, shapeLayer } from "./table-layers.js";
import { looseTable } from "./tables.js";

/** A layer is known as "town.gpkg (streets)", "streets", "a.zip/streets.shp" or "streets.shp". */
const spellingsOf = (name: string) => {
  const [, inner] = /\(([^(]*)\)$/.exec(name) ?? [];
  const file = name.slice(name.lastIndexOf("/") + 1);
  return [name, inner ?? file, inner ?? file.replace(/\.\w+$/, "")];
};

/** Drops the layers, and the tables beside them in one file, that the option `layers` leaves out. */
function keepChosen(state: ImportState, readings: Reading[]): void {
  const { layers: chosen } = state.options;
  const holders = readings.filter(({ layers }) => layers);
  const isChosen = ({ name }: { name: string }) =>
    spellingsOf(name).some((s) => chosen?.includes(s) ?? true);
  const all = holders.flatMap(({ layers = [] }) => layers);
  if (all.length > 0)
    state.report.layers = all.map((layer) => ({ name: layer.name, isUsed: isChosen(layer) }));
  if (!chosen) return;
  const names = holders.flatMap(({ layers = [], tables }) =>
    [...layers, ...tables].map((l) => l.name),
  );
  const unknown = chosen.find((choice) => !names.flatMap(spellingsOf).includes(choice));
  if (unknown !== undefined) {
    const advice = names.length > 0 ? ` Choose from ${listed(names, quote)}.` : "";
    throw fault(`There is no layer ${quote(unknown)}.${advice}`);
  }
  for (const reading of holders) {
    reading.layers = reading.layers?.filter(isChosen);
    reading.tables = reading.tables.filter(isChosen);
  }
}

/** Streets and rivers are two networks, but mains and service pipes are one. */
function withoutOtherLines(state: ImportState, sources: Source[]): Source[] {
  const { edgeTables, layers } = state.options;
  const ofLines = sources.filter(hasLines);
  const nameOf = (source: Source) => tableNameOf(source, "edges");
  if (edgeTables?.length) {
    const others = ofLines.filter((source) => !edgeTables.includes(nameOf(source)));
    const isMisspelt = others.length === ofLines.length && state.tables.length === 0;
    // The tables of edges will say which names there are.
    if (isMisspelt) return sources;
    for (const { name } of others) note(state, `Did not use ${name}: other edges were chosen.`);
    return sources.filter((source) => !others.includes(source));
  }
  if (ofLines.length <= 1) return sources;
  const names = ofLines.map(nameOf);
  if (layers) {
    state.options = { ...state.options, edgeTables: names };
    return sources;
  }
  throw question(
    "edgeTables",
    `Several layers hold lines: ${listed(ofLines, ({ name }) => name)}.`,
    [
      ...names.map((name) => ({ label: `Only ${name}`, options: { edgeTables: [name] } })),
      { label: "All of them together", options: { edgeTables: names } },
    ],
  );
}

/** Options that named a layer's ids or coordinates have served, as its tables have their own. */
function spendOptions(state: ImportState, sources: Source[]): void {
  const { id, x, y } = state.options;
  const isSpent = (choice: NonNullable<typeof x>) =>
    sources.some((source) => {
      const names = source.table?.columns.map(({ name }) => name) ?? propertyNames(source.features);
      return chosenProperty(choice, names, tableNameOf(source, "nodes"));
    });
  const ids = id?.filter((choice) => {
    const isInTable = state.tables.some(({ name, columns }) =>
      chosenProperty(
        choice,
        columns.map((column) => column.name),
        name,
      ),
    );
    return isInTable || !isSpent(choice);
  });
  state.options = {
    ...state.options,
    id: id?.length && !ids?.length ? undefined : ids,
    ...(x && y && isSpent(x) && { x: undefined, y: undefined }),
  };
}

async function joinToLines(state: ImportState, sources: Source[], main: Source) {
  const coordinates = main.given?.coordinates;
  const own = await referenceOf(
    coordinates ? { ...state, options: { ...state.options, coordinates } } : state,
    main,
  );
  const frame: Reference = await measurable(state, own);
  const refusals = new Map<Source, Halt>();
  for (const source of sources) {
    const reference = source === main ? own : await referenceOf(state, source, own);
    const refusal = await align(state, source, reference, frame);
    if (refusal && hasLines(source)) throw refusal;
    if (refusal) refusals.set(source, refusal);
  }
  const isDemandElsewhere = state.tables.some(
    ({ columns, hasHeader }) =>
      !hasHeader || columns.some((column) => demandScore(column.name) > 1 && isNumeric(column)),
  );
  const tables = networkTables(state, { sources, frame, refusals, isDemandElsewhere });
  spendOptions(state, sources);
  return tables;
}

/** Replaces the layers of `readings`, and the tables that serve as layers, by tables. */
export async function joinLayers(state: ImportState, readings: Reading[]): Promise<void> {
  keepChosen(state, readings);
  const homes = new Map<Source, Reading>();
  const unique = uniqueNamer();
  const homeOf = (table?: Table) => readings.find(({ tables }) => table && tables.includes(table));
  const add = (source: Source | undefined, home = homeOf(source?.table)) => {
    if (!source || !home || state.options.skipTables?.includes(source.table?.name ?? "")) return;
    homes.set({ ...source, name: unique(source.name) }, home);
    home.tables = home.tables.filter((table) => table !== source.table);
  };
  const plainTables = () => readings.flatMap(({ tables }) => tables);
  for (const reading of readings) {
    for (const layer of reading.layers ?? []) {
      if (positionsOf(layer.features).next().done) note(state, `${layer.name} has no geometry.`);
      else add(layer, reading);
    }
    for (const table of reading.tables) add(shapeLayer(table));
  }
  // The steps below see the tables that are no layers; the import registers all afterwards.
  const local: ImportState = { ...state, tables: plainTables() };
  let sources = withoutOtherLines(local, [...homes.keys()]);
  const emit = (source: Source, tables: Table[]) => homes.get(source)?.tables.push(...tables);

  if (!sources.some(hasLines)) {
    const loose = new Map<Table, Source>();
    for (const source of sources) {
      loose.set(looseTable(local, source, await referenceOf(local, source)), source);
    }
    const hasExisting = readings.some(({ problem }) => Object(problem).existing);
    const given = hasExisting ? undefined : givenNetwork(local, local.tables, [...loose.keys()]);
    if (!given) {
      for (const [table, source] of loose) emit(source, [table]);
      return;
    }
    add(given.source);
    const { placedBy } = given;
    const axes = placedBy && !loose.has(placedBy) && axesOf(local, placedBy);
    if (placedBy && axes) {
      placedBy.columns = placedBy.columns.filter((own) =>
        axes.every(({ column }) => column !== own),
      );
      placedBy.fixed = { ...placedBy.fixed, x: undefined, y: undefined };
    }
    sources = [...homes.keys()].filter((source) => source.given || sources.includes(source));
  }
  const known = new Set(homes.keys());
  for (const table of plainTables()) add(pointLayer(local, table));
  sources.push(...[...homes.keys()].filter((source) => !known.has(source)));
  local.tables = plainTables();
  const main = sources.find(hasLines);
  if (main)
    for (const [source, tables] of await joinToLines(local, sources, main)) emit(source, tables);
  state.options = local.options;
  state.repairs = local.repairs;
}
