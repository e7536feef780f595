import { useState } from "preact/hooks";
import { useSubstitute } from "../../stage/use-substitute.ts";
import { usePlayground } from "../../state/playground.ts";
import { useQuery } from "../../state/use-query.ts";
import type { Priced } from "./figures.ts";
import { investigate } from "./probes.ts";
import type { Step } from "./types.ts";

/** What the solver says about this very step, once it has. One worker serves step after step. */
export function useFacts(step: Step | undefined) {
  const reply = useQuery(step, async function* (asked, ask) {
    yield await investigate(asked, ask);
  });
  return reply?.question === step ? reply : undefined;
}

/** Shows a probe's facility in the optimum's place. */
export function useShownProbe(probe: Priced | undefined, label = ""): void {
  // The page tells networks apart by identity, and one from a link is only a copy of the probe's.
  const [instance] = useState(usePlayground().document.instance.peek());
  useSubstitute(probe && { instance, evaluation: probe.evaluation, label });
}
