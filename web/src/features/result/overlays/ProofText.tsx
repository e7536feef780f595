import { useEffect, useRef } from "preact/hooks";
import type { DemandStep } from "trunkline";
import { formatBrief, formatCount, formatNumber } from "../../../basics/format.ts";
import { usePlayground } from "../../../state/playground.ts";
import type { Answer } from "../../../state/solution.ts";
import { useAnalysis } from "../analysis.ts";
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
  const reason = answer.instance.model.discrete ? explainSearch(answer) : demand;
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

function explainDemand({ instance }: Answer, { alpha }: DemandStep): string {
  const demand = instance.objective.type === "median" ? "demand" : "λ-weighted demand";
  const price = instance.model.type === "tactical" ? "its shadow price" : "its price";
  return `Each tag is the ${demand} that must walk an edge unless it is built. Building a unit of length costs ${price}, α\u00a0=\u00a0${formatBrief(alpha)}. This line takes the cheaper of the two on every edge, so none can do better.`;
}

function explainSearch({ result: { method, statistics } }: Answer): string {
  if (method === "branch-and-cut") {
    const bound = "charges each customer for every ring around it that the line misses";
    return statistics.nodes > 1
      ? `Branch and cut split all lines into ${formatCount(statistics.nodes)} subproblems. None holds a cheaper one, by a bound that ${bound}.`
      : `Branch and cut needed no branching. No line is cheaper, by a bound that ${bound}.`;
  }
  if (method === "branch-and-bound" && statistics.nodes > 1) {
    return `Branch and bound split all lines of whole edges into ${formatCount(statistics.nodes)} subproblems. Each was solved or ruled out by its own lower bound, and none holds a cheaper line.`;
  }
  return "The search found a lower bound that holds for every allowed line of whole edges. This line meets it, so anything cheaper is ruled out.";
}
