import { computed } from "@preact/signals";
import { createStateContext } from "../../state/context.ts";
import type { Playground } from "../../state/playground.ts";
import type { Control } from "../../state/stage.ts";
import type { SolverClient } from "../../workers/clients.ts";
import { createComparison } from "./comparison.ts";
import { createProof } from "./proof.ts";
import { createTradeOff } from "./trade-off.ts";

/** What is asked about a solution. Each part has its own worker, so none holds up the solve. */
export function createAnalysis(
  { document, solution, stage }: Playground,
  newSolver: () => SolverClient,
) {
  // Both speak of the optimum, so they would give it away, or seem to be about a substitute.
  const isWanted = (control: Control) =>
    computed(() => solution.showsOptimum.value && stage.shows(control));
  const tradeOff = createTradeOff(document, solution, newSolver());
  const proof = createProof(document, solution, isWanted("proof"), newSolver());
  const comparison = createComparison(document, solution, isWanted("pin"), newSolver);
  return {
    tradeOff,
    proof,
    comparison,
    /** Whether a proof's tags or a pinned line's band lie along the edges. */
    coversEdges: computed(() => proof.isShown.value || comparison.isPinned.value),
  };
}

export type Analysis = ReturnType<typeof createAnalysis>;

export const [AnalysisProvider, useAnalysis] = createStateContext<Analysis>();
