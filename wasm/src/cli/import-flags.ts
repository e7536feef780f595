// A flag for each option of the importers.

import type { ImportOptions } from "../files/shared/types.js";
import { quote } from "../instance/wording.js";
import { type FlagValues, mistake, parseAmount, parseWord, refuseBoth } from "./command.js";

const text = { type: "string" } as const;
const texts = { type: "string", multiple: true } as const;
const toggle = { type: "boolean" } as const;

export const IMPORT_FLAGS = {
  "edge-table": texts,
  "skip-table": texts,
  "none-marker": text,
  "no-none-marker": toggle,
  "negative-as-zero": toggle,
  "from-column": text,
  "to-column": text,
  length: text,
  "no-length": toggle,
  "missing-length": text,
  id: texts,
  demand: texts,
  "no-demand": toggle,
  "demand-at": text,
  "missing-demand": text,
  "junction-demand": text,
  "skip-unknown-nodes": toggle,
  x: text,
  y: text,
  "no-coordinates": toggle,
  coordinates: text,
  label: text,
  "no-label": toggle,
  ids: text,
  decimal: text,
  delimiter: text,
  header: toggle,
  "no-header": toggle,
  encoding: text,
  network: text,
  layer: texts,
  crs: text,
  "join-within": text,
  "attach-within": text,
  "attach-to": text,
  "leave-out": texts,
  "leave-out-where": texts,
  "largest-component": toggle,
  "keep-cycles": toggle,
  "spanning-tree": text,
  "shortest-paths-from": text,
};

export const IMPORT_HELP = `Columns (C is a column's name, or TABLE:NAME; * may be repeated):
  --edge-table TABLE *           the table that lists the edges
  --skip-table TABLE *           a table to do without
  --from-column C --to-column C  the two ends of each edge
  --none-marker ID               the end that stands for no node, or --no-none-marker
  --length C, --no-length        its length
  --missing-length L             for edges without one: a number, or coordinates
  --id C *                       the node, in a table of nodes
  --demand C *, --no-demand      demand, summed over all that are given
  --demand-at from|to|both       the end that takes demand given on an edge
  --missing-demand W             for demand that is written as NA, NaN or the like
  --negative-as-zero             take negative lengths and demands for 0
  --junction-demand own|totals   whether junctions hold the totals of the nodes beyond them
  --skip-unknown-nodes           leave out demand at nodes that are on no edge
  --x C --y C, --no-coordinates  the nodes' places
  --coordinates KIND             geographic, planar or screen
  --label C, --no-label          the nodes' labels

Reading:
  --ids KIND                     which spellings are one node: text (none), numbers (7, 007),
                                 phases (elm.2, elm.1.2.3) or loose (Elm, elm)
  --decimal point|comma          the decimal mark
  --delimiter D                  a character, or tab or space
  --header, --no-header          whether tables start with their columns' names
  --encoding NAME                such as utf-16le or windows-1250
  --network N                    which of a file's several networks, from 1

GIS layers (D is in metres for longitude and latitude, and else in the map's units):
  --layer NAME *                 the layers to use
  --crs CODE                     the reference system of layers that declare none
  --join-within D                close gaps up to D between a line's end and another line
  --attach-within D              leave out points and buildings further than D from the lines
  --attach-to KIND               move them to the nearest of: lines, nodes, largest (component)

Networks that are not trees (applied in this order):
  --leave-out A,B *              leave out the edge between these nodes
  --leave-out-where C=V1,V2 *    leave out the edges with one of these values, such as state=open
  --largest-component            keep the component with the most nodes
  --keep-cycles                  solve on the whole network, building whole edges
  --spanning-tree minimum        or keep a minimum spanning tree
  --shortest-paths-from ID       or keep the shortest paths from this node`;

type Values = FlagValues<typeof IMPORT_FLAGS>;

/** Items between commas, or a JSON list where they hold commas themselves. */
function parseList(flag: string, list: string): string[] {
  if (!list.startsWith('["')) return list.split(",");
  try {
    return (JSON.parse(list) as unknown[]).map(String);
  } catch {
    throw mistake(`--${flag} has a broken JSON list: ${quote(list)}.`);
  }
}

