import { type Result, relativeGap } from "trunkline";
import { formatNumber, formatShare } from "../../basics/format.ts";
import { Button } from "../../controls/Button.tsx";
import "./GapMeter.css";

/** A gap of 1e-9 is a proof. The bar fills by digits, as a gap shrinks by factors. */
const DIGITS_OF_PROOF = 9;

/** How far a running solve is from a proof, and the way to end it sooner. */
export function GapMeter({ result, onStop }: { result: Result; onStop(): void }) {
  const gap = relativeGap(result);
  const share = Math.min(-Math.log10(gap) / DIGITS_OF_PROOF, 1);
  const { nodes, seconds } = result.statistics;
  return (
    <div class="gap" data-testid="gap" data-gap={gap}>
      <p class="gap__size">Gap {formatShare(gap)}</p>
      <p class="gap__work">
        {nodes > 1 && `${formatNumber(nodes)} subproblems · `}
        {seconds.toFixed(1)} s
      </p>
      <div
        class="gap__bar"
        role="progressbar"
        aria-label="Progress towards a proof"
        aria-valuenow={Math.round(100 * share)}
        aria-valuetext={`Gap ${formatShare(gap)}`}
      >
        <div style={{ width: `${100 * share}%` }} />
      </div>
      <Button label="Stop" onClick={onStop} />
    </div>
  );
}
