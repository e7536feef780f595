// GeoJSON (RFC 7946), with the `crs` member of the 2008 specification.

import { TrunklineError } from "../../error.js";
import type { Instance } from "../../instance/types.js";
import { isRecord, quote } from "../../instance/wording.js";
import { coordinatesOfCrs } from "../crs/kind.js";
import type { Feature, Layer } from "../shared/layer.js";
import { checkCount } from "../shared/limits.js";
import type { Reading, Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { PROBLEM_KEY } from "../write/problem.js";
import { attributeTable, flatten } from "./attribute-table.js";
import { featureOf } from "./geometry.js";
import { faultAt } from "./graph-parts.js";
import { readOwnExport } from "./own-export.js";
import { isOffGlobe, positionColumns, positionsOf } from "./positions.js";

function crsName(crs: unknown): string | undefined {
  if (typeof crs === "string") return crs;
  if (!isRecord(crs) || !isRecord(crs.properties)) return undefined;
  const { name, code } = crs.properties;
  if (typeof name === "string") return name;
  return typeof code === "number" ? `EPSG:${code}` : undefined;
}

/** Adds to `nullNames` the properties that some feature has as null. */
function featuresOf(json: unknown, file: string, nullNames: Set<string>): Feature[] {
  const isCollection = isRecord(json) && (json.type === "FeatureCollection" || "features" in json);
  const items = isCollection ? json.features : [json].flat();
  if (!Array.isArray(items)) throw faultAt(file, '"features"', "this must be a list.");
  checkCount(file, items.length, "rows");
  return items.map((item: unknown, index) => {
    const place = `feature ${index + 1}`;
    if (!isRecord(item))
      throw faultAt(file, place, `this must be an object, but is ${quote(item)}.`);
    const properties = flatten(item.properties);
    const written = isRecord(item.properties) ? item.properties : {};
    for (const name in written) if (written[name] === null) nullNames.add(name);
    const { id } = item;
    if (!properties.has("id") && (typeof id === "string" || typeof id === "number")) {
      properties.set("id", id);
    }
    const geometry = item.type === "Feature" || "geometry" in item ? item.geometry : item;
    return featureOf(geometry, properties, file, place);
  });
}

/** Our own export lists its nodes and edges, which may share a position or have none. */
function readOwn(packed: unknown, { name: file, features, crs }: Layer, options: ImportOptions) {
  const marked = (part: string) => features.filter((f) => f.properties.get(PROBLEM_KEY) === part);
  const [nodes, edges] = [marked("node"), marked("edge")];
  const positions = nodes.map(({ points }) => points[0]);
  const isLarge = positions.some((position) => position && isOffGlobe(position));
  const coordinates =
    options.coordinates ?? coordinatesOfCrs(crs) ?? (isLarge ? "planar" : "geographic");
  const tableOf = (kind: "nodes" | "edges", rows: Feature[], structure = {}): Table =>
    attributeTable({
      file,
      kind,
      structure,
      rows: rows.map(({ properties }) => properties),
      placeOf: (row) => rows[row]?.place ?? "",
      notes: [],
    });
  const placed = () => tableOf("nodes", nodes, positionColumns(positions, coordinates));
  return readOwnExport(
    {
      file,
      format: "GeoJSON",
      packed,
      nodes: positions.some(Boolean) ? { ...placed(), coordinates, crs } : tableOf("nodes", nodes),
      edges: {
        ...tableOf("edges", edges),
        courses: edges.map(({ lines }) => (lines.length === 1 ? lines[0] : undefined)),
      },
    },
    options,
  );
}

export function readGeoJson(
  json: unknown,
  file: string,
  options: ImportOptions = {},
): Reading | { instance: Instance } {
  const nullNames = new Set<string>();
  const features = featuresOf(json, file, nullNames).filter(
    ({ properties }) => properties.get(PROBLEM_KEY) !== "facility",
  );
  const { name, crs, [PROBLEM_KEY]: packed } = isRecord(json) ? json : {};
  const layer = { name: file, features, crs: crsName(crs), presumesDegrees: true, nullNames };
  if (packed !== undefined && features.every(({ properties }) => properties.has(PROBLEM_KEY))) {
    return readOwn(packed, layer, options);
  }
  if (positionsOf(features).next().done) {
    throw new TrunklineError("invalid-input", `${file} holds no lines and no points.`);
  }
  return {
    format: "GeoJSON",
    tables: [],
    layers: [layer],
    notes: packed === undefined ? [] : ["Features were added, so only the network was read."],
    ...(typeof name === "string" && name !== "" && { title: name }),
  };
}
