// Points and buildings: where they are, and which of them have demand.

import { quote } from "../../instance/wording.js";
import { NO_DEMAND } from "../columns/idle-tables.js";
import { axisScore, demandScore, idScore } from "../columns/names.js";
import { isEmpty, isNumeric } from "../columns/values.js";
import { type Halt, type ImportState, note, question } from "../shared/import-state.js";
import type { Feature, Polygon, Position } from "../shared/layer.js";
import type { ColumnChoice } from "../shared/types.js";
import { counted, listed } from "../shared/wording.js";
import { isEdge } from "./lines.js";
import {
  chosenProperty,
  hasLines,
  isFilled,
  propertyColumn,
  propertyNames,
  type Source,
  tableNameOf,
} from "./source.js";
import { boxOf, type Space } from "./space.js";
import type { Junction } from "./strands.js";

/** The column that lets each building weigh the same. */
export const ONE_EACH = "demand (1 each)";
const NO_AMOUNT = /^(addr|ref|osm|gml|source)\b|(^|[\W_]|^f|object|osm)id$|post|zip|plz|year|date/i;
const MOST_COLUMNS_OFFERED = 8;

export interface Site {
  feature: Feature;
  position?: Position;
  /** Of its feature's amounts: the points of a MultiPoint have equal ones. */
  share: number;
  junction?: Junction;
  /** How far it went to its junction, if it was attached by position. */
  move?: number;
}

export interface SiteLayer {
  source: Source;
  sites: Site[];
  /** The properties that are or may be demand. */
  demand: string[];
  /** Why its positions cannot be used. */
  refusal?: Halt;
  /** Whether it has the column `ONE_EACH`. */
  isCounted?: boolean;
}

/** The centroid of the largest outer ring, by the shoelace formula. */
export function centreOf(polygons: Polygon[], { unwrap }: Pick<Space, "unwrap">) {
  let largest: { area: number; centre: Position } | undefined;
  for (const [ring = []] of polygons) {
    const [origin] = ring;
    if (!origin) continue;
    // Relative to a corner, lest large coordinates cancel.
    const corners = ring.map(
      ([x, y]) => [unwrap(x, origin[0]) - origin[0], y - origin[1]] as const,
    );
    let [area, east, north] = [0, 0, 0];
    corners.forEach(([x1, y1], i) => {
      const [x2, y2] = corners[i + 1] ?? [0, 0];
      const cross = x1 * y2 - x2 * y1;
      area += cross;
      east += (x1 + x2) * cross;
      north += (y1 + y2) * cross;
    });
    if (largest && largest.area >= Math.abs(area)) continue;
    const centre: Position = [origin[0] + east / (3 * area), origin[1] + north / (3 * area)];
    largest = { area: Math.abs(area), centre: centre.every(Number.isFinite) ? centre : origin };
  }
  return largest?.centre;
}

/** Those of the features' properties that the options or their names make demand. */
export function demandProperties(state: ImportState, features: Feature[], table: string) {
  const names = propertyNames(features);
  const { demand } = state.options;
  if (!demand) {
    return names.filter(
      (name) => demandScore(name) > 1 && isNumeric(propertyColumn(features, name)),
    );
  }
  return demand
    .flatMap((choice): ColumnChoice[] =>
      typeof choice === "string" ? [choice, ...choice.split(/[+,]/)] : [choice],
    )
    .flatMap((choice) => chosenProperty(choice, names, table) ?? []);
}

export const hasDemand = ({ properties }: Feature, demand: string[]) =>
  demand.some((name) => isFilled(properties.get(name)) && Number(properties.get(name)) !== 0);

/** A polygon with no demand may be a boundary, or a square among the streets. */
function isBuilding({ polygons, properties }: Feature, isAmongLines: boolean, space: Space) {
  if (isFilled(properties.get("building"))) return true;
  const { west, south, east, north } = boxOf(polygons.flat(2), space.unwrap);
  return !isAmongLines && space.distance([west, south], [east, north]) < space.extent / 2;
}

