// SteinLib's STP format, with the prizes of the 11th DIMACS challenge, and the graphs of the PACE
// challenges: STP without its first line, or a line such as "p tw 5 4" and then bare edges.

import { quote } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import type { Column, Reading, Table } from "../shared/table.js";
import { counted, listed } from "../shared/wording.js";
import { type Line, linesOf, Rows } from "./lines.js";
import { unreadable } from "./unreadable.js";

/** What the statements have said so far. The nodes are numbered from 1. */
class Statements {
  readonly edges = new Rows(["from", "to", "length"]);
  readonly weights = new Map<number, number>();
  readonly positions = new Map<number, [x: number, y: number]>();
  /** Where a node's weight or position was given. */
  readonly lines = new Map<number, number>();
  readonly declared = { edges: 0, terminals: 0 };
  readonly skipped = new Set<string>();
  nodes?: { count: number; line: number };
  root?: number;
  title?: string;
  hasPrizes = false;
  hasArcs = false;

  declareNodes(line: Line, word: string | undefined): void {
    if (this.nodes) throw line.fault("a second graph starts here. Save each in a file of its own.");
    this.nodes = { count: line.whole(word, "the number of nodes"), line: line.number };
    checkCount(line.file, this.nodes.count, "nodes");
  }

  node(line: Line, word: string | undefined): number {
    if (!this.nodes) throw line.fault('the number of nodes must come first, as in "Nodes 5".');
    const node = line.whole(word, "the node");
    if (node >= 1 && node <= this.nodes.count) return node;
    throw line.fault(`there is no node ${node}: they are numbered from 1 to ${this.nodes.count}.`);
  }

  addEdge(line: Line, [from, to, cost]: string[]): void {
    const ends = [this.node(line, from), this.node(line, to)];
    this.edges.add(line, [...ends, cost === undefined ? null : line.amount(cost, "the length")]);
  }
}

type Section = (found: Statements, line: Line, keyword: string, values: string[]) => void;

const readGraph: Section = (found, line, keyword, values) => {
  if (keyword === "nodes") found.declareNodes(line, values[0]);
  else if (keyword === "edges" || keyword === "arcs") {
    found.declared.edges += line.whole(values[0], `the number of ${keyword}`);
  } else if (/^(e|aa?)$/.test(keyword)) {
    found.addEdge(line, values);
    found.hasArcs ||= keyword !== "e";
  } else if (/^(obstacles|hoplimit)$/.test(keyword)) found.skipped.add(keyword);
  else
    throw line.fault(
      `expected an edge such as "E 1 2 5", or "END", but found ${quote(line.text)}.`,
    );
};

const readTerminals: Section = (found, line, keyword, [word, prize]) => {
  if (keyword === "terminals") found.declared.terminals = line.whole(word, "their number");
  else if (/^rootp?$/.test(keyword)) found.root = found.node(line, word);
  else if (/^t[pfl]?$/.test(keyword)) {
    const node = found.node(line, word);
    const hasPrize = keyword === "tp" || prize !== undefined;
    found.weights.set(node, hasPrize ? line.amount(prize, "the prize") : 1);
    found.lines.set(node, line.number);
    found.hasPrizes ||= hasPrize;
  } else
    throw line.fault(`expected a terminal such as "T 1", or "END", but found ${quote(line.text)}.`);
};

/** A statement has as many Ds as the node has coordinates. */
const readCoordinates: Section = (found, line, keyword, [word, x, y]) => {
  if (keyword !== "dd") found.skipped.add("coordinates outside the plane");
  else found.positions.set(found.node(line, word), [line.amount(x, "x"), line.amount(y, "y")]);
};

const readComment: Section = (found, line, keyword) => {
  if (keyword === "name") found.title = line.text.slice(keyword.length).replaceAll('"', "").trim();
};

const SECTIONS = new Map([
  ["graph", readGraph],
  ["terminals", readTerminals],
  ["coordinates", readCoordinates],
  ["comment", readComment],
  ["comments", readComment],
]);

