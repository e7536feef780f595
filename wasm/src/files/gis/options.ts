// The options that choose among layers, and among their properties.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import type { Reading } from "../shared/table.js";
import { listed } from "../shared/wording.js";
import { chosenProperty, hasLines, propertyNames, type Source, tableNameOf } from "./source.js";

/** A layer is known as "town.gpkg (streets)", "streets", "a.zip/streets.shp" or "streets.shp". */
const spellingsOf = (name: string) => {
  const [, inner] = /\(([^(]*)\)$/.exec(name) ?? [];
  const file = name.slice(name.lastIndexOf("/") + 1);
  return [name, inner ?? file, inner ?? file.replace(/\.\w+$/, "")];
};

/** Drops the layers, and the tables beside them in one file, that the option `layers` leaves out. */
export function keepChosen(state: ImportState, readings: Reading[]): void {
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
export function withoutOtherLines(state: ImportState, sources: Source[]): Source[] {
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
export function spendOptions(state: ImportState, sources: Source[]): void {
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
