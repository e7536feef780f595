// The TNTP files of the Transportation Networks for Research collection: links, nodes and trips.

import { quote } from "../../instance/wording.js";
import { checkCount, MOST_COLUMNS } from "../shared/limits.js";
import type { Reading } from "../shared/table.js";
import { counted, figure } from "../shared/wording.js";
import { plainNumber, uniqueNamer } from "./graph-parts.js";
import { type Line, linesOf, Rows } from "./lines.js";
import { unreadable } from "./unreadable.js";

const LINK_COLUMNS =
  "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const BETWEEN_CELLS = /[\s;]+/;
/** A stated total of trips is often rounded. */
const ROUNDING = 1e-3;

interface Head {
  /** By name in capitals: "NUMBER OF LINKS". */
  metadata: Map<string, number | undefined>;
  /** The last line before the data that names columns. */
  header?: Line;
  first: Line;
}

const isData = ({ text }: Line) => !/^[<~]|^node|^[\s;]+$/i.test(text);

function headOf(text: string, file: string): Head {
  const metadata: Head["metadata"] = new Map();
  let header: Line | undefined;
  for (const line of linesOf(text, file)) {
    if (isData(line)) return { metadata, header, first: line };
    const [, name, value = ""] = /^<([^>]*)>\s*(\S*)/.exec(line.text) ?? [];
    if (name !== undefined)
      checkCount(file, metadata.set(name.toUpperCase(), plainNumber(value)).size, "rows");
    else if (/node|tail|from|init/i.test(line.text)) header = line;
  }
  throw unreadable(file, "it is a TNTP file with no links, nodes or trips.");
}

function* dataOf(text: string, file: string): Generator<Line> {
  for (const line of linesOf(text, file)) if (isData(line)) yield line;
}

/** Blanks and tabs are mixed freely, but where values are lacking, two tabs may enclose an empty one. */
function cutsOf(line: Line): string[][] {
  const betweenTabs = line.text.replace(/;$/, "").trimEnd().split("\t", MOST_COLUMNS);
  return [line.words(BETWEEN_CELLS), betweenTabs.map((cell) => cell.trim())];
}

/** Names may hold blanks, so the header counts only if it can be cut to fit the rows. */
function linkColumns({ header, first }: Head): string[] {
  const widths = cutsOf(first).map(({ length }) => length);
  const names = [/[\t~;]/, /[\t~;]| {2}/, /[\s~;]/]
    .map((separator) => header?.words(separator).flatMap((name) => name.trim() || []))
    .find((cut) => cut && widths.includes(cut.length));
  const unique = uniqueNamer();
  return Array.from({ length: names?.length ?? widths[0] ?? 0 }, (_, at) =>
    unique(names?.[at] ?? LINK_COLUMNS[at] ?? `column ${at + 1}`),
  );
}

function readLinks(text: string, file: string, head: Head): Reading {
  const names = linkColumns(head);
  const [from, to] = names;
  if (!to) throw head.first.fault(`expected a link, but found ${quote(head.first.text)}.`);
  const rows = new Rows(names);
  for (const line of dataOf(text, file)) {
    const cuts = cutsOf(line);
    const words = cuts.find(({ length }) => length === names.length);
    if (!words) {
      const found = counted(cuts[0]?.length ?? 0, "value");
      throw line.fault(`it has ${found}, but line ${head.first.number} has ${names.length}.`);
    }
    const cellOf = (word: string, at: number) =>
      at < 2 ? line.whole(word, "the node") : (plainNumber(word) ?? (word || null));
    rows.add(line, words.map(cellOf));
  }
  const notes = [];
  const stated = head.metadata.get("NUMBER OF LINKS") ?? rows.count;
  if (stated !== rows.count) {
    notes.push(
      `${file} declares ${counted(stated, "link")}, but lists ${rows.count}. Is it complete?`,
    );
  }
  const through = head.metadata.get("FIRST THRU NODE") ?? 1;
  if (through > 1) notes.push(`Routes may pass through the zones, the nodes below ${through}.`);
  notes.push("Every link can be used both ways.");
  const length = names.find((name) => /^length/i.test(name));
  const table = rows.table(file, { from, to, ...(length && { length }) });
  return { format: "TNTP links", tables: [{ ...table, kind: "edges" }], notes };
}

function readNodes(text: string, file: string): Reading {
  const rows = new Rows(["node", "x", "y"]);
  for (const line of dataOf(text, file)) {
    const [node, x, y] = line.words(BETWEEN_CELLS);
    rows.add(line, [line.whole(node, "the node"), line.amount(x, "x"), line.amount(y, "y")]);
  }
  const table = rows.table(file, { id: "node", x: "x", y: "y" });
  return { format: "TNTP nodes", tables: [table], notes: [] };
}

function readTrips(text: string, file: string, { metadata }: Head): Reading {
  const zones = new Map<number, { line: Line; leaving: number; arriving: number }>();
  const zoneAt = (line: Line, word: string | undefined) => {
    const id = line.whole(word, "the zone");
    const zone = zones.get(id) ?? { line, leaving: 0, arriving: 0 };
    checkCount(file, zones.set(id, zone).size, "nodes");
    return zone;
  };
  let origin = { leaving: 0 };
  let total = 0;
  for (const line of dataOf(text, file)) {
    // An origin's trips may all stand on one line, which can be longer than any row of a table.
    const words = line.text.matchAll(/[^\s:;]+/g);
    for (const [word] of words) {
      const next = words.next().value?.[0];
      if (/^origin$/i.test(word)) {
        origin = Object.assign(zoneAt(line, next), { line });
        continue;
      }
      const trips = line.amount(next, "the number of trips");
      if (trips < 0) throw line.fault(`the number of trips, ${trips}, must not be negative.`);
      zoneAt(line, word).arriving += trips;
      origin.leaving += trips;
      total += trips;
    }
  }
  const rows = new Rows(["node", "demand", "arrivals"]);
  for (const [id, { line, leaving, arriving }] of zones) rows.add(line, [id, leaving, arriving]);
  const notes = [
    `In ${file}, "demand" is the trips that start in a zone, and "arrivals" those that end there.`,
  ];
  const stated = metadata.get("TOTAL OD FLOW") ?? total;
  if (Math.abs(stated - total) > ROUNDING * total) {
    notes.push(`${file} declares ${stated} trips, but lists ${figure(total)}. Is it complete?`);
  }
  return { format: "TNTP trips", tables: [rows.table(file, { id: "node" })], notes };
}

export function readTntp(text: string, file: string): Reading {
  const head = headOf(text, file);
  const header = head.header?.text ?? "";
  if (/^origin\b/i.test(head.first.text)) return readTrips(text, file, head);
  if (/^[~\s]*node\w*\s+x/i.test(header)) return readNodes(text, file);
  if (/volume/i.test(header) && !/length/i.test(header)) {
    throw unreadable(file, "it is a TNTP file of flows. Open the links, in the file named _net.");
  }
  return readLinks(text, file, head);
}
