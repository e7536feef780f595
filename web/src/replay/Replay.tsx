import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Instance, Method } from "trunkline";
import { item } from "../basics/arrays.ts";
import { formatCount } from "../basics/format.ts";
import { useIsCompact } from "../browser/use-media.ts";
import { Button } from "../controls/Button.tsx";
import { Message } from "../controls/Message.tsx";
import { useMapLayer, useStrip } from "../stage/hooks.ts";
import { useSubstitute } from "../stage/use-substitute.ts";
import { usePlayground } from "../state/playground.ts";
import type { Ask } from "../state/query.ts";
import { useQuery } from "../state/use-query.ts";
import type { Frame, FrameType } from "./frames/frame.ts";
import { MarksLayer } from "./MarksLayer.tsx";
import { Arithmetic } from "./strips/Arithmetic.tsx";
import { StripView } from "./strips/StripView.tsx";
import { Transport } from "./Transport.tsx";
import { usePickedEntry } from "./use-picked-entry.ts";
import { isSameNetwork, type Recording, type Refusal, useRecording } from "./use-recording.ts";
import "./Replay.css";

interface FrameReport {
  readonly index: number;
  readonly count: number;
  readonly type: FrameType;
}

interface Position {
  /** Past the end, the last frame is shown. */
  index: number;
  onSeek(index: number): void;
  onFrame?: ((frame: FrameReport) => void) | undefined;
}

/** Runs a method on the current problem, and shows one frame of its trace. */
export function Replay({ method, ...position }: Position & { method: Method }) {
  const { outcome, failure, isStale } = useRecording(method);
  if (failure) return <Message title="The method failed." message={failure} />;
  if (!outcome) return <p role="status">Recording the method's steps…</p>;
  if ("reason" in outcome) return <Refused {...outcome} isStale={isStale} />;
  return <Player recording={outcome} isStale={isStale} {...position} />;
}

function Refused({ reason, alternative, isStale }: Refusal & { isStale: boolean }) {
  const { document, stage } = usePlayground();
  function accept(next: Instance): void {
    if (next.nodes === document.instance.peek().nodes) document.edit(next);
    else document.open(next, document.view.peek());
  }
  const isFree = (["model", "objective", "library"] as const).every(stage.allows);
  return (
    <div class="replay" data-testid="step-refusal">
      <Message tone="info" title="This method does not take this problem." message={reason} />
      {alternative && isFree && (
        <Button
          kind="primary"
          label={alternative.label}
          onClick={() => isStale || accept(alternative.instance)}
        />
      )}
    </div>
  );
}

async function* evaluate(
  { instance, line }: Pick<Frame, "line"> & { instance: Instance },
  ask: Ask,
) {
  yield line && {
    instance,
    label: line.label,
    evaluation: await ask("evaluate", instance, line.facility),
  };
}

function Player(props: Position & { recording: Recording; isStale: boolean }) {
  const { document, stage } = usePlayground();
  const { recording, isStale, onSeek, onFrame } = props;
  const { instance, result, frames } = recording;
  const count = frames.length;
  const index = Math.min(props.index, count - 1);
  const { type, title, sentence, why, section, line, marks, strip } = item(frames, index);
  const picking = usePickedEntry(strip, recording);

  // A frame without a line still asks, as a query without a question would end its worker.
  const question = useMemo(() => ({ instance, line }), [instance, line]);
  const substitute = useQuery(question, evaluate)?.value;
  useSubstitute((line && substitute) ?? null);
  useMapLayer((layer) => {
    // The map can show a new network a moment before this replay is taken down.
    const isCurrent = isSameNetwork(instance, document.instance.peek());
    return isCurrent && marks && <MarksLayer {...layer} marks={marks} hasLine={Boolean(line)} />;
  });
  // On a small screen the strip comes after all the controls, too far from its step, unless a
  // lesson holds it in sight.
  const isSmall = useIsCompact();
  const isInline = isSmall && !stage.pointsAt("strip");
  const wide = strip && <StripView strip={strip} recording={recording} picking={picking} />;
  useStrip(!isInline && wide);
  useLayoutEffect(() => void onFrame?.({ index, count, type }), [index, count, type]);

  return (
    <div class="replay" data-testid="step" data-type={type} aria-busy={isStale}>
      <Transport index={index} count={count} onSeek={onSeek} />
      {isInline && picking && wide}
      {isSmall && picking && (
        <div class="replay__arithmetic">
          <Arithmetic {...picking} />
        </div>
      )}
      <div class="replay__text" data-stale={isStale}>
        <h3>
          {title}
          {section && <span class="replay__section"> § {section}</span>}
        </h3>
        <p class="replay__sentence" data-testid="step-sentence" aria-live="polite">
          {sentence}
        </p>
        <p class="replay__why">{why}</p>
      </div>
      {isInline && !picking && wide}
      {result.trace?.isTruncated && (
        <p class="replay__cut" data-testid="step-truncated">
          This run was too long to record in full. Only {formatCount(result.trace.steps.length)} of
          its steps are replayed; the result is that of the whole run.
        </p>
      )}
    </div>
  );
}
