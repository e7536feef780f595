import { TrunklineError } from "../../error.js";
import type { Instance } from "../../instance/types.js";
import { isRecord } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import type { Reading, Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { PROBLEM_KEY } from "../write/problem.js";
import { attributeTable } from "./attribute-table.js";
import { columnName, endProperties, isFilled, propertyNames } from "./geojson-ends.js";
import { type Feature, featuresOf } from "./geojson-features.js";
import { type Junction, LineNetwork } from "./geojson-network.js";
import { spaceOf } from "./geojson-space.js";
import { type Context, edgeTable, nodeTable, positionColumns } from "./geojson-tables.js";
import { uniqueNamer } from "./graph-parts.js";
import { readOwnExport } from "./own-export.js";

const ID_NAMES = [/^(node|bus|junction)[ _]?(id|name)?$/i, /^(osm)?id$/i, /^name$/i];

function idProperties(points: Feature[], options: ImportOptions): string[] {
  const names = propertyNames(points);
  const chosen = options.id?.map(columnName).filter((name) => names.includes(name)) ?? [];
  return [...chosen, ...ID_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name)))];
}

/** Returns the points that name no node. */
function attachByIds(network: LineNetwork, points: Feature[], context: Context): Feature[] {
  const junctionOf = ({ properties }: Feature, name: string) =>
    network.byId.get(String(properties.get(name)));
  const name = idProperties(points, context.options).find((candidate) => {
    const named = points.filter((point) => junctionOf(point, candidate));
    // A plain "id" may be a row number that only happens to be a node's too.
    const agreeing = named.filter((point) => {
      const [position, drawn] = [junctionOf(point, candidate)?.position, point.points[0]];
      const { keyOf } = context.space;
      return !position || !drawn || keyOf(position) === keyOf(drawn);
    });
    const isDeliberate = !/^id$/i.test(candidate) || context.options.id !== undefined;
    return named.length > 0 && (isDeliberate || 2 * agreeing.length > named.length);
  });
  if (name === undefined) return points;
  context.notes.push(`Matched points to nodes by their property "${name}".`);
  return points.filter((point) => {
    const junction = junctionOf(point, name);
    if (!junction) return true;
    junction.points.push(point);
    junction.position ??= point.points[0];
    return false;
  });
}

function attachByPosition(network: LineNetwork, points: Feature[], { notes, space }: Context) {
  const moves = network.attach(points);
  const moved = moves.filter((move) => move > 0);
  if (moved.length === 0) return;
  const furthest = moved.reduce((a, b) => Math.max(a, b));
  const distance = `${Number(furthest.toPrecision(3))}${space.coordinates === "geographic" ? " m" : ""}`;
  notes.push(
    `Moved ${counted(moved.length, "point")} lying off the lines to the nearest place on a line, ` +
      `by at most ${distance} (${points[moves.indexOf(furthest)]?.place}). That way adds no length.`,
  );
}

/** A junction is called after its point if it has one, and is otherwise numbered. */
function nameJunctions(junctions: Junction[], names: string[]): void {
  const wanted = junctions.map(({ id, points: [point] }) => {
    const name = names.map((property) => point?.properties.get(property)).find(isFilled);
    return id ?? name?.toString();
  });
  const unique = uniqueNamer(junctions.flatMap(({ id }) => id ?? []));
  junctions.forEach((junction, i) => {
    if (wanted[i] !== undefined) junction.id ??= unique(wanted[i]);
  });
  junctions.forEach((junction, i) => {
    junction.id ??= unique(`n${i + 1}`);
  });
}

function networkTables(features: Feature[], context: Context): Table[] {
  const { file, options, notes, space } = context;
  const ends = endProperties(
    features.filter(({ lines }) => lines.length > 0),
    options,
    notes,
  );
  const isEdge = ({ lines, points, properties }: Feature) =>
    lines.length > 0 || (points.length === 0 && ends?.every((e) => isFilled(properties.get(e))));
  const lines = features.filter(isEdge);
  const points = features.filter((feature) => feature.points.length > 0 && !isEdge(feature));
  const skipped = features.length - lines.length - points.length;
  if (skipped > 0) notes.push(`Skipped ${counted(skipped, "feature")} with no line or point.`);

  const network = new LineNetwork(space);
  if (ends) network.joinByIds(lines, ends);
  else network.joinByPosition(lines);
  notes.push(
    ends
      ? `Joined the lines by their properties "${ends[0]}" and "${ends[1]}".`
      : "Joined the lines where one ends on a vertex of another.",
  );
  checkCount(file, network.junctions.length, "nodes");
  attachByPosition(network, ends ? attachByIds(network, points, context) : points, context);
  nameJunctions(network.junctions, idProperties(points, options));
  return [edgeTable(network.links(), ends, context), nodeTable(network.junctions, context)];
}

/** One row for each feature, with the roles of its properties left open. */
function plainTable(kind: "nodes" | "edges", features: Feature[], context: Context): Table {
  const positions = features.map(({ points }) => points[0]);
  const isPlaced = kind === "nodes" && positions.some(Boolean);
  const table = attributeTable({
    ...context,
    kind,
    structure: isPlaced ? positionColumns(positions, context.space) : {},
    rows: features.map(({ properties }) => properties),
    placeOf: (row) => features[row]?.place ?? "",
  });
  return isPlaced ? { ...table, coordinates: context.space.coordinates } : table;
}

/** Our own export lists its nodes and edges, which may share a position or have none. */
function readOwn(packed: unknown, features: Feature[], context: Context) {
  const marked = (part: string) => features.filter((f) => f.properties.get(PROBLEM_KEY) === part);
  const nodes = plainTable("nodes", marked("node"), context);
  const edges = plainTable("edges", marked("edge"), context);
  const { file, options } = context;
  return readOwnExport({ file, format: "GeoJSON", packed, nodes, edges }, options);
}

export function readGeoJson(
  json: unknown,
  file: string,
  options: ImportOptions = {},
): Reading | { instance: Instance } {
  const features = featuresOf(json, file).filter(
    ({ properties }) => properties.get(PROBLEM_KEY) !== "facility",
  );
  checkCount(file, features.length, "rows");
  const notes: string[] = [];
  const context = {
    file,
    options,
    notes,
    space: spaceOf(json, features, { file, options, notes }),
  };
  const { name, [PROBLEM_KEY]: packed } = isRecord(json) ? json : {};
  if (packed !== undefined && features.every(({ properties }) => properties.has(PROBLEM_KEY))) {
    return readOwn(packed, features, context);
  }
  if (packed !== undefined) notes.push("Features were added, so only the network was read.");

  const points = features.filter((feature) => feature.points.length > 0);
  const hasLines = features.some(({ lines }) => lines.length > 0);
  if (!hasLines && points.length === 0) {
    throw new TrunklineError("invalid-input", `${file} holds no lines and no points.`);
  }
  const scattered = points.filter((feature) => feature.points.length > 1).length;
  if (scattered > 0)
    notes.push(`Used only the first point of ${counted(scattered, "MultiPoint")}.`);
  return {
    format: "GeoJSON",
    tables: hasLines ? networkTables(features, context) : [plainTable("nodes", points, context)],
    notes,
    ...(typeof name === "string" && name !== "" && { title: name }),
  };
}