function readSections(text: string, file: string): Statements {
  const found = new Statements();
  let open: { line: Line; read?: Section } | undefined;
  for (const line of linesOf(text, file)) {
    const [first = "", ...values] = line.words();
    const keyword = first.toLowerCase();
    if (keyword === "section") {
      const name = values.join(" ").toLowerCase();
      open = { line, read: SECTIONS.get(name) };
      if (!open.read) found.skipped.add(name);
    } else if (keyword === "end" || keyword === "eof") open = undefined;
    else if (keyword === "c" || keyword.startsWith("#")) continue;
    else if (open) open.read?.(found, line, keyword, values);
    else if (/^(e|a|tp?|dd)$/.test(keyword)) throw line.fault("this stands in no SECTION.");
  }
  if (open?.read) throw open.line.fault('this section has no "END". Is the file complete?');
  return found;
}

function nodeTable({ nodes, weights, positions, lines, root }: Statements, file: string): Table {
  const ids = Array.from({ length: nodes?.count ?? 0 }, (_, row) => row + 1);
  const columns: Column[] = [{ name: "node", cells: ids }];
  const table: Table = {
    name: `${file} (nodes)`,
    kind: "nodes",
    columns,
    hasHeader: true,
    fixed: { id: "node" },
    placeOf: (row) => `line ${lines.get(row + 1) ?? nodes?.line}`,
  };
  if (weights.size > 0)
    columns.push({ name: "weight", cells: ids.map((id) => weights.get(id) ?? 0) });
  for (const [at, axis] of positions.size > 0 ? (["x", "y"] as const).entries() : []) {
    columns.push({ name: axis, cells: ids.map((id) => positions.get(id)?.[at] ?? null) });
    table.fixed[axis] = axis;
    table.coordinates = "planar";
  }
  if (root) columns.push({ name: "label", cells: ids.map((id) => (id === root ? "root" : null)) });
  return table;
}

function notesOn(found: Statements, file: string): string[] {
  const { declared, edges, weights, root, skipped } = found;
  const notes = [];
  const checkTotal = (stated: number, count: number, noun: string) => {
    if (stated === 0 || stated === count) return;
    notes.push(`${file} declares ${counted(stated, noun)}, but lists ${count}. Is it complete?`);
  };
  checkTotal(declared.edges, edges.count, "edge");
  if (!root) checkTotal(declared.terminals, weights.size, "terminal");
  if (weights.size > 0) {
    const weight = found.hasPrizes ? "its prize (1 if it has none)" : "1";
    notes.push(`A terminal weighs ${weight}, and any other node 0.`);
  }
  if (root) notes.push(`Labelled the root, node ${root}. The facility need not reach it.`);
  if (found.hasArcs) notes.push("Took the arcs for edges that can be used both ways.");
  if (skipped.size > 0) notes.push(`Skipped in ${file}: ${listed([...skipped], quote)}.`);
  return notes;
}

function readingOf(found: Statements, file: string, format: string): Reading {
  if (found.edges.count === 0) {
    throw unreadable(file, "it lists no edges. Open an instance that is a graph, not only points.");
  }
  const edges = found.edges.table(`${file} (edges)`, { from: "from", to: "to", length: "length" });
  return {
    format,
    tables: [{ ...edges, kind: "edges" }, nodeTable(found, file)],
    notes: notesOn(found, file),
    ...(found.title && { title: found.title }),
  };
}

export function readSteinLib(text: string, file: string): Reading {
  return readingOf(readSections(text, file), file, "SteinLib");
}

export function readPace(text: string, file: string): Reading {
  const found = new Statements();
  for (const line of linesOf(text, file)) {
    const words = line.words();
    if (words[0] === "p") {
      found.declareNodes(line, words[2]);
      found.declared.edges = line.whole(words[3], "the number of edges");
    } else if (!line.text.startsWith("c")) found.addEdge(line, words);
  }
  return readingOf(found, file, "PACE");
}
