import type { ComponentChildren } from "preact";
import { edgesLeftOut } from "trunkline";
import { counted, formatNumber } from "../../basics/format.ts";
import { Icon } from "../../controls/Icon.tsx";
import { isConvex, isHard } from "../../problem/convexity.ts";
import { OBJECTIVES } from "../../problem/objectives.ts";
import { limitName } from "../../problem/problem-name.ts";
import { usePlayground } from "../../state/playground.ts";
import type { Answer } from "../../state/solution.ts";
import { useAnalysis } from "./analysis.ts";
import { ConvexityNote } from "./ConvexityNote.tsx";
import { Failure } from "./Failure.tsx";
import { GapMeter } from "./GapMeter.tsx";
import { StatusBadge } from "./StatusBadge.tsx";
import "./ResultPanel.css";

const METER_SECONDS = 0.6;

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
        {showsOptimum && phase === "finished" && answer?.result.status === "feasible" && (
          <button type="button" class="text-button result__more" onClick={solution.searchOn}>
            Search on
          </button>
        )}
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
      {phase === "improving" && answer && isWorthAMeter(answer) ? (
        <>
          <GapMeter result={answer.result} onStop={solution.stop} />
          {children && !isConvex(answer.instance) && <ConvexityNote instance={answer.instance} />}
        </>
      ) : (
        children
      )}
      {showsOptimum && answer && <SpanningTreeNote instance={answer.instance} />}
    </div>
  );
}

/** On a hard problem every stop of a drag is unproven for a moment, and a meter would blink. */
function isWorthAMeter({ instance, result }: Answer): boolean {
  if (result.status === "optimal") return false;
  return !isHard(instance) || result.statistics.seconds >= METER_SECONDS;
}

function SpanningTreeNote({ instance }: Pick<Answer, "instance">) {
  const leftOut = edgesLeftOut(instance);
  if (leftOut === 0) return null;
  return (
    <p
      class="result__caveat"
      data-testid="spanning-tree-note"
      title="Import the network again, and choose “Keep the cycles”."
    >
      Any proof is for this tree only. With the {counted(leftOut, "edge")} left out, a better line
      may exist.
    </p>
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
      title={
        isDisabled && phase === "improving" ? "Stop the search first, or let it end" : undefined
      }
      data-stale={isDisabled && (phase !== "waiting" || solution.isStale.value)}
      onClick={isPinned.value ? unpin : pin}
    >
      <Icon name={isPinned.value ? "close" : "pin"} />
      {isPinned.value ? "Unpin" : "Pin to compare"}
    </button>
  );
}

function nameOfValue({ instance: { objective, model } }: Answer): string {
  const name = model.type === "tactical" ? "Travel cost" : "Travel + building";
  const isQuantile = objective.type === "trimmed" && objective.k === 1;
  const term = isQuantile ? "quantile" : OBJECTIVES[objective.type].term;
  return [name, term, limitName(model, "≤")].filter(Boolean).join(" · ");
}
