// Turns the layers of all files into tables, which then take the way of any other.

import { uniqueNamer } from "../read/graph-parts.js";
import { type Halt, type ImportState, note } from "../shared/import-state.js";
import type { Reading, Table } from "../shared/table.js";
import { PROBLEM_KEY } from "../write/problem.js";
import { joinAttributes } from "./attributes.js";
import { givenNetwork } from "./given-network.js";
import { namesDemand } from "./names.js";
import { networkTables } from "./network.js";
import { keepChosen, spendOptions, withoutOtherLines } from "./options.js";
import { hasLines, type Source } from "./source.js";
import { align, measurable, type Reference, referenceOf } from "./systems.js";
import { addCourses, axesOf, pointLayer, shapeLayer } from "./table-layers.js";
import { looseTable } from "./tables.js";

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
    ({ columns, hasHeader }) => !hasHeader || columns.some(namesDemand),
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
      // Our own export may have been through a GIS, and its solution is no part of the network.
      const features = layer.features.filter((f) => f.properties.get(PROBLEM_KEY) !== "facility");
      if (features.length === 0) note(state, `${layer.name} is empty.`);
      else add({ ...layer, features }, reading);
    }
    for (const table of reading.tables) {
      addCourses(table);
      add(shapeLayer(table));
    }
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
  for (const reading of readings) {
    reading.tables = reading.tables.filter((table) => !joinAttributes(local, table, sources));
  }
  local.tables = plainTables();
  const main = sources.find(hasLines);
  if (main)
    for (const [source, tables] of await joinToLines(local, sources, main)) emit(source, tables);
  state.options = local.options;
  state.repairs = local.repairs;
}
