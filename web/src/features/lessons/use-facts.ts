import { useState } from "preact/hooks";
import { useStandIn } from "../../stage/hooks.ts";
import { usePlayground } from "../../state/playground.ts";
import { useInquiry } from "../../state/use-query.ts";
import type { Priced } from "./figures.ts";
import { investigate } from "./probes.ts";
import type { Step } from "./types.ts";

/** What the solver says about this very step, once it has. One worker serves step after step. */
export function useFindings(step: Step | undefined) {
  const finding = useInquiry(step, async function* (asked, ask) {
    yield await investigate(asked, ask);
  });
  return finding?.question === step ? finding : undefined;
}

/** Shows a probe's facility in the optimum's place. */
export function useShownProbe(probe: Priced | undefined, label = ""): void {
  // The page tells trees apart by identity, and one from a link is only a copy of the probe's.
  const [instance] = useState(usePlayground().document.instance.peek());
  useStandIn(probe && { instance, evaluation: probe.evaluation, label });
}
