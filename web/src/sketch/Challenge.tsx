import { useRef } from "preact/hooks";
import type { Assessment, Instance } from "trunkline";
import { Button } from "../controls/Button.tsx";
import { Message } from "../controls/Message.tsx";
import { nameParts } from "../problem/identity.ts";
import { useMapLayer } from "../stage/hooks.ts";
import { usePlayground } from "../state/playground.ts";
import { HandIn, Sender } from "./HandIn.tsx";
import { Scorecard } from "./Scorecard.tsx";
import { SideLine } from "./SideLine.tsx";
import { SketchLayer } from "./SketchLayer.tsx";
import { SketchHelp, SketchTools } from "./SketchTools.tsx";
import { type Rules, rulesOf } from "./strokes.ts";
import { useReport, useShownAssessment } from "./use-assessment.ts";
import { useAttempt } from "./use-attempt.ts";
import { isOptimal } from "./verdict.ts";

interface ChallengeState {
  /** Undefined while nothing is drawn. */
  readonly evaluation: Assessment | undefined;
  readonly isRevealed: boolean;
  /** Whether it is feasible and costs as little as a proven optimum. Known before the reveal. */
  readonly isOptimal: boolean;
}

interface ChallengeProps {
  readonly onChange?: (state: ChallengeState) => void;
  /** Whether to ask for a name and offer the link to hand in. */
  readonly canHandIn?: boolean;
  /** The problem that was set, where the link holds it beside the one on the screen. */
  readonly asSet?: Instance | undefined;
}

function hintFor({ isPoint, isDiscrete, budget }: Rules, amongCycles: boolean): string {
  if (isPoint) return "Click the network to place the point, then drag it.";
  const click = "Click an edge or a node to build to it, and again to take it away.";
  if (amongCycles)
    return `${click} The line stays a tree: an edge that would close a cycle replaces the longest on it.`;
  if (isDiscrete) return click;
  return `${click} Drag an end along its edge${budget ? "; it snaps to the budget" : ""}.`;
}

/** Build, then compare. It keeps its work in the view keys `attempt`, `name`, `revealed` and `set`. */
export function Challenge({ onChange, canHandIn = true, asSet }: ChallengeProps) {
  const { document, solution, stage } = usePlayground();
  const instance = document.instance.value;
  const network = document.network.value;
  const rules = rulesOf(instance.model, network);
  const { attempt, pen, isRevealed, setRevealed, isReceived, takeUp, changes } = useAttempt(
    canHandIn,
    asSet,
  );
  const label = `${isReceived ? "Their" : "Your"} ${rules.isPoint ? "point" : "line"}`;
  const assessed = useShownAssessment(pen.sketch, label);
  const { evaluation, failure } = assessed;

  // Figures are compared only if they answer the same problem.
  const optimum = solution.optimum.value;
  const best = optimum?.instance === assessed.instance ? optimum?.result : undefined;
  const state = {
    evaluation,
    isRevealed,
    isOptimal: evaluation !== undefined && best !== undefined && isOptimal(evaluation, best),
  };
  useReport(() => onChange?.(state), assessed.isStale, Object.values(state));

  // While the solver catches up with a changed problem, the last comparison stays.
  const figures = { instance: assessed.instance ?? instance, evaluation, best };
  const card = useRef(figures);
  const isWaiting = isRevealed && optimum !== undefined && best === undefined;
  if (!isWaiting) card.current = figures;

  const shown = isRevealed ? optimum?.result.facility : undefined;
  useMapLayer((layer) => (
    <>
      {shown && (
        <SideLine
          {...layer}
          ink="best"
          nodes={shown.nodes.map(layer.network.indexOf)}
          pieces={shown.segments}
        />
      )}
      {!isReceived && (
        <SketchLayer
          {...layer}
          pen={pen}
          rules={rules}
          hasTooManyEnds={evaluation?.fits.ends === false}
        />
      )}
    </>
  ));

  const isSearching = optimum ? solution.phase.value === "improving" : !solution.failure.value;
  const rival = optimum?.result.status === "feasible" ? "the best found" : "the optimum";
  const unsolved = isRevealed ? solution.failure.value : undefined;
  const isChanged = changes !== undefined && changes.length > 0;
  const compare = !stage.isSealed.value && (
    <Button
      kind={isRevealed ? "plain" : "primary"}
      label={`${isRevealed ? "Hide" : "Compare with"} ${rival}`}
      disabled={!isRevealed && !evaluation}
      onClick={() => setRevealed(!isRevealed)}
    />
  );
  return (
    <div class="sketch-panel">
      {isReceived && <Sender attempt={attempt} knowsProblem={changes !== undefined} />}
      {isChanged && (
        <Message
          title="Not the problem that was set"
          message={`It differs in ${nameParts(changes)}.${isReceived ? "" : " A hand-in will say so."}`}
        />
      )}
      {attempt.fault && <Message title="The attempt could not be read" message={attempt.fault} />}
      {failure && <Message title="The line could not be evaluated" message={failure} />}
      {unsolved && (
        <Message title="There is no optimum to compare with" message={unsolved.message} />
      )}
      {!isRevealed && !isReceived && (
        <p class="sketch-panel__note">{hintFor(rules, network.hasCycles)}</p>
      )}
      <div data-stale={isWaiting}>
        <Scorecard
          {...card.current}
          best={isRevealed ? card.current.best : undefined}
          isReceived={isReceived}
          isChanged={isChanged}
        />
      </div>
      {isRevealed && isSearching && (
        <p class="sketch-panel__note">The solver is still looking for the optimum.</p>
      )}
      {isReceived ? (
        <div class="sketch-panel__row">
          {compare}
          <Button icon="edit" label="Continue this attempt" onClick={takeUp} />
        </div>
      ) : (
        <>
          <SketchTools pen={pen} clearLabel="Start again">
            {compare}
          </SketchTools>
          {canHandIn && <HandIn attempt={attempt} />}
          <SketchHelp pen={pen} rules={rules} />
        </>
      )}
    </div>
  );
}
