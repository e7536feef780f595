// Shapefiles (Esri's technical description, 1998). shpjs reads each shape; it would stop without a
// word at a record that is cut short, and knows no index, so the records are found and checked here.

import { parseShp } from "shpjs";
import { checkCount } from "../shared/limits.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions, SourceFile } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { recordTable } from "./attribute-table.js";
import { readDbase } from "./dbase.js";
import { bytesOf } from "./decode.js";
import { declaredCrs, type GatheredFile } from "./gather.js";
import { featureOf } from "./geometry.js";
import { faultAt } from "./graph-parts.js";
import { unreadable } from "./unreadable.js";

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const TYPE_OFFSET = 32;
const [NULL_SHAPE, LINES, POLYGON] = [0, 3, 5];
/** Points, lines, polygons and multipoints; plain, with Z, and with M. */
const SHAPE_TYPES = [1, 3, 5, 8, 11, 13, 15, 18, 21, 23, 25, 28];
/** Holes are matched to their outer rings in quadratic time. */
const MOST_RINGS = 10_000;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const damaged = (name: string, how: string) =>
  unreadable(name, `it is a damaged shapefile: ${how}.`);

/** Each with its header. Editing leaves dead records in a file, which only the index tells apart. */
function recordsOf(shp: SourceFile, index: SourceFile | undefined): Uint8Array[] {
  const bytes = bytesOf(shp);
  const view = viewOf(bytes);
  const end = bytes.length < HEADER_BYTES ? Infinity : 2 * view.getUint32(24);
  if (end > bytes.length) throw damaged(shp.name, "it is cut short");
  if (view.getUint32(0) !== FILE_CODE) throw damaged(shp.name, "its header is wrong");
  const records: Uint8Array[] = [];
  let total = 0;
  const add = (at: number) => {
    const size = at + 8 <= bytes.length ? 8 + 2 * view.getUint32(at + 4) : Infinity;
    total += size;
    if (at < HEADER_BYTES || at + size > bytes.length || total > bytes.length) {
      const fit = index ? `it or ${index.name}` : "it";
      throw damaged(shp.name, `record ${records.length + 1} does not fit ${fit}`);
    }
    checkCount(shp.name, records.push(bytes.subarray(at, at + size)), "rows");
    return size;
  };
  if (index) {
    const offsets = viewOf(bytesOf(index));
    for (let at = HEADER_BYTES; at + 8 <= offsets.byteLength; at += 8)
      add(2 * offsets.getUint32(at));
  } else {
    for (let at = HEADER_BYTES; at < end; ) at += add(at);
  }
  return records;
}

/** Parts that overlap would be read many times over. */
function checkParts(record: DataView, type: number): void {
  const [parts, points] = [record.getUint32(44, true), record.getUint32(48, true)];
  if (type === POLYGON && parts > MOST_RINGS) throw new RangeError();
  for (let part = 0, last = 0; part < parts; part++) {
    const first = record.getUint32(52 + 4 * part, true);
    if (first < last || first > points) throw new RangeError();
    last = first;
  }
}

function geometryOf(record: Uint8Array, file: string, place: string): unknown {
  const view = viewOf(record);
  const type = record.length < 12 ? NULL_SHAPE : view.getUint32(8, true);
  if (type === NULL_SHAPE) return null;
  if (!SHAPE_TYPES.includes(type)) {
    throw faultAt(file, place, `the shape has type ${type}, which is no point, line or polygon.`);
  }
  // Z and M follow all x and y, so the plain type reads just what is needed.
  const plainType = type % 10;
  const alone = new Uint8Array(HEADER_BYTES + record.length);
  alone[TYPE_OFFSET] = plainType;
  alone.set(record, HEADER_BYTES);
  try {
    if (plainType === LINES || plainType === POLYGON) checkParts(view, plainType);
    return parseShp(alone)[0];
  } catch {
    throw faultAt(file, place, "the shape is damaged, or has too many rings.");
  }
}

export function readShapefile(file: GatheredFile, { encoding }: ImportOptions): Reading {
  const { name, sides } = file;
  const records = recordsOf(file, sides?.get("shx"));
  const table = sides?.get("dbf");
  if (!table) {
    const stem = name.replace(/\.shp$/i, "");
    const also = sides?.has("prj") ? "" : `, and ${stem}.prj if there is one`;
    throw unreadable(
      name,
      `a shapefile comes in parts. Add ${stem}.dbf, which has its attributes${also}.`,
    );
  }
  const notes: string[] = [];
  const rows = readDbase(table, sides?.get("cpg"), encoding, notes);
  if (rows.length !== records.length) {
    const counts = `${counted(records.length, "shape")}, but ${table.name} has ${counted(rows.length, "record")}`;
    throw unreadable(name, `it has ${counts}. Its parts are damaged, or not of one shapefile.`);
  }
  const features = records.flatMap((record, at) => {
    const [properties, place] = [rows[at], `feature ${at + 1}`];
    return properties ? featureOf(geometryOf(record, name, place), properties, name, place) : [];
  });
  const deleted = rows.length - features.length;
  if (deleted > 0) notes.push(`Skipped ${counted(deleted, "deleted record")} in ${name}.`);
  return {
    format: "Shapefile",
    tables: [],
    layers: [{ name, features, crs: declaredCrs(file) }],
    notes,
  };
}

/** A .dbf with no .shp. */
export function readLoneDbase(file: GatheredFile, { encoding }: ImportOptions): Reading {
  const notes: string[] = [];
  const records = readDbase(file, file.sides?.get("cpg"), encoding, notes);
  const numbers = records.flatMap((record, at) => (record ? at + 1 : []));
  const rows = records.filter((record) => record !== undefined);
  const table = recordTable(file.name, rows, (row) => `record ${numbers[row]}`, notes);
  notes.push(`${file.name} is read as a plain table. If it is part of a shapefile, add its .shp.`);
  return { format: "dBase table", tables: [table], notes };
}
