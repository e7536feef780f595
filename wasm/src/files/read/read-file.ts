import { TrunklineError } from "../../error.js";
import { adoptInstance } from "../../instance/parse.js";
import type { Instance } from "../../instance/types.js";
import { isRecord } from "../../instance/wording.js";
import { checkBytes, checkCount } from "../shared/limits.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { flatten, recordTable } from "./attribute-table.js";
import { isCytoscape, readCytoscape } from "./cytoscape.js";
import { type DecodedText, decodeText } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { declaredCrs, type GatheredFile } from "./gather.js";
import { readGeoJson } from "./geojson.js";
import { readGraphml } from "./graphml.js";
import { isInstance } from "./instance-json.js";
import { parseJson } from "./json-syntax.js";
import { readNewick } from "./newick.js";
import { readNexus } from "./nexus.js";
import { readNodeLink } from "./node-link.js";
import { isPandapower } from "./pandapower/frames.js";
import { readPandapower } from "./pandapower/grid.js";
import { recogniseBytes, recogniseText } from "./recognise.js";
import { readPace, readSteinLib } from "./steinlib.js";
import { readTntp } from "./tntp.js";
import { unreadable } from "./unreadable.js";

type Contents = Reading | { instance: Instance };

const GEOJSON_TYPE =
  /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

function readInstance(json: Record<string, unknown>, name: string): Contents {
  if (Array.isArray(json.nodes)) checkCount(name, json.nodes.length, "nodes");
  try {
    return { instance: adoptInstance(json).instance };
  } catch (error) {
    if (!(error instanceof TrunklineError)) throw error;
    throw new TrunklineError(error.code, `${name}: ${error.message}`, { path: error.path });
  }
}

/** A list of objects is a table, as pandas and R write one. */
function readRecords(records: unknown[], name: string): Reading {
  checkCount(name, records.length, "rows");
  const notes: string[] = [];
  const placeOf = (row: number) => `item ${row + 1}`;
  const table = recordTable(name, records.map(flatten), placeOf, notes);
  return { format: "JSON records", tables: [table], notes };
}

function readJson({ text, notes }: DecodedText, name: string, options: ImportOptions): Contents {
  const json = parseJson(text, name, notes);
  if (isCytoscape(json)) return readCytoscape(json, name);
  if (Array.isArray(json) && json.length > 0 && json.every(isRecord))
    return readRecords(json, name);
  if (!isRecord(json)) {
    throw unreadable(
      name,
      "it is a JSON list, but not of rows, nor an instance, node-link JSON or GeoJSON.",
    );
  }
  const type = typeof json.type === "string" ? json.type : "";
  if (type === "Topology") throw unreadable(name, "it is TopoJSON. Save it as GeoJSON.");
  if (GEOJSON_TYPE.test(type)) return readGeoJson(json, name, options);
  if (isPandapower(json)) return readPandapower(json, name);
  return isInstance(json) ? readInstance(json, name) : readNodeLink(json, name, options);
}

function readText(decoded: DecodedText, name: string, options: ImportOptions): Contents {
  switch (recogniseText(name, decoded.text)) {
    case "json":
      return readJson(decoded, name, options);
    case "graphml":
      return readGraphml(decoded.text, name, options);
    case "newick":
      return readNewick(decoded.text, name, options);
    case "nexus":
      return readNexus(decoded.text, name, options);
    case "steinlib":
      return readSteinLib(decoded.text, name);
    case "pace":
      return readPace(decoded.text, name);
    case "tntp":
      return readTntp(decoded.text, name);
    case "table":
      return readDelimited(decoded, name, options);
  }
}

/** Each reader brings a library that is loaded only now. */
async function readBinary(file: GatheredFile, bytes: Uint8Array, options: ImportOptions) {
  const { name, sides } = file;
  switch (sides?.has("dbf") ? "shapefile" : recogniseBytes(name, bytes)) {
    case "zip":
      return (await import("./workbook.js")).readWorkbook(bytes, name, options);
    case "shapefile":
      return (await import("./shapefile.js")).readShapefile(file, options);
    case "dbase":
      return (await import("./shapefile.js")).readLoneDbase(file, options);
    case "sqlite":
      return (await import("./geopackage.js")).readGeoPackage(bytes, name, options);
    case "text":
      return undefined;
  }
}

/** GDAL writes a table's reference system into a .prj beside it. */
function withCrs<Read extends Contents>(contents: Read, file: GatheredFile): Read {
  const crs = declaredCrs(file);
  if (crs && "tables" in contents) for (const table of contents.tables) table.crs ??= crs;
  return contents;
}

/** Reads a file in the format that its content shows. Throws a `TrunklineError` if it cannot. */
export async function readFile(
  file: GatheredFile,
  options: ImportOptions = {},
): Promise<Contents & { notes: string[] }> {
  const { name, content } = file;
  checkBytes(name, content.length);
  const binary = typeof content !== "string" && (await readBinary(file, content, options));
  if (binary) return withCrs(binary, file);
  const decoded = decodeText(file, options.encoding);
  const contents = withCrs(readText(decoded, name, options), file);
  return { ...contents, notes: [...decoded.notes, ...("notes" in contents ? contents.notes : [])] };
}
