import { useLayoutEffect, useState } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { Message } from "../../controls/Message.tsx";
import {
  leave,
  type PlayingSequence,
  playingIn,
  startScene,
  turn,
} from "../../exercises/playing.ts";
import { hidesOptimum, nameOf, titleOf } from "../../exercises/scene.ts";
import { Challenge } from "../../sketch/Challenge.tsx";
import { recordReveal } from "../../sketch/use-attempt.ts";
import { GuidePanel } from "../../stage/GuidePanel.tsx";
import { useClicker } from "../../stage/hooks.ts";
import { usePlayground } from "../../state/playground.ts";
import { Prompt } from "./Prompt.tsx";
import { connectPrinting } from "./print/printing.tsx";
import "./ExercisePanel.css";

/** Plays the exercise, or the sequence of scenes, that the link holds. */
export default function ExercisePanel() {
  const playground = usePlayground();
  const { document, stage } = playground;
  const snapshot = document.snapshot.value;
  const playing = playingIn(snapshot);
  useClicker({ next: () => turn(document, 1), previous: () => turn(document, -1) });
  useLayoutEffect(() => connectPrinting(playground), [playground]);
  const sequence = playing?.type === "sequence" ? playing : undefined;
  useLayoutEffect(() => {
    if (sequence && sequence.packed !== snapshot.view.scenes)
      document.setView({ scenes: sequence.packed });
  });
  const [warnedOf, setWarnedOf] = useState<symbol>();
  if (!playing) return null;

  // A stray click must not give the answer away.
  const isSpoiler = hidesOptimum(snapshot.view) && !snapshot.view.revealed;
  function leaveForOptimum(): void {
    recordReveal(snapshot.instance);
    leave(document);
  }
  const askToLeave = () => (isSpoiler ? setWarnedOf(snapshot.work) : leaveForOptimum());
  const close = stage.isSealed.value ? undefined : askToLeave;
  const warning = warnedOf === snapshot.work && (
    <div class="exercise__turns">
      <p role="alert">Leaving shows the optimum.</p>
      <Button label="Stay" onClick={() => setWarnedOf(undefined)} />
      <Button label="Leave" onClick={leaveForOptimum} />
    </div>
  );
  if (playing.type === "damaged") {
    return (
      <GuidePanel
        kicker="Sequence"
        title="The scenes could not be read"
        onClose={close}
        footer={warning}
      >
        <Message title="Only the network has arrived." message={playing.reason} />
      </GuidePanel>
    );
  }
  return (
    <GuidePanel
      kicker={sequence ? nameOf(sequence.sequence) : "Exercise"}
      title={titleOf(playing.scene)}
      onClose={close}
      footer={
        (sequence || warning) && (
          <div class="exercise__footer">
            {sequence && <Turns playing={sequence} onFinish={close} />}
            {warning}
          </div>
        )
      }
    >
      <Prompt text={playing.scene.view.prompt} />
      {snapshot.view.challenge && (
        <Challenge key={document.timesOpened.value} asSet={sequence?.scene.instance} />
      )}
      {!stage.isPresenting.value && (
        <div class="exercise__tools">
          <button type="button" class="text-button" onClick={() => print()}>
            Print worksheet
          </button>
          {sequence && (
            <button
              type="button"
              class="text-button"
              onClick={() => startScene(document, sequence, sequence.index)}
            >
              Reset scene
            </button>
          )}
        </div>
      )}
    </GuidePanel>
  );
}

interface TurnsProps {
  playing: PlayingSequence;
  /** Undefined where the last scene may not be left. */
  onFinish: (() => void) | undefined;
}

function Turns({ playing, onFinish }: TurnsProps) {
  const { index, sequence } = playing;
  const { document } = usePlayground();
  const count = sequence.scenes.length;
  const isLast = index === count - 1;
  return (
    <div class="exercise__turns">
      <Button label="Back" disabled={index === 0} onClick={() => turn(document, -1)} />
      <p role="status">
        Scene {index + 1} of {count}
      </p>
      <Button
        kind="primary"
        label={isLast ? "Finish" : "Next"}
        disabled={isLast && !onFinish}
        onClick={() => (isLast ? onFinish?.() : turn(document, 1))}
      />
    </div>
  );
}
