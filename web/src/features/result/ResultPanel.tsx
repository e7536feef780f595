import type { ComponentChildren } from "preact";
import { formatNumber } from "../../basics/format.ts";
import { Icon } from "../../controls/Icon.tsx";
import { OBJECTIVES } from "../../problem/objectives.ts";
import { usePlayground } from "../../state/playground.ts";
import type { Answer } from "../../state/solution.ts";
import { useAnalysis } from "./analysis.ts";
import { Failure } from "./Failure.tsx";
import { GapMeter } from "./GapMeter.tsx";
import { StatusBadge } from "./StatusBadge.tsx";
import "./ResultPanel.css";

/** The value and its status. A long solve's progress takes the children's place. */
export function ResultPanel({ children }: { children?: ComponentChildren }) {
  const { solution, stage } = usePlayground();
  const showsOptimum = solution.showsOptimum.value;
  if (solution.failure.value && !solution.answer.value) {
    return (
      <div class="result result--failed">
        <Failure />
      </div>
    );
  }
  const answer = solution.answer.value;
  const phase = showsOptimum ? solution.phase.value : "finished";
  const stale = showsOptimum && solution.isStale.value;
  const value = answer ? formatNumber(answer.result.value) : "–";
  return (
    <div class="result" aria-busy={phase !== "finished"}>
      <div class="result__headline">
        <p class="result__name" data-stale={stale}>
          {answer ? nameOfValue(answer) : "Cost"}
        </p>
        {showsOptimum && stage.shows("pin") && <PinButton />}
        <div class="result__verdict" aria-live="polite">
          <p
            class="result__value"
            style={{ "--characters": value.length }}
            data-testid="objective-value"
            data-value={showsOptimum && phase === "finished" ? answer?.result.value : undefined}
            data-stale={stale}
          >
            {value}
          </p>
          <Verdict />
        </div>
      </div>
      {phase === "improving" && answer?.result.status === "feasible" ? (
        <GapMeter result={answer.result} onStop={solution.stop} />
      ) : (
        children
      )}
    </div>
  );
}

/** What the value is: the optimum with its status, or a substitute, which claims nothing. */
function Verdict() {
  const { solution, stage } = usePlayground();
  const answer = solution.answer.value;
  if (!solution.showsOptimum.value) {
    const label = answer?.label ?? (stage.isConcealed.value ? "Optimum hidden" : "No line yet");
    return (
      <p class="status__verdict" data-testid="substitute">
        {label}
      </p>
    );
  }
  if (answer?.result.status !== "optimal" || stage.shows("proof")) {
    return <StatusBadge result={answer?.result} />;
  }
  return (
    <div class="status" data-testid="status" data-waiting={solution.isStale.value}>
      <p class="status__verdict status__verdict--optimal">
        <Icon name="check" />
        Proven optimal
      </p>
    </div>
  );
}

function PinButton() {
  const { solution } = usePlayground();
  const analysis = useAnalysis();
  const { isPinned, pin, unpin } = analysis.comparison;
  const phase = solution.phase.value;
  const isDisabled = !isPinned.value && phase !== "finished";
  return (
    <button
      type="button"
      class="text-button result__pin"
      aria-disabled={isDisabled}
      data-stale={isDisabled && (phase !== "waiting" || solution.isStale.value)}
      onClick={isPinned.value ? unpin : pin}
    >
      <Icon name={isPinned.value ? "close" : "pin"} />
      {isPinned.value ? "Unpin" : "Pin to compare"}
    </button>
  );
}

function nameOfValue({ instance }: Answer): string {
  const { term } = OBJECTIVES[instance.objective.type];
  return `${instance.model.type === "tactical" ? "Travel cost" : "Travel + building"} · ${term}`;
}
