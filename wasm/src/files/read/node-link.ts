// Node-link JSON, as NetworkX, d3 and their kin write it.

import { TrunklineError } from "../../error.js";
import { isRecord, quote } from "../../instance/wording.js";
import { coordinatesOfCrs } from "../crs/kind.js";
import { checkCount } from "../shared/limits.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { type Attributes, attributeTable, fixRoles, flatten } from "./attribute-table.js";
import { checkNodeList, faultAt } from "./graph-parts.js";

const ID_KEYS = ["id", "key", "name", "label"];
const END_KEYS = [
  ["source", "target"],
  ["from", "to"],
] as const;

type Id = string | number;

/** NetworkX writes a tuple as a list, and a d3 simulation replaces each end by its node. */
export function idOf(value: unknown): Id | undefined {
  const id = isRecord(value) ? (value.id ?? value.index) : value;
  if (typeof id === "string" || typeof id === "number") return id;
  const isTuple = Array.isArray(id) && id.every((part) => typeof part !== "object");
  return isTuple ? `(${id.join(", ")})` : undefined;
}

/** One of the file's two lists. */
class Items {
  readonly rows: Attributes[];

  constructor(
    private readonly file: string,
    private readonly name: string,
    readonly items: unknown[],
  ) {
    this.rows = items.map(flatten);
  }

  placeOf = (row: number) => `${this.name}[${row}]`;

  has(key: string): boolean {
    return this.items.some((_, row) => this.valueAt(row, key) !== undefined);
  }

  /** Removes a member from the attributes, to serve as ids. */
  takeIds(key: string): Id[] {
    return this.rows.map((attributes, row) => {
      const id = idOf(this.valueAt(row, key));
      if (id === undefined) throw this.fault(row, `${quote(key)} must be text or a number.`);
      if (typeof id === "number" && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
        throw this.fault(row, `${quote(key)} has too many digits for a number. Put it in quotes.`);
      }
      attributes.delete(key);
      return id;
    });
  }

  fault(row: number, complaint: string) {
    return faultAt(this.file, this.placeOf(row), complaint);
  }

  /** A bare node is its own id, and a bare pair its two ends. */
  private valueAt(row: number, key: string): unknown {
    const item = this.items[row];
    if (isRecord(item)) return item[key] ?? this.rows[row]?.get(key);
    if (key === "id") return item;
    const end = ["source", "target"].indexOf(key);
    return Array.isArray(item) && item.length === 2 ? item[end] : undefined;
  }
}

function nodeIds(nodes: Items): Id[] {
  const key = ID_KEYS.find((candidate) => nodes.has(candidate));
  const names = nodes.rows.map((row) => row.get(key ?? ""));
  // Unlike ids, names may be repeated or left out.
  const isId = key === "id" || (!names.includes(undefined) && new Set(names).size === names.length);
  return key && isId ? nodes.takeIds(key) : names.map((_, index) => index);
}

/** Ends are ids if they all can be, and otherwise, as in d3, positions in the list of nodes. */
function resolveEnds(ends: Id[][], ids: Id[], notes: string[]): Id[][] {
  const holdsForAll = (test: (end: Id) => boolean) => ends.every((side) => side.every(test));
  const couldBeIndices = holdsForAll((end) => typeof end === "number" && end in ids);
  const isOwnIndex = (end: Id) => ids[Number(end)] === end || ids[Number(end)] === String(end);
  if (!couldBeIndices || holdsForAll(isOwnIndex)) return ends;
  const known = new Set(ids.map(String));
  if (holdsForAll((end) => known.has(String(end)))) {
    notes.push("Took the edges' ends for node ids, not for positions in the list of nodes.");
    return ends;
  }
  notes.push("Took the edges' ends for positions in the list of nodes, counted from 0.");
  return ends.map((side) => side.map((end) => ids[Number(end)] ?? end));
}

function liftPositions({ items, rows }: Items): void {
  items.forEach((item, index) => {
    const row = rows[index];
    if (!isRecord(item) || !row || row.has("x")) return;
    const position = item.pos ?? item.position ?? item.coordinates;
    const [x, y]: unknown[] = isRecord(position) ? [position.x, position.y] : [position].flat();
    if (typeof x === "number" && typeof y === "number") row.set("x", x).set("y", y);
    for (const key of ["pos.x", "pos.y", "position.x", "position.y"]) row.delete(key);
  });
}

export function readNodeLink(json: unknown, file: string, options: ImportOptions = {}): Reading {
  const root = isRecord(json) ? json : {};
  const lists = ["links", "edges"].filter((key) => Array.isArray(root[key]));
  const edgeKey = lists.find((key) => (root[key] as unknown[]).length > 0) ?? lists[0];
  const nodeList = root.nodes ?? [];
  if (!edgeKey || !Array.isArray(nodeList)) {
    const message = `${file} needs a list "nodes", and a list "links" or "edges". A table in JSON must be a list of rows, as pandas writes with orient="records".`;
    throw new TrunklineError("invalid-input", message);
  }
  checkCount(file, nodeList.length, "nodes");
  const nodes = new Items(file, "nodes", nodeList);
  const edges = new Items(file, edgeKey, root[edgeKey] as unknown[]);
  const notes: string[] = [];
  const ids = nodeIds(nodes);
  liftPositions(nodes);

  const nodeTable = attributeTable({
    file,
    kind: "nodes",
    structure: { id: { name: "id", cells: ids } },
    rows: nodes.rows,
    placeOf: nodes.placeOf,
    notes,
  });
  // Ends under other names are left to the options, or to the guess.
  const keys = edges.rows.length === 0 ? END_KEYS[0] : END_KEYS.find(([key]) => edges.has(key));
  const [from = [], to = []] = resolveEnds(
    keys?.map((key) => edges.takeIds(key)) ?? [],
    ids,
    notes,
  );
  const edgeTable = attributeTable({
    file,
    kind: "edges",
    structure: keys
      ? { from: { name: keys[0], cells: from }, to: { name: keys[1], cells: to } }
      : {},
    rows: edges.rows,
    placeOf: edges.placeOf,
    notes,
  });
  if (options.from === undefined) checkNodeList(file, nodeTable, edgeTable);

  const graph = isRecord(root.graph) ? root.graph : {};
  const coordinates = coordinatesOfCrs(graph.crs);
  if (coordinates) {
    fixRoles(nodeTable, { x: "x", y: "y" });
    nodeTable.coordinates = coordinates;
    if (coordinates === "planar") nodeTable.crs = String(graph.crs);
  }
  const title = graph.name ?? root.title;
  return {
    format: "node-link JSON",
    tables: ids.length > 0 ? [edgeTable, nodeTable] : [edgeTable],
    notes,
    ...(typeof title === "string" && title !== "" && { title }),
  };
}
