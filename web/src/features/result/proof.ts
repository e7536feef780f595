import { computed, type ReadonlySignal } from "@preact/signals";
import type { PlaygroundDocument } from "../../state/document.ts";
import { createQuery } from "../../state/query.ts";
import type { Solution } from "../../state/solution.ts";
import type { SolverClient } from "../../workers/clients.ts";

/** Why the answer is optimal, sought only while the overlay is open. */
export function createProof(
  document: PlaygroundDocument,
  solution: Solution,
  isWanted: ReadonlySignal<boolean>,
  client: SolverClient,
) {
  const isOpen = computed(() => isWanted.value && document.view.value.proof === "1");
  const proven = computed(() => {
    const answer = solution.optimum.value;
    return isOpen.value && answer?.result.status === "optimal" ? answer : undefined;
  });
  const reply = createQuery(proven, client, async function* (answer, ask) {
    yield* (await import("./evidence.ts")).gatherEvidence(answer, ask);
  });

  return {
    isOpen,
    isShown: computed(() => proven.value !== undefined),
    reply,
    isStale: computed(
      () => solution.phase.value === "waiting" || reply.value?.question !== proven.value,
    ),
    toggle: () => document.setView({ proof: isOpen.value ? undefined : "1" }),
  };
}
