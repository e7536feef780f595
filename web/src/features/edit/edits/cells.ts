// The network as two tables of text, and blocks of cells written into them.

import Papa from "papaparse";
import type { Instance, NodeId, TreeEdge, TreeNode } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { doubtAbout, formatCount, parseTyped } from "../../../basics/format.ts";
import { patched } from "../../../basics/objects.ts";
import { courseFrom, mapCourses } from "./courses.ts";
import { directoryOf, nodeName } from "./names.ts";
import { rescaled } from "./network-edits.ts";
import { pin } from "./placing.ts";
import { attempt, Refusal } from "./refusal.ts";
import { mapSegments, settle } from "./settle.ts";

export type Block = readonly (readonly string[])[];

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface Sheet {
  readonly name: "nodes" | "edges";
  readonly columns: readonly string[];
  /** The columns from this one on hold numbers. */
  readonly firstNumeric: number;
  reader(instance: Instance): (row: number) => string[];
  write(instance: Instance, at: Cell, block: Block): Instance;
}

/** Cells as spreadsheets copy them: tabs between, and quotes around those with line breaks. */
export function parseBlock(text: string): Block {
  return Papa.parse<string[]>(text.replace(/[\r\n]+$/, ""), { delimiter: "\t" }).data;
}

function numberIn(text: string, row: number, column: string, least = 0): number {
  const number = parseTyped(text);
  if (Number.isFinite(number) && number >= least) return number;
  const wanted = least === 0 ? "a number of 0 or more" : "a number";
  const fault = `Row ${row + 1}: ${column} must be ${wanted}, but is “${text}”.`;
  throw new Refusal(`${fault} ${doubtAbout(text) ?? ""}`.trimEnd());
}

function writeNodes(instance: Instance, at: Cell, block: Block): Instance {
  const lastRow = at.row + block.length;
  if (lastRow > instance.nodes.length) {
    throw new Refusal(
      `These cells reach row ${formatCount(lastRow)}, past the last node. ` +
        "To add nodes, paste their edges into the table of edges.",
    );
  }
  const movesNodes = block.some((cells) => at.column + cells.length > 2);
  const base = movesNodes ? pin(instance).pinned : instance;
  const nodes = base.nodes.map((node, row) => {
    const changes: Partial<TreeNode> = {};
    block[row - at.row]?.forEach((text, offset) => {
      const [column, name] = [at.column + offset, text.trim()];
      if (column === 0) changes.label = name === "" || name === String(node.id) ? undefined : name;
      else if (column === 1) changes.weight = numberIn(text, row, "the weight");
      else if (name !== "") {
        const axis = column === 2 ? "x" : "y";
        changes[axis] = numberIn(text, row, axis, -Infinity);
      }
    });
    return Object.keys(changes).length > 0 ? patched(node, changes) : node;
  });
  return { ...base, nodes };
}

/** Unknown names become nodes, and nodes that lose their last edge go. */
function overwriteEdges(instance: Instance, at: Cell, block: Block, rowsKept: number): Instance {
  const directory = directoryOf(instance.nodes);
  const added = new Set<string>();
  function idOf(text: string, row: number): NodeId {
    const found = directory.find(text);
    if (found !== undefined) return item(instance.nodes, found).id;
    if (text.trim() === "") throw new Refusal(`Row ${row + 1}: an edge needs a node at each end.`);
    added.add(text.trim());
    return text.trim();
  }
  const edges = instance.edges.slice(0, rowsKept);
  block.forEach((cells, offset) => {
    const row = at.row + offset;
    const old: TreeEdge | undefined = edges[row];
    const [from, to, length] = [0, 1, 2].map((column) => cells[column - at.column]);
    edges[row] = {
      ...old,
      from: old && from === undefined ? old.from : idOf(from ?? "", row),
      to: old && to === undefined ? old.to : idOf(to ?? "", row),
      length: old && length === undefined ? old.length : numberIn(length ?? "", row, "the length"),
    };
  });

  const ends = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const base = added.size === 0 ? pin(instance).pinned : instance;
  const nodes = [
    ...base.nodes.filter(({ id }) => ends.has(id)),
    ...[...added].map((id) => ({ id })),
  ];
  const pair = (from: NodeId, to: NodeId) => JSON.stringify([from, to]);
  const joinsAsBefore = (row: number) => {
    const [old, now] = [instance.edges[row], edges[row]];
    return old && now && [now.from, now.to].every((id) => id === old.from || id === old.to);
  };
  // Of parallel edges, each keeps its own row, and only a rewritten row can be another's new place.
  const rows = new Map(
    edges.flatMap(({ from, to }, row) =>
      joinsAsBefore(row) ? [] : [[pair(from, to), row] as const],
    ),
  );
  function newRowOf(row: number): number | undefined {
    const { from, to } = item(instance.edges, row);
    return joinsAsBefore(row) ? row : (rows.get(pair(from, to)) ?? rows.get(pair(to, from)));
  }
  const moved = mapCourses(base, (courses) => {
    const oldRows = new Map(courses.map((_, row) => [newRowOf(row), row]));
    return edges.map(({ from }, row) => {
      const old = oldRows.get(row);
      return old === undefined ? [] : courseFrom(base, old, from);
    });
  });
  return mapSegments({ ...moved, nodes, edges }, (segment) => {
    const { from, length } = item(instance.edges, segment.edge);
    const edge = newRowOf(segment.edge);
    if (edge === undefined) return [];
    const now = item(edges, edge);
    const turned = { start: length - segment.end, end: length - segment.start };
    return rescaled({ ...segment, ...(now.from === from ? {} : turned), edge }, length, now.length);
  });
}

