// The tables of nodes that layers become.

import { axisScore } from "../columns/names.js";
import { attributeTable } from "../read/attribute-table.js";
import { uniqueNamer } from "../read/graph-parts.js";
import { positionColumns } from "../read/positions.js";
import { type ImportState, note } from "../shared/import-state.js";
import type { Feature } from "../shared/layer.js";
import type { Column, FixedRoles, Table } from "../shared/table.js";
import { idProperties } from "./match.js";
import { centreOf, ONE_EACH, type Site, type SiteLayer } from "./sites.js";
import { isFilled, type Source, tableNameOf } from "./source.js";
import { type Frame, spaceOf } from "./space.js";
import type { Junction, LineNetwork } from "./strands.js";

export interface Row {
  place: string;
  properties: Feature["properties"];
  /** Of the properties' amounts, if the feature has several rows. */
  share?: number;
}

export function tableOf(
  state: ImportState,
  source: Source,
  kind: "nodes" | "edges",
  structure: Partial<Record<keyof FixedRoles, Column>>,
  rows: Row[],
): Table {
  const notes: string[] = [];
  const places = rows.map(({ place }) => place);
  const table = attributeTable({
    file: source.name,
    kind,
    structure,
    rows: rows.map(({ properties }) => properties),
    placeOf: (row) => places[row] ?? "",
    notes,
  });
  for (const sentence of notes) note(state, sentence);
  const shares = rows.map(({ share = 1 }) => share);
  if (shares.some((share) => share !== 1)) {
    for (const column of table.columns.slice(Object.keys(structure).length)) column.shares = shares;
  }
  return { ...table, name: tableNameOf(source, kind), delimiter: source.table?.delimiter };
}

/** A junction is called after its first point if that has a name, and is otherwise numbered. */
export function nameJunctions(state: ImportState, network: LineNetwork, layers: SiteLayer[]): void {
  const unique = uniqueNamer(network.byId.keys());
  for (const layer of layers) {
    const { chosen, usual } = idProperties(state, layer);
    for (const { feature, junction } of layer.sites) {
      const name = [...chosen, ...usual].map((key) => feature.properties.get(key)).find(isFilled);
      if (junction && name !== undefined) junction.id ??= unique(String(name));
    }
  }
  network.junctions.forEach((junction, i) => {
    junction.id ??= unique(`n${i + 1}`);
  });
}

/** A row for each site, so that the demands at a junction add up. */
function siteTable(state: ImportState, layer: SiteLayer, rows: (Site | Junction)[], frame?: Frame) {
  const junctions = rows.map((row) => ("feature" in row ? row.junction : row));
  const positions = junctions.map((junction) => junction?.position);
  const structure = {
    id: { name: "node", cells: junctions.map((junction) => junction?.id ?? null) },
    ...(frame && positions.some(Boolean) && positionColumns(positions, frame.coordinates)),
  };
  const table = tableOf(
    state,
    layer.source,
    "nodes",
    structure,
    rows.map((row) =>
      "feature" in row ? { ...row.feature, share: row.share } : { ...row, properties: new Map() },
    ),
  );
  // A site's own coordinates have served, and must not pass for those of its node.
  const isAxis = (name: string) => axisScore(name, "x") + axisScore(name, "y") > 0;
  const needed = [...Object.values(table.fixed), ...layer.demand];
  table.columns = table.columns.filter(({ name }) => needed.includes(name) || !isAxis(name));
  if (layer.isCounted) {
    const cells = rows.map((row) => ("feature" in row ? row.share : 0));
    table.columns.push({ name: ONE_EACH, cells });
  }
  return table;
}

/** Lists and places all junctions, beside the sites of `layer`. */
export function junctionTable(state: ImportState, network: LineNetwork, layer: SiteLayer): Table {
  const rowsAt = new Map(network.junctions.map((junction): [Junction, Site[]] => [junction, []]));
  for (const site of layer.sites) if (site.junction) rowsAt.get(site.junction)?.push(site);
  const rows = [...rowsAt].flatMap(([junction, sites]): (Site | Junction)[] =>
    sites.length > 0 ? sites : [junction],
  );
  const { coordinates, crs } = network.space;
  return { ...siteTable(state, layer, rows, network.space), coordinates, crs };
}

export const attachedTable = (state: ImportState, layer: SiteLayer) =>
  siteTable(state, layer, layer.sites);

/** Where there are no lines to attach them to, features are nodes that name themselves. */
export function looseTable(state: ImportState, source: Source, frame: Frame): Table {
  const space = spaceOf(frame, source.features);
  const positionOf = ({ points, polygons }: Feature) => points[0] ?? centreOf(polygons, space);
  const rows = source.features.filter(
    (feature) => positionOf(feature) || feature.properties.size > 0,
  );
  const table = tableOf(
    state,
    source,
    "nodes",
    positionColumns(rows.map(positionOf), frame.coordinates),
    rows,
  );
  const { coordinates, crs } = frame;
  return { ...table, coordinates, crs, ...(source.table && { kind: source.table.kind }) };
}
