import { hasCycles } from "./topology.js";
import type { Instance } from "./types.js";
import { isRecord } from "./wording.js";

/**
 * How many edges the importer left out to make this tree of a network with cycles, or 0. A proof
 * for such a tree says nothing of the whole network.
 */
export function edgesLeftOut(instance: Pick<Instance, "meta" | "nodes" | "edges">): number {
  const { meta } = instance;
  const count = isRecord(meta) && isRecord(meta.spanningTree) && meta.spanningTree.edgesLeftOut;
  const isCount = typeof count === "number" && Number.isSafeInteger(count) && count > 0;
  return isCount && !hasCycles(instance) ? count : 0;
}