const cycleCount = ({ nodes, edges }: Instance) => edges.length - nodes.length + 1;

/**
 * A block at the top left that is a network by itself replaces the old one, unless it fits into it.
 * One that would close cycles with the rows left over does not fit.
 */
function writeEdges(instance: Instance, at: Cell, block: Block): Instance {
  const keeping = (rows: number) =>
    attempt((old) => settle(overwriteEdges(old, at, block, rows)), instance);
  const merged = keeping(instance.edges.length);
  const isValid = typeof merged !== "string";
  if (isValid && cycleCount(merged) <= cycleCount(instance)) return merged;
  const mayReplace = at.row + at.column === 0 && block.length > 1;
  const replaced = mayReplace && item(block, 0).length === 3 ? keeping(0) : merged;
  if (typeof replaced !== "string") return replaced;
  if (isValid) return merged;
  throw new Refusal(replaced.replace(/^edges\[(\d+)\]/, (_, row) => `Row ${Number(row) + 1}`));
}

export const NODE_SHEET: Sheet = {
  name: "nodes",
  columns: ["Name", "Weight", "x", "y"],
  firstNumeric: 1,
  reader:
    ({ nodes }) =>
    (row) => {
      const node = item(nodes, row);
      return [nodeName(node), node.weight ?? 1, node.x ?? "", node.y ?? ""].map(String);
    },
  write: writeNodes,
};

export const EDGE_SHEET: Sheet = {
  name: "edges",
  columns: ["From", "To", "Length"],
  firstNumeric: 2,
  reader({ nodes, edges }) {
    const { handle } = directoryOf(nodes);
    const indices = new Map(nodes.map(({ id }, index) => [id, index]));
    return (row) => {
      const { from, to, length } = item(edges, row);
      return [handle(indices.get(from) ?? -1), handle(indices.get(to) ?? -1), String(length)];
    };
  },
  write: writeEdges,
};

/** Whether a block in the first row starts with words where numbers belong. */
export function hasHeading(sheet: Sheet, at: Cell, block: Block): boolean {
  const numbers = block[0]?.slice(Math.max(sheet.firstNumeric - at.column, 0)) ?? [];
  const areWords = numbers.length > 0 && numbers.every((text) => /^\p{L}/u.test(text));
  return at.row === 0 && block.length > 1 && areWords;
}

/** Writes all of a block but its heading, or refuses it. */
export function writeCells(instance: Instance, sheet: Sheet, at: Cell, block: Block): Instance {
  const room = sheet.columns.length - at.column;
  const wide = block.find((cells) => cells.length > room);
  if (wide) {
    throw new Refusal(
      `These cells have ${wide.length} columns, but from here there is room for ${room}.`,
    );
  }
  return block.length === 0
    ? instance
    : sheet.write(instance, at, block.slice(hasHeading(sheet, at, block) ? 1 : 0));
}
