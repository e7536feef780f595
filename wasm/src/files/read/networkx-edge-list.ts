import { checkCount } from "../shared/limits.js";
import type { Cell, Reading } from "../shared/table.js";
import { unreadable } from "./unreadable.js";

const EDGE = /^(\S+)[ \t](\S+)[ \t]\{((?:'.*)?)\}$/;
/** Lists and dictionaries are matched too, so that what they hold is not taken for an attribute. */
const ATTRIBUTE =
  /(?:^|, )'([^']*)': (?:'([^']*)'|"([^"]*)"|(?:np\.\w+\()?([\w.+-]+)\)?|\[[^\]]*\]|\([^)]*\)|\{[^}]*\})/gy;

function toCell(literal: string | undefined): Cell {
  if (literal === undefined || literal === "None" || literal === "nan") return null;
  return Number.isFinite(Number(literal)) ? Number(literal) : literal;
}

/** Reads what NetworkX's `write_edgelist` writes, `a b {'weight': 3}`, if the text is that. */
export function readNetworkxEdgeList(text: string, name: string): Reading | undefined {
  if (!EDGE.test(/^[^#\n].*/m.exec(text)?.[0].trim() ?? "")) return undefined;
  const cellsByName = new Map<string, Cell[]>();
  const lines: number[] = [];
  const put = (column: string, cell: Cell) => {
    const cells = cellsByName.get(column) ?? [];
    cellsByName.set(column, cells);
    checkCount(name, cellsByName.size * lines.length, "cells");
    cells[lines.length - 1] = cell;
  };
  let line = 0;
  for (const [written] of text.matchAll(/[^\n]*\n/g)) {
    line++;
    if (/^(#|\s*$)/.test(written)) continue;
    const [, from, to, attributes = ""] = EDGE.exec(written.trim()) ?? [];
    if (!from || !to || attributes.replace(ATTRIBUTE, "") !== "") {
      throw unreadable(name, `line ${line} is not an edge such as a b {'weight': 3}.`);
    }
    checkCount(name, lines.push(line), "rows");
    put("from", from);
    put("to", to);
    for (const [, key = "", single, double, literal] of attributes.matchAll(ATTRIBUTE)) {
      put(/^(from|to)$/.test(key) ? `${key} (2)` : key, single ?? double ?? toCell(literal));
    }
  }
  const columns = Array.from(cellsByName, ([name, cells]) => ({
    name,
    cells: lines.map((_, row) => cells[row] ?? null),
  }));
  const placeOf = (row: number) => `line ${lines[row]}`;
  const fixed = { from: "from", to: "to" };
  return {
    format: "NetworkX edge list",
    tables: [{ name, kind: "edges", columns, hasHeader: true, fixed, placeOf }],
    notes: [],
  };
}
