// GraphML and GeoJSON that we wrote, and that may have been edited since. See write/problem.ts.

import * as v from "valibot";
import { TrunklineError } from "../../error.js";
import { parseInstance } from "../../instance/parse.js";
import { facilitySchema } from "../../instance/schema.js";
import type { Instance } from "../../instance/types.js";
import { quote } from "../../instance/wording.js";
import type { Cell, Reading, Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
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

function nodesOf(table: Table, { numericIds, unweighted, nodeFields }: Packed) {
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
  // Whether to keep cycles can be settled on the instance itself.
  const { keepCycles, ...changes } = options;
  if (Object.values(changes).every((option) => option === undefined)) {
    try {
      return {
        instance: parseInstance({ ...problem, nodes: nodesOf(nodes, packed), edges: edgeList }),
      };
    } catch (error) {
      if (!(error instanceof TrunklineError)) throw error;
    }
  }
  const hasCosts = packed.nodeFields.some((node) => "cost" in node);
  const notes = hasCosts ? ["Left out the nodes' own cost functions."] : [];
  return { format, tables: [edges, nodes], notes, problem };
}
