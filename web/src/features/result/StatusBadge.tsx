import { type Result, relativeGap } from "trunkline";
import { formatLowerBound, formatShare } from "../../basics/format.ts";
import { isEmbedded } from "../../browser/embedding.ts";
import { Icon } from "../../controls/Icon.tsx";
import { usePlayground } from "../../state/playground.ts";
import { useAnalysis } from "./analysis.ts";
import "./StatusBadge.css";

const PROVEN = (
  <>
    <Icon name="check" />
    Proven optimal
  </>
);

/** Says whether the value beside it is proven, and opens the proof where there is room for it. */
export function StatusBadge({ result }: { result: Result | undefined }) {
  const { solution } = usePlayground();
  const analysis = useAnalysis();
  const { proof } = analysis;
  const waiting = solution.isStale.value;
  return (
    <div class="status" data-testid="status" data-waiting={waiting}>
      {result?.status === "optimal" && isEmbedded && (
        <p class="status__verdict status__verdict--optimal">{PROVEN}</p>
      )}
      {result?.status === "optimal" && !isEmbedded && (
        <button
          type="button"
          class="status__verdict status__verdict--optimal"
          aria-pressed={proof.isOpen.value}
          onClick={proof.toggle}
        >
          {PROVEN}
        </button>
      )}
      {result?.status === "feasible" && (
        <p class="status__verdict" aria-hidden={waiting}>
          {solution.isProvisional.value
            ? "Still solving"
            : `Feasible · gap ${formatShare(relativeGap(result))}`}
        </p>
      )}
      {result?.status === "feasible" && !waiting && (
        <p class="status__bound" data-testid="lower-bound" data-value={result.lowerBound}>
          Optimum ≥ {formatLowerBound(result.lowerBound)}
        </p>
      )}
      {waiting && <p class="status__waiting">Solving…</p>}
    </div>
  );
}
