import { useEffect, useRef } from "preact/hooks";
import { formatNumber } from "../../../basics/format.ts";
import { usePlayground } from "../../../state/playground.ts";
import { useAnalysis } from "../analysis.ts";
import { explainDemand, explainSearch, isProvenByPrices } from "../proof-words.ts";
import "./Proof.css";

/** The proof in words: a lower bound that meets the value, and where that bound comes from. */
export function ProofText() {
  const { solution, stage } = usePlayground();
  const analysis = useAnalysis();
  const panel = useRef<HTMLDivElement>(null);
  const { question, value: evidence, failure } = analysis.proof.reply.value ?? {};
  const answer = question ?? solution.answer.value;
  const isComplete = evidence !== undefined;
  // On a phone it is below the controls, and grows when the evidence comes. A lesson that
  // opens the proof itself is read first.
  useEffect(() => {
    if (isComplete && !stage.pointsAt("map")) panel.current?.scrollIntoView({ block: "nearest" });
  }, [isComplete]);
  if (!answer) return null;
  const demand = evidence?.type === "demand" && explainDemand(answer, evidence);
  const reason = isProvenByPrices(answer) ? demand : explainSearch(answer);
  const stale = question ? analysis.proof.isStale.value : solution.phase.value === "waiting";
  return (
    <div class="proof-text" data-testid="proof-text" data-stale={stale} ref={panel}>
      <p class="proof-text__meeting">
        <span>
          No line beats <b>{formatNumber(answer.result.lowerBound)}</b>
        </span>
        <span>
          This one costs <b>{formatNumber(answer.result.value)}</b>
        </span>
      </p>
      <p>{failure ?? (reason || "Finding the prices that prove it…")}</p>
      {evidence?.type === "rivals" && evidence.rivals.length > 0 && (
        <p>The tags show what forcing it through another node would add.</p>
      )}
    </div>
  );
}