function parseEdge(pair: string): [string, string] {
  const [from, to, extra] = parseList("leave-out", pair);
  if (from !== undefined && to !== undefined && extra === undefined) return [from, to];
  throw mistake(`--leave-out needs two nodes, as A,B or ["A","B"], but got ${quote(pair)}.`);
}

function parseFilter(filter: string) {
  const [, column, values] = /^([^=]+)=(.*)$/s.exec(filter) ?? [];
  if (column && values !== undefined)
    return { column, values: parseList("leave-out-where", values) };
  throw mistake(`--leave-out-where needs COLUMN=VALUE, but got ${quote(filter)}.`);
}

function parseNetwork(number: string | undefined): number | undefined {
  if (number === undefined) return undefined;
  if (/^[1-9]\d*$/.test(number)) return Number(number);
  throw mistake(`--network needs a whole number ≥ 1, but got ${quote(number)}.`);
}

const MARKS = new Map([
  ["point", "."],
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
]);
const markOf = (name: string | undefined) => MARKS.get(name ?? "") ?? name;

export function importOptions(values: Values): ImportOptions {
  for (const flag of ["length", "label", "header", "coordinates", "none-marker"] as const) {
    refuseBoth(values, flag, `no-${flag}`);
  }
  for (const axis of ["x", "y"] as const) refuseBoth(values, axis, "no-coordinates");
  refuseBoth(values, "keep-cycles", "spanning-tree", "shortest-paths-from");
  const {
    "missing-length": missing,
    "shortest-paths-from": source,
    "missing-demand": unknown,
  } = values;
  const distanceOf = (flag: "join-within" | "attach-within") => {
    const distance = values[flag];
    return distance === undefined ? distance : parseAmount(flag, distance);
  };
  return {
    edgeTables: values["edge-table"],
    skipTables: values["skip-table"],
    noneMarker: values["no-none-marker"] ? null : values["none-marker"],
    negativeAsZero: values["negative-as-zero"],
    from: values["from-column"],
    to: values["to-column"],
    length: values["no-length"] ? null : values.length,
    missingLength:
      missing === undefined || missing === "coordinates"
        ? missing
        : parseAmount("missing-length", missing),
    id: values.id,
    // It answers a question that an earlier --demand may have led to.
    demand: values["no-demand"] ? [] : values.demand,
    demandAt: parseWord("demand-at", values["demand-at"], ["from", "to", "both"]),
    missingDemand: unknown === undefined ? unknown : parseAmount("missing-demand", unknown),
    junctionDemand: parseWord("junction-demand", values["junction-demand"], ["own", "totals"]),
    skipUnknownNodes: values["skip-unknown-nodes"],
    x: values["no-coordinates"] ? null : values.x,
    y: values["no-coordinates"] ? null : values.y,
    coordinates: parseWord("coordinates", values.coordinates, ["geographic", "planar", "screen"]),
    label: values["no-label"] ? null : values.label,
    ids: parseWord("ids", values.ids, ["text", "numbers", "phases", "loose"]),
    decimal: parseWord("decimal", markOf(values.decimal), [".", ","]),
    delimiter: markOf(values.delimiter),
    header: values["no-header"] ? false : values.header,
    encoding: values.encoding,
    network: parseNetwork(values.network),
    layers: values.layer,
    crs: values.crs,
    joinWithin: distanceOf("join-within"),
    attachWithin: distanceOf("attach-within"),
    attachTo: parseWord("attach-to", values["attach-to"], ["lines", "nodes", "largest"]),
    leaveOut: values["leave-out"]?.map(parseEdge),
    leaveOutWhere: values["leave-out-where"]?.map(parseFilter),
    largestComponent: values["largest-component"],
    keepCycles: values["keep-cycles"],
    spanningTree:
      source === undefined
        ? parseWord("spanning-tree", values["spanning-tree"], ["minimum"])
        : { shortestPathsFrom: source },
  };
}
