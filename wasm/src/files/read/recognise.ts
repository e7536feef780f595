import { refuseGtfsTable } from "./gtfs.js";
import { NoTable, unreadable } from "./unreadable.js";

type TextFormat = "graphml" | "json" | "newick" | "nexus" | "pace" | "steinlib" | "table" | "tntp";
type Refusal = [signature: RegExp, what: string, wayOn: string];

const HEAD_LENGTH = 65_536;
const LEADING_COMMENTS = /^(?:(?:#|\/\/).*\s*|\/\*[\s\S]*?\*\/\s*)*/;
const AS_TABLE = "Save it as .xlsx or CSV.";
const AS_GRAPH = "Save it as GraphML, or as a table of edges.";
const AS_MAP = "Save it as GeoJSON, as QGIS and ogr2ogr can.";
const AS_NEWICK = "Save the tree in Newick format.";
const AS_CYJS = "Export the network as Cytoscape.js JSON (.cyjs).";
const UNPACK = "Unpack it, and open the files inside.";

/** Matched against the first bytes in hexadecimal. */
const BINARY_REFUSALS: Refusal[] = [
  [/^d0cf11e0/, "an old Office file (.xls) or one with a password", AS_TABLE],
  [/^255044462d/, "a PDF document", "Copy its table into a spreadsheet, or paste the cells."],
  [
    /^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250|424d.{8}0{8})/,
    "an image",
    "Open a table of the network's edges instead.",
  ],
  [/^(1f8b|425a683.3141|fd377a585a|377abcaf|526172211a|28b52ffd)/, "a compressed archive", UNPACK],
  [/^5041523115/, "a Parquet file", AS_TABLE],
];

const XML_REFUSALS: Refusal[] = [
  [/<gexf\b/, "a GEXF file", AS_GRAPH],
  [/<(kml|gpx|osm)\b|<\w+:FeatureCollection\b/, "a map in XML", AS_MAP],
  [/<(phyloxml|(nex:)?nexml)\b/, "a phylogeny in XML", AS_NEWICK],
  [/<Workbook\b|<office:document\b/, "a spreadsheet in XML", AS_TABLE],
  [/<(!doctype html|html|table)\b/i, "a web page", "Download the file itself, or paste the cells."],
  [/<svg\b/, "an SVG image", AS_GRAPH],
  [/^/, "XML, but not GraphML", AS_GRAPH],
];

const TEXT_REFUSALS: Refusal[] = [
  [/^[ \t]*graph\s*\[\s*\w+\s/m, "a GML file", AS_GRAPH],
  [/^[ \t]*(strict )?(di)?graph(\s+("[^"\n]*"|\w+))?\s*\{/im, "a Graphviz DOT file", AS_GRAPH],
  [/^\*vertices\s+\d/im, "a Pajek file", AS_GRAPH],
  [/^%%MatrixMarket/i, "a Matrix Market file", AS_GRAPH],
  [/^p (sp|edge|min|max) \d+ \d+\s*$/m, "a DIMACS file", AS_GRAPH],
  [/^(nodedef>|dl[ ,]+n ?=)/i, "a GDF or UCINET file", AS_GRAPH],
  [/^(NODE_COORD|EDGE_WEIGHT)_SECTION/m, "a TSPLIB file", AS_GRAPH],
  [/^\[(JUNCTIONS|PIPES|CONDUITS)\]/m, "an EPANET or SWMM file", "Paste its table of pipes."],
  [/^new "?(object=)?(line|circuit|load)\./im, "an OpenDSS script", AS_GRAPH],
  [/^#.*[\r\n]+# GMT \w{3} \w{3} /, "a NetworkX adjacency list", AS_GRAPH],
  [/^function mpc\b/m, "a MATPOWER case", AS_GRAPH],
  [/^\{\\rtf/, "rich text", "Save it as plain text."],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "Download the file that it stands for."],
];

const SIGNATURES: [signature: RegExp, format: TextFormat][] = [
  [/^#nexus\b/i, "nexus"],
  [/^[ \t]*begin[ \t]+(trees|taxa)[ \t]*;/im, "nexus"],
  [/^(33D32945 +STP|[ \t]*section[ \t]+graph[ \t]*$)/im, "steinlib"],
  [/^p[ \t]+(tw|tww|td|tdp|ds|vc|cep)[ \t]+\d+[ \t]+\d+[ \t]*$/m, "pace"],
  [/^[ \t]*<(number of (zones|nodes|links)|end of metadata)>/im, "tntp"],
  [/^(~\s*(init|tail)|(~\s*)?node\w*[ \t]+x\w*[ \t]+y\w*[ \t]*;)/i, "tntp"],
];

const JSON_REFUSALS: Refusal[] = [
  [/^\[\s*\{\s*"(numberVerification|CXVersion)"/, "a Cytoscape CX file", AS_CYJS],
  [/^\[(?=[^[]*"target_cytoscapejs_version")[^[]*"style"/, "a Cytoscape style", AS_CYJS],
  [
    /^\{[^{]*"_class":\s*"pandapipesNet"/,
    "a pandapipes network",
    "Save its pipes and sinks as CSV.",
  ],
];

function refuse(name: string, head: string, refusals: Refusal[]): void {
  const [, what, wayOn] = refusals.find(([signature]) => signature.test(head)) ?? [];
  if (what) throw unreadable(name, `it is ${what}, which Trunkline does not read. ${wayOn}`);
}

const BINARY_FORMATS = [
  [/^504b0(304|506)/, "zip"],
  [/^0000270a/, "shapefile"],
  [/^53514c69746520666f726d61742033/, "sqlite"],
] as const;

const hexadecimalHead = (bytes: Uint8Array) =>
  Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");

export const isZip = (bytes: Uint8Array) => BINARY_FORMATS[0][0].test(hexadecimalHead(bytes));

/** Throws for a binary format that is known but not read. */
export function recogniseBytes(name: string, bytes: Uint8Array) {
  const head = hexadecimalHead(bytes);
  refuse(name, head, BINARY_REFUSALS);
  // dBase has no signature, but unlike text it has a zero where the count of records ends.
  if (/\.dbf$/i.test(name) && bytes[7] === 0) return "dbase";
  return BINARY_FORMATS.find(([signature]) => signature.test(head))?.[1] ?? "text";
}

/** A table too may start with a bracket, as in "(0, 0) (0, 1) 5", but goes on after it closes. */
function isNewick(head: string): boolean {
  const bare = head.replace(/(?<=[(),]\s?)'[^']*(?:''[^']*)*'|\[[^[\]]*\]/g, "").trim();
  if (!/^(?:[\d.]+\s*)?\(/.test(bare)) return /^[^\s,;]+;$/.test(bare);
  let depth = 0;
  for (const { 0: bracket, index } of bare.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth > 0) continue;
    const rest = bare.slice(index + 1).trim();
    return /^[^,;(\t\r\n]*(?:$|[\r\n]\s*[;(]|;\s*(?:$|[(\r\n]))|^[,)][^\r\n]*;$/.test(rest);
  }
  return true;
}

/** Tells the format from the content, and throws for one that is known but not read. */
export function recogniseText(name: string, text: string): TextFormat {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (head === "") throw new NoTable(name, "it is empty.");
  if (/^<(?:[?!]|[\w:.-]+(?:\s+[\w:.-]+\s*=|\s*\/>|>\s*<))/.test(head)) {
    if (!/<(?:\w+:)?graphml\b/.test(head)) refuse(name, head, XML_REFUSALS);
    return "graphml";
  }
  if (/^(\[\s*)?\{\s*["}]/.test(head.replace(LEADING_COMMENTS, ""))) {
    refuse(name, head, JSON_REFUSALS);
    return "json";
  }
  const [, format] = SIGNATURES.find(([signature]) => signature.test(head)) ?? [];
  if (format) return format;
  refuseGtfsTable(name, head);
  refuse(name, head, TEXT_REFUSALS);
  if (isNewick(head)) return "newick";
  // A table may start with a GUID in braces, or with a name in square brackets.
  return /^(?:\{(?![\w-]+\})|\[\s*[[\]{"\d-])/.test(head) ? "json" : "table";
}
