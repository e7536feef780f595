// The two CSV files that we wrote. Guesses about titles, totals and blanks could only harm them.

import Papa from "papaparse";
import { IdIndex } from "../../id-index.js";
import type { Position } from "../../instance/types.js";
import { checkBytes, MOST_NODES } from "../shared/limits.js";
import { countDistinct, countFound } from "../shared/positions.js";
import type { Cell, Reading, Table } from "../shared/table.js";
import type { SourceFile } from "../shared/types.js";
import { BYTE_ORDER_MARK, csvLine, unguard } from "../write/csv.js";
import { fixRoles } from "./attribute-table.js";
import { cellsOf } from "./graph-parts.js";

const HEAD_LENGTH = 200;
const TEXT_COLUMNS = new Set(["id", "label", "from", "to", "in_facility", "WKT"]);
const LAYOUTS = [
  {
    kind: "nodes",
    header:
      /^\uFEFFid(,label)?,weight(,x,y|,longitude,latitude)?(,in_facility(,distance,cost,rank,lambda)?)?\r\n/,
    fixed: { id: "id" },
  },
  {
    kind: "edges",
    header: /^\uFEFFfrom,to,length(,built,built_start,built_end)?(,WKT)?\r\n/,
    fixed: { from: "from", to: "to", length: "length" },
  },
] as const;

const asText = (content: SourceFile["content"]) =>
  typeof content === "string"
    ? content
    : new TextDecoder("utf-8", { ignoreBOM: true }).decode(content);

/** The parts of a line that was cut at the antimeridian follow each other. */
function verticesOf(cell: Cell): Position[] {
  const pairs = String(cell ?? "").match(/[^A-Z(), ][^(),]*/g) ?? [];
  return pairs.map((pair) => {
    const [x, y] = pair.split(" ");
    return [Number(x), Number(y)];
  });
}

/** Only if writing the cells again gives the very same text. */
function ownTable({ name, content }: SourceFile): Table | undefined {
  const head = asText(content.slice(0, HEAD_LENGTH));
  const layout = LAYOUTS.find(({ header }) => header.test(head));
  if (!layout) return undefined;
  checkBytes(name, content.length);
  const text = asText(content).slice(BYTE_ORDER_MARK.length);
  const [names = [], ...written] = Papa.parse<string[]>(text.slice(0, -2), {
    delimiter: ",",
    newline: "\r\n",
    fastMode: false,
    preview: MOST_NODES + 1,
  }).data;
  const toCell = (cell: string | undefined, column: string): Cell => {
    if (!cell) return null;
    return TEXT_COLUMNS.has(column) ? unguard(cell) : Number(cell);
  };
  const rows = written.map((row) => names.map((column, at) => toCell(row[at], column)));
  if ([names, ...rows].map(csvLine).join("") !== text) return undefined;
  if (rows.some((row) => row.some(Number.isNaN))) return undefined;
  const columns = names.map((name, at) => ({ name, cells: rows.map((row) => row[at] ?? null) }));
  const lines = columns.find((column) => column.name === "WKT");
  const courses = lines?.cells.map(verticesOf);
  if (courses?.flat(2).some(Number.isNaN)) return undefined;
  return {
    name,
    kind: layout.kind,
    columns: columns.filter((column) => column !== lines),
    ...(courses && { courses }),
    hasHeader: true,
    fixed: { ...layout.fixed },
    placeOf: (row) => `row ${row + 2}`,
  };
}

/** Each node comes once, and the edges reach all of them and no others. */
function namesSameNodes(ids: Cell[], ends: Cell[]): boolean {
  if (ids.length === 1 && ends.length === 0) return true;
  if (ids.includes(null) || ends.includes(null)) return false;
  const index = new IdIndex(ids.length);
  index.addAll(ids.map(String));
  const nodes = index.findAll(ends.map(String));
  return countFound(nodes) === ends.length && countDistinct(nodes, ids.length) === ids.length;
}

/** A reading of each file, if they are our nodes and our edges of one network. */
export function readOwnCsvs(files: SourceFile[]): Reading[] | undefined {
  const tables = files.length === 2 ? files.flatMap((file) => ownTable(file) ?? []) : [];
  const [nodes, edges] = LAYOUTS.map(({ kind }) => tables.find((table) => table.kind === kind));
  if (!nodes || !edges) return undefined;
  if (!namesSameNodes(cellsOf(nodes, "id"), cellsOf(edges, "from").concat(cellsOf(edges, "to"))))
    return undefined;
  if (edges.courses) {
    fixRoles(nodes, { x: "x", y: "y" });
    fixRoles(nodes, { x: "longitude", y: "latitude" });
  }
  return tables.map((table) => ({
    format: "Trunkline CSV",
    tables: [table],
    notes: [],
    isOwn: true,
  }));
}
