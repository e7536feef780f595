// The tables of edges that layers of lines become.

import { quote } from "../../instance/wording.js";
import { fixRoles } from "../read/attribute-table.js";
import { plainNumber } from "../read/graph-parts.js";
import { type ImportState, note } from "../shared/import-state.js";
import type { Feature } from "../shared/layer.js";
import type { Table } from "../shared/table.js";
import { counted } from "../shared/wording.js";
import { isEdge } from "./lines.js";
import { demandProperties, hasDemand } from "./sites.js";
import { isFilled, propertyNames, type Source, tableNameOf } from "./source.js";
import type { Space } from "./space.js";
import { type LineNetwork, lengthOf, type Owner, type Strand } from "./strands.js";
import { tableOf } from "./tables.js";

/** Not Shape_Length, which a GIS computes in the file's own units, even if they are degrees. */
const LENGTH = /^(length|len|distance|dist)[\s_([]*(m|km|ft|mi|met(er|re)s|feet|miles)?[)\]]?$/i;
const UNITS = { m: 1, km: 1000, ft: 0.3048, mi: 1609.344 };

/** The measured length of each feature, and the number of its strands. */
type Wholes = Map<Feature, { length: number; count: number }>;

function wholesOf({ strands }: LineNetwork): Wholes {
  const wholes: Wholes = new Map();
  for (const strand of strands) {
    for (const { feature } of strand.owners) {
      const { length = 0, count = 0 } = wholes.get(feature) ?? {};
      wholes.set(feature, { length: length + lengthOf(strand), count: count + 1 });
    }
  }
  return wholes;
}

export const lengthProperty = (features: Feature[]) =>
  propertyNames(features).find((name) => LENGTH.test(name));

/** The property that gives every line's length, with the unit in which it fits the geometry. */
function statedLength(state: ImportState, source: Source, wholes: Wholes, { unit }: Space) {
  const features = source.features.filter((feature) => isEdge(feature, source));
  const name = source.given ? source.given.length : lengthProperty(features);
  if (name === undefined) return undefined;
  const lacking = features.find(({ properties }) => !isFilled(properties.get(name)));
  if (lacking && !source.given) {
    note(state, `Did not take lengths from ${quote(name)}: ${lacking.place} has none.`);
    return undefined;
  }
  let [stated, measured] = [0, 0];
  for (const feature of features) {
    stated += plainNumber(String(feature.properties.get(name))) ?? 0;
    measured += wholes.get(feature)?.length ?? 0;
  }
  const metres = (measured * (unit?.metres ?? Number.NaN)) / stated;
  const fitting = Object.entries(UNITS).find(([, size]) => Math.abs(metres / size - 1) < 0.2);
  return { name, unit: fitting?.[0] };
}

/** A line on top of an earlier one is an edge of its own only if it could make a difference. */
function edgesOf(state: ImportState, network: LineNetwork, source: Source, length?: string) {
  const demand = demandProperties(state, source.features, tableNameOf(source, "edges"));
  const statedBy = (owner?: Owner) => length && owner?.feature.properties.get(length);
  const edges: { strand: Strand; owner: Owner }[] = [];
  let copies = 0;
  for (const strand of network.strands) {
    const [first] = strand.owners;
    for (const owner of strand.owners.filter((each) => each.source === source)) {
      const isCopy = owner !== first && !source.ends && statedBy(owner) === statedBy(first);
      if (isCopy && !state.options.leaveOutWhere && !hasDemand(owner.feature, demand)) copies++;
      else edges.push({ strand, owner });
    }
  }
  if (copies > 0) {
    note(state, `Left out ${counted(copies, "edge")} of ${source.name} drawn on top of another.`);
  }
  return edges;
}

function edgeTable(
  state: ImportState,
  network: LineNetwork,
  source: Source,
  wholes: Wholes,
  length?: string,
): Table {
  const { coordinates, unit } = network.space;
  const edges = edgesOf(state, network, source, length);
  const [from = "start node", to = "end node"] = source.ends ?? [];
  const idsAt = (isFirst: boolean) =>
    edges.map(
      ({ strand, owner }) => strand[isFirst === owner.isBackwards ? "to" : "from"].id ?? null,
    );
  for (const { owner } of edges)
    for (const end of source.ends ?? []) owner.feature.properties.delete(end);
  const structure = {
    from: { name: from, cells: idsAt(true) },
    to: { name: to, cells: idsAt(false) },
    length: {
      name: coordinates === "geographic" ? "measured length (m)" : "measured length",
      cells: edges.map(({ strand }) => (strand.positions.length > 0 ? lengthOf(strand) : null)),
      lengthUnit: unit?.name,
    },
  };
  const rows = edges.map(({ strand, owner: { feature } }) => {
    const { length: whole = 0, count = 1 } = wholes.get(feature) ?? {};
    const { place, properties } = feature;
    return { place, properties, share: whole > 0 ? lengthOf(strand) / whole : 1 / count };
  });
  return {
    ...tableOf(state, source, "edges", structure, rows),
    courses: edges.map(({ strand: { positions }, owner }) =>
      owner.isBackwards ? positions.toReversed() : positions,
    ),
    listsLinksOnce: !source.ends,
  };
}

/** One for each of `sources`, whose junctions must have ids. */
export function edgeTables(state: ImportState, network: LineNetwork, sources: Source[]): Table[] {
  const { space } = network;
  const wholes = wholesOf(network);
  const split = [...wholes.values()].filter(({ count }) => count > 1).length;
  if (split > 0) {
    note(
      state,
      `Split ${counted(split, "line")} at junctions and points. ` +
        "A line's stated length and demand are shared among its edges by length.",
    );
  }
  const isChosen = state.options.length !== undefined;
  const stated = sources.map((source) => statedLength(state, source, wholes, space));
  // Measured lengths are in one unit, whatever the layers state theirs in.
  const unitOf = (own: (typeof stated)[number]) => (own ? own.unit : space.unit?.name);
  const agree = stated.every((own) => !!own === !!stated[0] && unitOf(own) === unitOf(stated[0]));
  return sources.map((source, i) => {
    const own = agree ? stated[i] : undefined;
    const table = edgeTable(state, network, source, wholes, own?.name);
    const measured = quote(table.fixed.length);
    const column = table.columns.find(({ name }) => name === own?.name);
    if (column) column.lengthUnit = own?.unit;
    if (isChosen) return table;
    if (own) fixRoles(table, { length: own.name });
    const how =
      space.coordinates === "geographic"
        ? "in metres along great circles"
        : `in the units of the coordinates${space.unit ? ` (${space.unit.name})` : ""}`;
    note(
      state,
      own
        ? `Took lengths from the property ${quote(own.name)}. To use the geometry, choose ${measured}.`
        : `Measured the lines ${how}.`,
    );
    return table;
  });
}
