// Turns items that each have attributes of their own into a table.

import { isRecord } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import type { Cell, Column, FixedRoles, Table } from "../shared/table.js";
import { counted } from "../shared/wording.js";
import { uniqueNamer } from "./graph-parts.js";

export type Attributes = Map<string, Cell>;

/** Or else items that all differ in their attributes would take quadratic memory. */
const MOST_ATTRIBUTES = 100;
const MOST_NESTING = 3;
/** Members under which libraries keep an item's attributes. */
const WRAPPERS = new Set(["data", "attributes", "properties", "metadata"]);

/** Nested objects give names such as "load.kw". Lists are left out. */
export function flatten(item: unknown): Attributes {
  const attributes: Attributes = new Map();
  const visit = (record: Record<string, unknown>, prefix: string, depth: number) => {
    for (const key of Object.keys(record)) {
      const value = record[key];
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
        if (depth > 1 && attributes.has(prefix + key)) continue;
        attributes.set(prefix + key, typeof value === "boolean" ? String(value) : value);
      } else if (isRecord(value) && depth < MOST_NESTING) {
        visit(value, WRAPPERS.has(key) ? prefix : `${prefix}${key}.`, depth + 1);
      }
    }
  };
  if (isRecord(item)) visit(item, "", 1);
  return attributes;
}

interface TableParts {
  file: string;
  kind: "nodes" | "edges";
  /** The columns that come from the format's structure. They keep their names. */
  structure: Partial<Record<keyof FixedRoles, Column>>;
  rows: Attributes[];
  /** For rows that lack an attribute. */
  defaults?: Attributes;
  placeOf(row: number): string;
  /** Added to. */
  notes: string[];
}

function commonestNames({ file, kind, rows, defaults, notes }: TableParts): string[] {
  const counts = new Map<string, number>();
  for (const row of rows) {
    for (const name of row.keys()) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  for (const name of defaults?.keys() ?? []) counts.set(name, rows.length);
  if (counts.size <= MOST_ATTRIBUTES) return [...counts.keys()];
  const dropped = counted(counts.size - MOST_ATTRIBUTES, "attribute");
  notes.push(`Of the ${kind} in ${file}, the rarest ${dropped} went unread.`);
  const ranked = [...counts].sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, MOST_ATTRIBUTES).map(([name]) => name);
}

export function attributeTable(parts: TableParts): Table {
  const { file, kind, structure, rows, defaults, placeOf } = parts;
  const columns = Object.values(structure);
  const unique = uniqueNamer(columns.map(({ name }) => name));
  const names = commonestNames(parts);
  checkCount(file, names.length * rows.length, "cells");
  for (const name of names) {
    const fallback = defaults?.get(name) ?? null;
    const cells = rows.map((row) => row.get(name) ?? fallback);
    columns.push({ name: unique(name.trim() || "unnamed"), cells });
  }
  const fixed = Object.fromEntries(Object.entries(structure).map(([role, c]) => [role, c.name]));
  return { name: `${file} (${kind})`, kind, columns, hasHeader: true, fixed, placeOf };
}

/** A table of records that may be nodes or edges. */
export function recordTable(
  name: string,
  rows: Attributes[],
  placeOf: Table["placeOf"],
  notes: string[],
): Table {
  const table = attributeTable({ file: name, kind: "edges", structure: {}, rows, placeOf, notes });
  return { ...table, name, kind: undefined };
}

/** Gives each role to the column of that name, where the table has one. */
export function fixRoles(table: Table, roles: FixedRoles): void {
  const present = Object.entries(roles).filter(([, column]) =>
    table.columns.some(({ name }) => name === column),
  );
  Object.assign(table.fixed, Object.fromEntries(present));
}
