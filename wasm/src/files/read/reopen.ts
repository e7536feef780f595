// Instance JSON that is not ready as it stands: it has cycles, lacks a problem, or is to be changed.

import { TrunklineError } from "../../error.js";
import { parseInstance } from "../../instance/parse.js";
import { isCourse, isListOf } from "../../instance/plain-items.js";
import { hasCycles } from "../../instance/topology.js";
import { isRecord } from "../../instance/wording.js";
import { allowCycles, excessWithCycles } from "../shared/cycles.js";
import type { Position } from "../shared/layer.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions, SourceFile } from "../shared/types.js";
import { fixRoles } from "./attribute-table.js";
import { cellsOf } from "./graph-parts.js";
import { draftInstance } from "./instance-json.js";
import { readNodeLink } from "./node-link.js";
import { readFile } from "./read-file.js";
import { NoTable } from "./unreadable.js";

/** Courses count the edges by position, so they must go with the rows, of which some may be dropped. */
function placeOnMap({ tables }: Reading, { courses, crs, meta }: Record<string, unknown>): void {
  const [nodes, edges] = ["nodes", "edges"].map((kind) => tables.find((t) => t.kind === kind));
  if (!nodes || !edges) return;
  fixRoles(nodes, { x: "x", y: "y" });
  if (typeof crs === "string") nodes.crs = crs;
  if (isRecord(meta) && meta.coordinates === "geographic") nodes.coordinates = "geographic";
  if (!isListOf(courses, isCourse)) return;
  const [xs, ys] = [cellsOf(nodes, "x"), cellsOf(nodes, "y")];
  const rows = new Map(cellsOf(nodes, nodes.fixed.id).map((id, row) => [String(id), row]));
  const [starts = [], ends = []] = [edges.fixed.from, edges.fixed.to].map((column) =>
    cellsOf(edges, column).map((id): Position => {
      const row = rows.get(String(id)) ?? -1;
      return [Number(xs[row]), Number(ys[row])];
    }),
  );
  edges.courses = starts.map((start, row) => [start, ...(courses[row] ?? []), ends[row] ?? start]);
}

function asNetwork(draft: unknown, name: string, options: ImportOptions): Reading | undefined {
  if (!isRecord(draft) || !Array.isArray(draft.nodes)) return undefined;
  const { nodes, edges, courses, ...problem } = draft;
  // The tables have no room for a node's own cost function, which must not get lost.
  if (nodes.some((node) => !isRecord(node) || node.cost)) return undefined;
  const hasWeights = nodes.some(({ weight }) => weight !== undefined);
  const weighed = hasWeights ? nodes.map((node) => ({ weight: 1, ...node })) : nodes;
  const reading = readNodeLink({ nodes: weighed, edges }, name, options);
  placeOnMap(reading, draft);
  return { ...reading, format: "Trunkline instance", problem };
}

/** Whether the complaint is of the edges as a whole, or of a missing objective or model. */
function canBeMended({ code, path = [] }: TrunklineError): boolean {
  const most = { edges: 2, objective: 1, model: 1 }[String(path[0])] ?? -1;
  return code === "invalid-input" && path.length <= most;
}

/** The instance with its nodes and edges as written, if it can be solved once cycles are allowed. */
function asInstanceWithCycles(draft: unknown) {
  if (!isRecord(draft)) return undefined;
  const { fields, notes } = allowCycles(draft);
  try {
    const instance = parseInstance(fields);
    const size = { nodes: instance.nodes.length, edges: instance.edges.length };
    return excessWithCycles(size) ? undefined : { instance, notes };
  } catch (error) {
    if (error instanceof TrunklineError) return undefined;
    throw error;
  }
}

function mend(file: SourceFile, options: ImportOptions) {
  const notes: string[] = [];
  const draft = draftInstance(file, options.encoding, notes);
  const mended =
    (options.keepCycles && asInstanceWithCycles(draft)) || asNetwork(draft, file.name, options);
  return mended && { ...mended, notes: [...notes, ...mended.notes] };
}

const skipped = ({ name }: SourceFile, { reason }: NoTable): Reading => ({
  format: "text without a table",
  tables: [],
  notes: [`${name} is skipped: ${reason}`],
});

/** As `readFile`, but an instance that needs more work comes back as tables. */
export async function readNetwork(file: SourceFile, options: ImportOptions, isJoined: boolean) {
  const contents = await readFile(file, options).catch((error: unknown) => {
    const mended = error instanceof TrunklineError && canBeMended(error) && mend(file, options);
    if (mended) return mended;
    if (isJoined && error instanceof NoTable) return skipped(file, error);
    throw error;
  });
  if (!("instance" in contents)) return contents;
  const { leaveOut, leaveOutWhere, demand, length, junctionDemand } = options;
  const isChanged = [leaveOut, leaveOutWhere, demand, length, junctionDemand].some(
    (option) => option !== undefined,
  );
  const wantsTree = options.spanningTree || options.keepCycles === false;
  const isCyclic = hasCycles(contents.instance);
  if (!(isJoined || isChanged || (wantsTree && isCyclic))) {
    const solvable = options.keepCycles && isCyclic && asInstanceWithCycles(contents.instance);
    return solvable ? { ...solvable, notes: [...contents.notes, ...solvable.notes] } : contents;
  }
  const network = asNetwork(contents.instance, file.name, options);
  if (network) return { ...network, notes: [...contents.notes, ...network.notes] };
  const reason = "has nodes with their own costs, so it can only be opened alone and as it is";
  throw new TrunklineError("invalid-input", `${file.name} ${reason}.`);
}
