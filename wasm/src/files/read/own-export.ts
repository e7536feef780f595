// GraphML and GeoJSON that we wrote, and that may have been edited since. See write/problem.ts.

import * as v from "valibot";
import { TrunklineError } from "../../error.js";
import { parseInstance } from "../../instance/parse.js";
import { facilitySchema } from "../../instance/schema.js";
import type { Course, Instance, Position } from "../../instance/types.js";
import { quote } from "../../instance/wording.js";
import type { Cell, Reading, Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { inRange } from "../write/lines.js";
import { PROBLEM_KEY } from "../write/problem.js";
import { PARALLEL_FIELD } from "../write/records.js";
import { fixRoles } from "./attribute-table.js";
import { cellsOf, faultAt } from "./graph-parts.js";

const id = v.union([v.string(), v.number()]);
/** Its ends, and its rank if it is parallel to an earlier edge. */
const edgeName = v.tuple([id, id, v.optional(v.number())]);
const packedSchema = v.object({
  problem: v.looseObject({ existing: v.optional(facilitySchema) }),
  segmentEnds: v.optional(v.array(edgeName), []),
  numericIds: v.optional(v.array(v.number()), []),
  unweighted: v.optional(v.array(id), []),
  nodeFields: v.optional(v.array(v.looseObject({ id })), []),
  edgeFields: v.optional(v.array(v.looseObject({ from: id, to: id })), []),
  parallelEdgeFields: v.optional(
    v.array(v.object({ edge: edgeName, fields: v.looseObject({}) })),
    [],
  ),
  hasCourses: v.optional(v.boolean(), false),
  courses: v.optional(
    v.array(v.object({ edge: edgeName, course: v.array(v.tuple([v.number(), v.number()])) })),
    [],
  ),
  /** Of the nodes whose own lie beyond ±180. */
  longitudes: v.optional(v.array(v.tuple([id, v.number()])), []),
});
type Packed = v.InferOutput<typeof packedSchema>;

export interface OwnExport {
  file: string;
  format: string;
  /** The value under `PROBLEM_KEY`, unchecked. */
  packed: unknown;
  nodes: Table;
  edges: Table;
}

const keyOf = (from: unknown, to: unknown, rank?: unknown) =>
  JSON.stringify([String(from), String(to), Number(rank) || 0]);

function nodesOf(table: Table, { numericIds, unweighted, nodeFields, longitudes }: Packed) {
  const turned = new Map(longitudes.map(([node, x]) => [String(node), x]));
  const numbers = new Map(numericIds.map((number) => [String(number), number]));
  const defaulted = new Set(unweighted.map(String));
  const fields = new Map(nodeFields.map((node) => [String(node.id), node]));
  const columns = Object.entries({ label: "label", weight: "weight", ...table.fixed }).map(
    ([key, name]) => [key, cellsOf(table, name)] as const,
  );
  return cellsOf(table, "id").map((cell, row) => {
    const text = String(cell);
    const node: Record<string, unknown> = { id: text, ...fields.get(text) };
    for (const [key, cells] of columns) if ((cells[row] ?? null) !== null) node[key] = cells[row];
    if (node.weight === 1 && defaulted.has(text)) delete node.weight;
    const longitude = turned.get(text);
    if (longitude !== undefined && node.x === inRange(longitude)) node.x = longitude;
    return { ...node, id: numbers.get(text) ?? text };
  });
}

function edgesOf(table: Table, { edgeFields, parallelEdgeFields }: Packed) {
  const fields = new Map<string, object>([
    ...edgeFields.map((edge) => [keyOf(edge.from, edge.to), edge] as const),
    ...parallelEdgeFields.map(({ edge, fields }) => [keyOf(...edge), fields] as const),
  ]);
  const ranks = cellsOf(table, PARALLEL_FIELD);
  const [heads, lengths] = [cellsOf(table, table.fixed.to), cellsOf(table, "length")];
  return cellsOf(table, table.fixed.from).map((from, row) => {
    const [to, length, rank] = [heads[row], lengths[row], ranks[row]];
    const own = fields.get(keyOf(from, to, rank)) ?? fields.get(keyOf(to, from, rank));
    return { ...own, from, to, length };
  });
}

/**
 * Each edge's line from `from` to `to`: along its packed course, or else as it is drawn, which a
 * GIS may have turned round.
 */
function linesOf(nodes: Record<string, unknown>[], table: Table, { courses }: Packed) {
  const positions = new Map<string, Position>();
  for (const { id, x, y } of nodes) {
    if (typeof x === "number" && typeof y === "number") positions.set(String(id), [x, y]);
  }
  const packed = new Map(courses.map(({ edge, course }) => [keyOf(...edge), course]));
  const [heads, ranks] = [cellsOf(table, table.fixed.to), cellsOf(table, PARALLEL_FIELD)];
  return cellsOf(table, table.fixed.from).map((from, row) => {
    const [to, rank] = [heads[row], ranks[row]];
    const [start, end] = [positions.get(String(from)), positions.get(String(to))];
    if (!start || !end) return undefined;
    const course =
      packed.get(keyOf(from, to, rank)) ??
      packed.get(keyOf(to, from, rank))?.toReversed() ??
      bendsOf(table.courses?.[row]?.map(([x, y]) => [x, y]) ?? [], start, end);
    return [start, ...course, end];
  });
}

function bendsOf(line: Position[], start: Position, end: Position): Course {
  const [first = start, last = end] = [line[0], line.at(-1)];
  const gap = (a: Position, b: Position) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const isTurned = gap(first, end) + gap(last, start) < gap(first, start) + gap(last, end);
  return isTurned ? line.slice(1, -1).reverse() : line.slice(1, -1);
}

/** Segments count edges by position and measure from their first end, and both may have changed. */
function problemOn(edges: ReturnType<typeof edgesOf>, ranks: Cell[], packed: Packed, file: string) {
  const { problem, segmentEnds } = packed;
  if (!problem.existing?.segments) return problem;
  const rows = new Map(edges.map(({ from, to }, row) => [keyOf(from, to, ranks[row]), row]));
  const segments = problem.existing.segments.map(({ start, end }, index) => {
    const [from, to, rank] = segmentEnds[index] ?? [];
    const edge = rows.get(keyOf(from, to, rank));
    if (edge !== undefined) return { edge, start, end };
    const turned = rows.get(keyOf(to, from, rank));
    if (turned === undefined) {
      const complaint = `an existing facility is on the edge ${quote(from)}–${quote(to)}, which is gone.`;
      throw faultAt(file, quote(PROBLEM_KEY), complaint);
    }
    const length = Number(edges[turned]?.length);
    return { edge: turned, start: length - end, end: length - start };
  });
  return { ...problem, existing: { ...problem.existing, segments } };
}

/**
 * The instance itself, exactly. If options ask for something else, or edits have left no valid
 * instance, the tables take the usual way, which can ask about cycles and name a faulty cell.
 */
export function readOwnExport(
  { file, format, packed: json, nodes, edges }: OwnExport,
  options: ImportOptions,
): Reading | { instance: Instance } {
  const { success, output: packed } = v.safeParse(packedSchema, json);
  if (!success) throw faultAt(file, quote(PROBLEM_KEY), "this is damaged. Mend or delete it.");
  fixRoles(nodes, { id: "id", x: "x", y: "y" });
  fixRoles(nodes, { x: "longitude", y: "latitude" });
  fixRoles(edges, { length: "length" });
  if (!edges.fixed.from) fixRoles(edges, { from: "from", to: "to" });
  const edgeList = edgesOf(edges, packed);
  const problem = problemOn(edgeList, cellsOf(edges, PARALLEL_FIELD), packed, file);
  const nodeList = nodesOf(nodes, packed);
  const lines = linesOf(nodeList, edges, packed);
  const courses = lines.map((line) => line?.slice(1, -1) ?? []);
  const hasCourses = packed.hasCourses || courses.some(({ length }) => length > 0);
  // Whether to keep cycles can be settled on the instance itself.
  const { keepCycles, ...changes } = options;
  if (Object.values(changes).every((option) => option === undefined)) {
    try {
      const network = { nodes: nodeList, edges: edgeList, ...(hasCourses && { courses }) };
      return { instance: parseInstance({ ...problem, ...network }) };
    } catch (error) {
      if (!(error instanceof TrunklineError)) throw error;
    }
  }
  const hasCosts = packed.nodeFields.some((node) => "cost" in node);
  const notes = hasCosts ? ["Left out the nodes' own cost functions."] : [];
  return { format, tables: [{ ...edges, courses: lines }, nodes], notes, problem };
}
