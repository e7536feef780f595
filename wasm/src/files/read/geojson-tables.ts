// The tables of a network that was found in lines and points.

import type { Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { type Attributes, attributeTable, fixRoles } from "./attribute-table.js";
import { columnName, isFilled, propertyNames } from "./geojson-ends.js";
import type { Feature, Position } from "./geojson-features.js";
import type { Junction, Link } from "./geojson-network.js";
import type { Space } from "./geojson-space.js";
import { plainNumber } from "./graph-parts.js";

/** Not Shape_Length, which a GIS computes in the file's own units, even if they are degrees. */
const LENGTH = /^(length|len|distance|dist)[\s_([]*(m|km|ft|mi|met(er|re)s|feet|miles)?[)\]]?$/i;

export interface Context {
  file: string;
  options: ImportOptions;
  notes: string[];
  space: Space;
}

export function positionColumns(positions: (Position | undefined)[], { coordinates }: Space) {
  const [x, y] = coordinates === "geographic" ? ["longitude", "latitude"] : ["x", "y"];
  return {
    x: { name: x, cells: positions.map((position) => position?.[0] ?? null) },
    y: { name: y, cells: positions.map((position) => position?.[1] ?? null) },
  };
}

/** A junction has a row for each of its points, so that their demands add up. */
export function nodeTable(junctions: Junction[], { file, notes, space }: Context): Table {
  const rows = junctions.flatMap((junction) =>
    (junction.points.length > 0 ? junction.points : [undefined]).map((point) => ({
      ...junction,
      place: point?.place ?? junction.place,
      properties: point?.properties ?? new Map(),
    })),
  );
  const places = rows.map(({ place }) => place);
  const positions = rows.map(({ position }) => position);
  const table = attributeTable({
    file,
    kind: "nodes",
    structure: {
      id: { name: "node", cells: rows.map(({ id }) => id ?? null) },
      ...(positions.some(Boolean) && positionColumns(positions, space)),
    },
    rows: rows.map(({ properties }) => properties),
    placeOf: (row) => places[row] ?? "",
    notes,
  });
  return { ...table, coordinates: space.coordinates };
}

/** A feature that became several edges shares out its numbers, lest they count more than once. */
function sharedProperties(links: Link[], { options, notes }: Context): Attributes[] {
  const wholes = new Map<Feature, { length: number; count: number }>();
  for (const { feature, length } of links) {
    const whole = wholes.get(feature) ?? { length: 0, count: 0 };
    wholes.set(feature, { length: whole.length + (length ?? 0), count: whole.count + 1 });
  }
  if (wholes.size < links.length) {
    const split = [...wholes.values()].filter(({ count }) => count > 1).length;
    notes.push(
      `Split ${counted(split, "line")} at junctions and points. ` +
        "A line's numeric properties are shared among its edges by length.",
    );
  }
  const codes = new Set(
    options.leaveOutWhere?.map(({ column }) => columnName(column).toLowerCase()),
  );
  return links.map(({ feature, length }) => {
    const whole = wholes.get(feature);
    if (!whole || whole.count === 1) return feature.properties;
    const share = whole.length > 0 ? (length ?? 0) / whole.length : 1 / whole.count;
    return new Map(
      [...feature.properties].map(([name, cell]) => {
        const amount = codes.has(name.toLowerCase()) ? undefined : plainNumber(String(cell));
        return [name, amount === undefined ? cell : amount * share];
      }),
    );
  });
}

function statedLength(features: Feature[], notes: string[]): string | undefined {
  const name = propertyNames(features).find((candidate) => LENGTH.test(candidate));
  if (name === undefined) return undefined;
  const lacking = features.find(({ properties }) => !isFilled(properties.get(name)));
  if (lacking) notes.push(`Did not take lengths from "${name}": ${lacking.place} has none.`);
  return lacking ? undefined : name;
}

export function edgeTable(links: Link[], ends: string[] | undefined, context: Context): Table {
  const { file, options, notes, space } = context;
  const isGeographic = space.coordinates === "geographic";
  const measured = isGeographic ? "measured length (m)" : "measured length";
  const [from = "start node", to = "end node"] = ends ?? [];
  const features = links.map(({ feature }) => feature);
  const places = features.map(({ place }) => place);
  for (const { properties } of features) for (const end of ends ?? []) properties.delete(end);
  const table = attributeTable({
    file,
    kind: "edges",
    structure: {
      from: { name: from, cells: links.map((link) => link.from.id ?? null) },
      to: { name: to, cells: links.map((link) => link.to.id ?? null) },
      length: { name: measured, cells: links.map(({ length }) => length) },
    },
    rows: sharedProperties(links, context),
    placeOf: (row) => places[row] ?? "",
    notes,
  });
  if (options.length !== undefined) return table;
  const stated = statedLength(features, notes);
  if (stated) fixRoles(table, { length: stated });
  const how = isGeographic ? "in metres along great circles" : "in the units of the coordinates";
  notes.push(
    stated
      ? `Took lengths from the property "${stated}". To use the geometry, choose "${measured}".`
      : `Measured the lines ${how}.`,
  );
  return table;
}
