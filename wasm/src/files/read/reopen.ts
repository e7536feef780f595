// Instance JSON that is not ready as it stands: it has cycles, lacks a problem, or is to be changed.

import { TrunklineError } from "../../error.js";
import { isRecord } from "../../instance/wording.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions, SourceFile } from "../shared/types.js";
import { draftInstance } from "./instance-json.js";
import { readNodeLink } from "./node-link.js";
import { readFile } from "./read-file.js";

function asNetwork(draft: unknown, name: string, options: ImportOptions): Reading | undefined {
  if (!isRecord(draft) || !Array.isArray(draft.nodes)) return undefined;
  const { nodes, edges, ...problem } = draft;
  // The tables have no room for a node's own cost function, which must not get lost.
  if (nodes.some((node) => !isRecord(node) || node.cost)) return undefined;
  const hasWeights = nodes.some(({ weight }) => weight !== undefined);
  const weighed = hasWeights ? nodes.map((node) => ({ weight: 1, ...node })) : nodes;
  const reading = readNodeLink({ nodes: weighed, edges }, name, options);
  return { ...reading, format: "Trunkline instance", problem };
}

/** Whether the complaint is of the edges as a whole, or of a missing objective or model. */
function canBeMended({ code, path = [] }: TrunklineError): boolean {
  const most = { edges: 2, objective: 1, model: 1 }[String(path[0])] ?? -1;
  return code === "invalid-input" && path.length <= most;
}

/** As `readFile`, but an instance that needs more work comes back as tables. */
export async function readNetwork(file: SourceFile, options: ImportOptions, isJoined: boolean) {
  const notes: string[] = [];
  const contents = await readFile(file, options).catch((error: unknown) => {
    const network =
      error instanceof TrunklineError &&
      canBeMended(error) &&
      asNetwork(draftInstance(file, options.encoding, notes), file.name, options);
    if (network) return { ...network, notes: [...notes, ...network.notes] };
    throw error;
  });
  const { leaveOut, leaveOutWhere, demand, length, junctionDemand } = options;
  const isChanged = [leaveOut, leaveOutWhere, demand, length, junctionDemand].some(
    (option) => option !== undefined,
  );
  if (!("instance" in contents) || !(isJoined || isChanged)) return contents;
  const network = asNetwork(contents.instance, file.name, options);
  if (network) return { ...network, notes: [...contents.notes, ...network.notes] };
  const reason = "has nodes with their own costs, so it can only be opened alone and as it is";
  throw new TrunklineError("invalid-input", `${file.name} ${reason}.`);
}
