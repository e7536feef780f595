// Layers on their way to a network, and their properties.

import type { Feature, Layer } from "../shared/layer.js";
import type { Cell, Column, Table } from "../shared/table.js";
import type { ColumnChoice } from "../shared/types.js";
import type { Frame } from "./space.js";

export interface Source extends Layer {
  /** The table that it was made of, if the file held no layer. */
  table?: Table;
  /** The properties that name each line's ends. */
  ends?: [from: string, to: string];
  /** For a network that was given as tables: what they said of lengths and coordinates. */
  given?: { length?: string; coordinates: Frame["coordinates"] };
}

export const isFilled = (cell: Cell | undefined): cell is string | number => (cell ?? "") !== "";

export const hasLines = ({ features }: Layer) => features.some(({ lines }) => lines.length > 0);

export function propertyNames(features: Feature[]): string[] {
  const names = new Set<string>();
  for (const { properties } of features) for (const name of properties.keys()) names.add(name);
  return [...names];
}

export const propertyColumn = (features: Feature[], name: string): Column => ({
  name,
  cells: features.map(({ properties }) => properties.get(name) ?? null),
});

/** A table keeps its name, by which options may know it. */
export const tableNameOf = (source: Source, kind: "edges" | "nodes") =>
  source.table && hasLines(source) === (kind === "edges")
    ? source.table.name
    : `${source.name} (${kind})`;

/** The one of `names` that an option means, in the table of that name. */
export function chosenProperty(choice: ColumnChoice, names: string[], table: string) {
  const wanted = typeof choice === "string" ? choice : `${choice.table}:${choice.column}`;
  const fits = (name: string) => name.toLowerCase() === wanted.toLowerCase();
  return names.find((name) => fits(name.trim()) || fits(`${table}:${name.trim()}`));
}

/** A data frame writes the id 7 as 7.0. */
export const idIn = ({ properties }: Feature, name: string) =>
  String(properties.get(name) ?? "").replace(/^(-?\d+)\.0$/, "$1");
