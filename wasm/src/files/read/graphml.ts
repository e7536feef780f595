import type { Instance } from "../../instance/types.js";
import { coordinatesOfCrs } from "../crs/kind.js";
import type { Reading, Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { PROBLEM_KEY } from "../write/problem.js";
import { restoreXmlText } from "../write/xml-text.js";
import { attributeTable, fixRoles } from "./attribute-table.js";
import { checkNodeList, chosenNetwork, faultAt } from "./graph-parts.js";
import { type GraphmlGraph, type GraphmlKey, parseGraphml } from "./graphml-syntax.js";
import { readOwnExport } from "./own-export.js";

const STRUCTURE = {
  node: [["id", "id"]],
  edge: [
    ["from", "source"],
    ["to", "target"],
  ],
} as const;

function tableOf(
  scope: "node" | "edge",
  graph: GraphmlGraph,
  keys: GraphmlKey[],
  { file, notes }: { file: string; notes: string[] },
): Table {
  const items = graph[`${scope}s`];
  const lines = items.map(({ line }) => line);
  const defaults = keys
    .filter((key) => [scope, "all"].includes(key.scope) && (key.fallback ?? "") !== "")
    .map(({ name, fallback = null }) => [name, fallback] as const);
  const structure = STRUCTURE[scope].map(([role, name], i) => [
    role,
    { name, cells: items.map(({ ids }) => ids[i] ?? null) },
  ]);
  const stated = new Set(keys.filter((key) => key.scope === scope).map(({ name }) => name));
  for (const { data, drawing = [] } of items) {
    for (const [name, cell] of drawing) data.set(stated.has(name) ? `drawn ${name}` : name, cell);
  }
  const table = attributeTable({
    file,
    kind: `${scope}s`,
    structure: Object.fromEntries(structure),
    rows: items.map(({ data }) => data),
    defaults: new Map(defaults),
    placeOf: (row) => `line ${lines[row]}`,
    notes,
  });
  if (!stated.has("x") && items.some(({ drawing }) => drawing?.has("x"))) {
    fixRoles(table, { x: "x", y: "y" });
    table.coordinates = "screen";
  }
  return table;
}

/** Undoes our own escapes in the tables, and gives the packed problem if it is still JSON. */
function restoreOwn(packed: string, tables: Table[]): unknown {
  for (const column of tables.flatMap(({ columns }) => columns)) {
    column.cells = column.cells.map((c) => (typeof c === "string" ? restoreXmlText(c) : c));
  }
  try {
    return JSON.parse(restoreXmlText(packed));
  } catch {
    return undefined;
  }
}

export function readGraphml(
  text: string,
  file: string,
  options: ImportOptions = {},
): Reading | { instance: Instance } {
  const { graphs, keys } = parseGraphml(text, file);
  if (graphs.length === 0) throw faultAt(file, "line 1", "this XML holds no GraphML <graph>.");
  const graph = chosenNetwork(graphs, file, options);
  const notes: string[] = [];
  const nodes = tableOf("node", graph, keys, { file, notes });
  const edges = tableOf("edge", graph, keys, { file, notes });
  checkNodeList(file, nodes, edges);
  if (graphs.length > 1)
    notes.push(`Read graph ${options.network ?? 1} of ${graphs.length} in ${file}.`);
  if (graph.nestedCount > 0) {
    const count = counted(graph.nestedCount, "nested graph");
    notes.push(`Merged ${count} into the network. Each group remains as a node of its own.`);
  }
  // OSMnx states its reference system, and gives these names their meaning.
  const coordinates = coordinatesOfCrs(graph.data.get("crs"));
  if (coordinates) {
    fixRoles(nodes, { x: "x", y: "y" });
    fixRoles(edges, { length: "length" });
    nodes.coordinates = coordinates;
    if (coordinates === "planar") nodes.crs = String(graph.data.get("crs"));
  }
  const own = graph.data.get(PROBLEM_KEY);
  if (typeof own === "string") {
    const packed = restoreOwn(own, [nodes, edges]);
    return readOwnExport({ file, format: "GraphML", packed, nodes, edges }, options);
  }
  const title = ["name", "label", "Network"].map((key) => graph.data.get(key)).find(Boolean);
  return {
    format: "GraphML",
    tables: graph.nodes.length > 0 ? [edges, nodes] : [edges],
    notes,
    ...(graphs.length > 1 && { networkCount: graphs.length }),
    ...(title && { title: String(title) }),
  };
}