export function siteLayerOf(state: ImportState, source: Source, space: Space): SiteLayer {
  const features = source.features.filter((feature) => !isEdge(feature, source));
  const demand = demandProperties(state, features, tableNameOf(source, "nodes"));
  const isAmongLines = hasLines(source);
  let skipped = 0;
  const sites = features.flatMap((feature): Site[] => {
    const { points, polygons } = feature;
    if (points.length > 0) {
      return points.map((position) => ({ feature, position, share: 1 / points.length }));
    }
    const isWanted = polygons.length > 0 ? isBuilding(feature, isAmongLines, space) : !isAmongLines;
    if (isWanted || hasDemand(feature, demand)) {
      return [{ feature, position: centreOf(polygons, space), share: 1 }];
    }
    skipped++;
    return [];
  });
  if (skipped > 0) {
    const which = `${counted(skipped, "feature")} of ${source.name}`;
    note(state, `Skipped ${which} with no line, point, building or demand.`);
  }
  if (sites.some(({ share }) => share < 1)) {
    note(state, `The points of a MultiPoint in ${source.name} share its demand equally.`);
  }
  return { source, sites, demand };
}

/** Whether the layer holds customers, and does not merely describe the network's nodes. */
function holdsCustomers({ source, sites }: SiteLayer, nodeCount: number): boolean {
  if (sites.some(({ feature }) => feature.points.length === 0)) return sites.length > 1;
  const describesNodes = sites.length >= 0.9 * nodeCount && sites.every(({ move }) => !move);
  return !hasLines(source) && sites.length > 1 && !describesNodes;
}

/** Mostly filled with numbers, and no key, address or position. The likeliest come first. */
function possibleAmounts({ sites }: SiteLayer): string[] {
  const features = sites.map(({ feature }) => feature);
  const names = propertyNames(features).sort((a, b) => demandScore(b) - demandScore(a));
  return names.filter((name) => {
    if (NO_AMOUNT.test(name) || idScore(name) > 1) return false;
    if (axisScore(name, "x") + axisScore(name, "y") > 0) return false;
    const column = propertyColumn(features, name);
    return 2 * column.cells.filter(isFilled).length > features.length && isNumeric(column);
  });
}

/** A join that failed in a GIS leaves such a column, and 1 each is then not what was meant. */
function noteEmptyDemand(state: ImportState, { source, sites, isCounted }: SiteLayer): void {
  if (!isCounted) return;
  const features = sites.map(({ feature }) => feature);
  const empty = [...new Set([...propertyNames(features), ...(source.nullNames ?? [])])].filter(
    (name) => demandScore(name) > 1 && isEmpty(propertyColumn(features, name)),
  );
  if (empty.length === 0) return;
  note(
    state,
    `Found no values under ${listed(empty, quote)} in ${source.name}, so each of its features weighs 1.`,
  );
}

/** Where no file names a demand, customers weigh 1 each. If they have other numbers, it asks. */
export function countCustomers(
  state: ImportState,
  layers: SiteLayer[],
  nodeCount: number,
  isDemandElsewhere: boolean,
): void {
  const { demand } = state.options;
  const isNamed = isDemandElsewhere || layers.some((layer) => layer.demand.length > 0);
  const customers = layers.filter((layer) => holdsCustomers(layer, nodeCount));
  for (const layer of customers) {
    // Points that name their nodes may only be there to label them.
    const isByPosition = layer.sites.some(({ move }) => move !== undefined);
    layer.isCounted = demand !== undefined || (!isNamed && isByPosition);
  }
  if (demand || isNamed) return;
  for (const layer of customers) noteEmptyDemand(state, layer);
  const choicesOf = (namesOf: (layer: SiteLayer) => string[]) =>
    customers.flatMap((layer) => {
      const table = tableNameOf(layer.source, "nodes");
      return namesOf(layer).map((column) => ({
        label: `${column === ONE_EACH ? "1 for each feature" : quote(column)} in ${layer.source.name}`,
        options: { demand: [{ table, column }] },
      }));
    });
  const amounts = choicesOf(possibleAmounts).slice(0, MOST_COLUMNS_OFFERED);
  if (amounts.length === 0) return;
  throw question("demand", "Which property is the demand of each point or building?", [
    ...amounts,
    ...choicesOf(() => [ONE_EACH]),
    NO_DEMAND,
  ]);
}
