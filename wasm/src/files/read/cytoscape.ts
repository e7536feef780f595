// Cytoscape JSON (.cyjs), as the desktop program, Cytoscape.js and NetworkX write it.

import { isRecord } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import type { Reading } from "../shared/table.js";
import { counted } from "../shared/wording.js";
import { attributeTable, fixRoles, flatten } from "./attribute-table.js";
import { checkNodeList, faultAt } from "./graph-parts.js";
import { idOf } from "./node-link.js";
import { unreadable } from "./unreadable.js";

interface Element {
  data: Record<string, unknown>;
  position: unknown;
  place: string;
  isEdge: boolean;
}

const PLACING = /^(x|lon|lng|longitude)$/i;

const isCell = (value: unknown) => typeof value === "number" || typeof value === "string";
const isElement = (item: unknown) => isRecord(item) && isRecord(item.data);
const hasEnds = (item: unknown) =>
  isRecord(item) && isRecord(item.data) && "source" in item.data && "target" in item.data;
const isNode = (item: unknown) => isElement(item) && !hasEnds(item);

/** The elements are one list or two, under "elements" or on their own. */
export function isCytoscape(json: unknown): boolean {
  if (Array.isArray(json)) return json.some(hasEnds) && json.some(isNode);
  if (!isRecord(json)) return false;
  if ("nodes" in json) return false;
  const { elements } = json;
  if (Array.isArray(elements)) return elements.some(isElement);
  return isRecord(elements) && (Array.isArray(elements.nodes) || Array.isArray(elements.edges));
}

function elementsIn(list: unknown, path: string, file: string, group?: string): Element[] {
  if (!Array.isArray(list)) return [];
  checkCount(file, list.length, "rows");
  return list.map((item: unknown, at) => {
    const place = `${path}[${at}]`;
    if (!isRecord(item) || !isRecord(item.data)) throw faultAt(file, place, 'it needs "data".');
    const stated = group ?? item.group;
    const isEdge = stated ? stated === "edges" : hasEnds(item);
    return { data: item.data, position: item.position, place, isEdge };
  });
}

function elementsOf(json: unknown, file: string): Element[] {
  if (!isRecord(json)) return elementsIn(json, "elements", file);
  const { elements } = json;
  if (!isRecord(elements)) return elementsIn(elements, "elements", file);
  return ["nodes", "edges"].flatMap((group) =>
    elementsIn(elements[group], `elements.${group}`, file, group),
  );
}

function tableParts(elements: Element[], file: string, keys: string[]) {
  const rows = elements.map(({ data }) => flatten(data));
  const columns = keys.map((name) => ({
    name,
    cells: elements.map(({ data, place }, row) => {
      const id = idOf(data[name]);
      if (id === undefined) throw faultAt(file, place, `"${name}" must be text or a number.`);
      rows[row]?.delete(name);
      return id;
    }),
  }));
  return { file, rows, columns, placeOf: (row: number) => elements[row]?.place ?? "" };
}

/** A compound node is a box around others, and no part of the network unless an edge ends at it. */
function withoutBoxes(nodes: Element[], edges: Element[], notes: string[]): Element[] {
  const boxes = new Set(nodes.map(({ data }) => idOf(data.parent)?.toString()));
  boxes.delete(undefined);
  for (const { data } of edges) {
    for (const end of [data.source, data.target]) boxes.delete(idOf(end)?.toString());
  }
  const rest = nodes.filter(({ data }) => !boxes.has(idOf(data.id)?.toString()));
  const count = nodes.length - rest.length;
  if (count > 0) notes.push(`Left out ${counted(count, "compound node")} that no edge reaches.`);
  return rest;
}

function nodeTableOf(nodes: Element[], file: string, notes: string[]) {
  checkCount(file, nodes.length, "nodes");
  const parts = tableParts(nodes, file, ["id"]);
  // Coordinates among the data mean more than where a node happens to be drawn.
  const isDrawn = !nodes.some(({ data }) => Object.keys(data).some((key) => PLACING.test(key)));
  for (const [row, { position }] of nodes.entries()) {
    const { x, y } = isDrawn && isRecord(position) ? position : {};
    if (isCell(x) && isCell(y)) parts.rows[row]?.set("x", x).set("y", y);
  }
  const table = attributeTable({
    ...parts,
    kind: "nodes",
    structure: { id: parts.columns[0] },
    notes,
  });
  if (isDrawn) fixRoles(table, { x: "x", y: "y" });
  if (table.fixed.x) table.coordinates = "screen";
  return table;
}

export function readCytoscape(json: unknown, file: string): Reading {
  const elements = elementsOf(json, file);
  if (elements.length === 0) throw unreadable(file, "it is Cytoscape JSON with no elements.");
  const notes: string[] = [];
  const edges = elements.filter(({ isEdge }) => isEdge);
  const nodes = withoutBoxes(
    elements.filter(({ isEdge }) => !isEdge),
    edges,
    notes,
  );
  const nodeTable = nodeTableOf(nodes, file, notes);
  const parts = tableParts(edges, file, ["source", "target"]);
  const [from, to] = parts.columns;
  const edgeTable = attributeTable({ ...parts, kind: "edges", structure: { from, to }, notes });
  checkNodeList(file, nodeTable, edgeTable);
  const title = isRecord(json) && isRecord(json.data) && json.data.name;
  return {
    format: "Cytoscape JSON",
    tables: nodes.length > 0 ? [edgeTable, nodeTable] : [edgeTable],
    notes,
    ...(typeof title === "string" && title !== "" && { title }),
  };
}
