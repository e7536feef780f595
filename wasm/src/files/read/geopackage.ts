// GeoPackage (OGC 12-128), an SQLite database with a table for each layer.

import initSqlJs, { type Database, type Value } from "sql.js/dist/sql-wasm-inline.js";
import { messageOf, TrunklineError } from "../../error.js";
import { coordinatesOfCrs } from "../crs/kind.js";
import type { Layer } from "../shared/layer.js";
import { checkBytes, checkCount, MOST_UNPACKED_BYTES } from "../shared/limits.js";
import type { Cell, Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { type Attributes, recordTable } from "./attribute-table.js";
import { featureOf } from "./geometry.js";
import { faultAt } from "./graph-parts.js";
import { shapeConverter } from "./shapes.js";
import { unreadable } from "./unreadable.js";
import { parseWkb } from "./wkb.js";

type Row = Map<string, Value>;

/** By the code in a geometry's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
/** QGIS keeps its styles among the layers. */
const NO_DATA = /^(layer_styles|qgis_projects)$/;

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** Reads stored tables and columns only: a view or a computed column is a program that may never end. */
function storedTables(database: Database, file: string) {
  let bytesRead = 0;
  function* query(sql: string, name: string): Generator<Row> {
    const statement = database.prepare(sql);
    const columns = statement.getColumnNames();
    for (let count = 1; statement.step(); count++) {
      checkCount(name, count, "rows");
      checkCount(name, count * columns.length, "cells");
      const values = statement.get(null, { useBigInt: true });
      for (const value of values) {
        bytesRead +=
          typeof value === "string" || value instanceof Uint8Array ? value.length + 1 : 1;
      }
      checkBytes(`${file}, once unpacked,`, bytesRead, MOST_UNPACKED_BYTES);
      yield new Map(columns.map((column, at) => [column, values[at] ?? null]));
    }
  }
  const textsOf = (sql: string) => Array.from(query(sql, file), (row) => String(row.get("name")));
  const tables = textsOf("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0");
  const names = new Set(tables.map((table) => table.toLowerCase()));
  const has = (table: string) => names.has(table.toLowerCase());
  return {
    has,
    rowsOf(table: string, name = file): Iterable<Row> {
      if (!has(table)) return [];
      const columns = textsOf(`PRAGMA table_info(${quoted(table)})`).map(quoted);
      return query(`SELECT ${columns.join()} FROM ${quoted(table)} NOT INDEXED`, name);
    },
  };
}

/** The systems -1 and 0, and GDAL's 99999, stand for none, whatever the coordinates are. */
function crsOf(system: Row | undefined): string | undefined {
  const text = (column: string) => String(system?.get(column) ?? "undefined");
  if (!system || Number(text("srs_id")) <= 0 || /^undefined/i.test(text("srs_name")))
    return undefined;
  const code = `${text("organization").toUpperCase()}:${text("organization_coordsys_id")}`;
  if (coordinatesOfCrs(code)) return code;
  return [text("definition"), text("definition_12_063")].find((wkt) => wkt !== "undefined") ?? code;
}

function shapeOf(blob: Value) {
  const isGeometry = blob instanceof Uint8Array && blob[0] === 0x47 && blob[1] === 0x50;
  const envelope = isGeometry ? ENVELOPE_BYTES[((blob[3] ?? 0) >> 1) & 7] : undefined;
  if (!isGeometry || envelope === undefined) throw new Error("the geometry is damaged.");
  return parseWkb(blob.subarray(8 + envelope)).shape;
}

function cellOf(value: Exclude<Value, Uint8Array>): Cell {
  if (typeof value === "string") return value.trim() || null;
  if (value === null) return null;
  const isExact =
    typeof value === "bigint" ? Number.isSafeInteger(Number(value)) : Number.isFinite(value);
  return isExact ? Number(value) : String(value);
}

function readLayers(database: Database, file: string, options: ImportOptions): Reading {
  const { has, rowsOf } = storedTables(database, file);
  if (!has("gpkg_contents")) {
    throw unreadable(
      file,
      "it is an SQLite database, but no GeoPackage. Save it as one, or as CSV.",
    );
  }
  const indexed = (table: string, key: string) =>
    new Map(Array.from(rowsOf(table), (row) => [String(row.get(key)), row]));
  const geometryColumns = indexed("gpkg_geometry_columns", "table_name");
  const systems = indexed("gpkg_spatial_ref_sys", "srs_id");
  const notes: string[] = [];
  const contents = [...indexed("gpkg_contents", "table_name")].flatMap(([table, row]) => {
    if (NO_DATA.test(table)) return [];
    if (has(table) && /^(features|attributes|aspatial)$/.test(String(row.get("data_type"))))
      return table;
    notes.push(`Skipped "${table}" in ${file}, which is a raster or a view.`);
    return [];
  });

  // The row number "fid" would pass for an id or an amount, so it is read only when it is asked for.
  const wantsFid = options.id?.some((id) =>
    /(^|:)fid$/i.test(typeof id === "string" ? id : id.column),
  );
  const attributesOf = (row: Row): Attributes => {
    const attributes: Attributes = new Map();
    for (const [column, value] of row) {
      if (value instanceof Uint8Array || (/^fid$/i.test(column) && !wantsFid)) continue;
      attributes.set(column, cellOf(value));
    }
    return attributes;
  };
  const convert = shapeConverter();
  const featureIn = (row: Row, column: string, name: string, place: string) => {
    const blob = row.get(column) ?? null;
    row.delete(column);
    let geometry: object | null;
    try {
      geometry = blob === null ? null : convert(shapeOf(blob));
    } catch (error) {
      throw faultAt(name, place, messageOf(error));
    }
    return featureOf(geometry, attributesOf(row), name, place);
  };

  const layers: Layer[] = [];
  const tables: Reading["tables"] = [];
  for (const table of contents) {
    const name = contents.length > 1 ? `${file} (${table})` : file;
    const geometry = geometryColumns.get(table);
    const rows = [...rowsOf(table, name)];
    if (rows.length === 0) {
      notes.push(`Skipped "${table}" in ${file}, which is empty.`);
    } else if (geometry) {
      const wanted = String(geometry.get("column_name")).toLowerCase();
      const column = [...(rows[0]?.keys() ?? [])].find((key) => key.toLowerCase() === wanted) ?? "";
      const features = rows.map((row, at) => featureIn(row, column, name, `feature ${at + 1}`));
      layers.push({ name, features, crs: crsOf(systems.get(String(geometry.get("srs_id")))) });
    } else {
      tables.push(recordTable(name, rows.map(attributesOf), (row) => `row ${row + 1}`, notes));
    }
  }
  if (layers.length + tables.length > 0) return { format: "GeoPackage", tables, layers, notes };
  throw unreadable(file, "it holds no features and no tables. Rasters and views are not read.");
}

export async function readGeoPackage(
  bytes: Uint8Array,
  name: string,
  options: ImportOptions,
): Promise<Reading> {
  const { Database } = await initSqlJs();
  let database: Database | undefined;
  try {
    // sql.js works in the very array that it is given.
    database = new Database(new Uint8Array(bytes));
    return readLayers(database, name, options);
  } catch (error) {
    if (error instanceof TrunklineError) throw error;
    throw unreadable(name, `it is a damaged GeoPackage (${messageOf(error)}).`, error);
  } finally {
    database?.close();
  }
}
