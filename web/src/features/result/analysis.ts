import { computed } from "@preact/signals";
import type { PlaygroundDocument } from "../../state/document.ts";
import type { Solution } from "../../state/solution.ts";
import type { Control, Stage } from "../../state/stage.ts";
import type { SolverClient } from "../../workers/clients.ts";
import { createComparison } from "./comparison.ts";
import { createProof } from "./proof.ts";
import { createTradeOff } from "./trade-off.ts";

/** What is asked about a solution. Each part has its own worker, so none holds up the solve. */
export function createAnalysis(
  document: PlaygroundDocument,
  solution: Solution,
  stage: Stage,
  newSolver: () => SolverClient,
) {
  // Both speak of the optimum, so they would give it away, or seem to be about a stand-in.
  const isWanted = (control: Control) =>
    computed(() => solution.showsOptimum.value && stage.shows(control));
  return {
    tradeOff: createTradeOff(document, solution, newSolver()),
    proof: createProof(document, solution, isWanted("proof"), newSolver()),
    comparison: createComparison(document, solution, isWanted("pin"), newSolver),
  };
}
