import { Dialog } from "../controls/Dialog.tsx";
import { Icon, type IconName } from "../controls/Icon.tsx";
import { challengeOn } from "../features/challenge/keys.ts";
import { LESSONS, openLesson, sourceOf } from "../features/lessons/index.ts";
import { enterFullScreen } from "../features/presenter/full-screen.ts";
import { openClass } from "../links/class-link.ts";
import type { View } from "../state/document.ts";
import { usePlayground } from "../state/playground.ts";
import "./LearnDialog.css";

export function LearnDialog({ onClose, onCompose }: { onClose(): void; onCompose(): void }) {
  const { document, stage, problem } = usePlayground();
  const obstacle = stage.isConcealed.value && "Not while the optimum is hidden.";
  const closing = (act: () => void) => () => {
    onClose();
    act();
  };

  /** An activity that is open ends, and its part of the link goes with it. */
  function start(keys: View): void {
    const ended = stage.activity.value ? Object.keys(document.view.value) : [];
    const cleared = ended.filter((key) => key !== "method").map((key) => [key, undefined]);
    document.setView({ ...Object.fromEntries(cleared), ...keys });
  }

  function present(): void {
    document.setView({ present: "1" });
    enterFullScreen();
  }

  return (
    <Dialog title="Learn" onClose={onClose}>
      <div class="learn">
        <section class="learn__lessons">
          <h3>Lessons, with their sections in Puerto and Tamir (2005)</h3>
          <ol>
            {LESSONS.map((lesson, index) => (
              <li key={lesson.id}>
                <button
                  type="button"
                  class="learn__entry"
                  onClick={closing(() => openLesson(document, lesson.id))}
                >
                  <span class="learn__badge">{index + 1}</span>{" "}
                  <span class="learn__name">{lesson.title}</span>{" "}
                  <span class="learn__summary">
                    {lesson.summary} <span class="learn__section">{sourceOf(lesson)}</span>
                  </span>
                </button>
              </li>
            ))}
          </ol>
        </section>
        <section class="learn__tools">
          <h3>On this network</h3>
          <Tool
            icon="steps"
            name="Step through"
            summary="Watch a method find the line, one step at a time."
            obstacle={obstacle}
            onClick={closing(() => start({ steps: problem.method.value }))}
          />
          <Tool
            icon="flag"
            name="Challenge"
            summary="Build a line yourself, then compare it with the best."
            obstacle={obstacle}
            onClick={closing(() => start(challengeOn(document.snapshot.value)))}
          />
          <h3>For the lecturer</h3>
          <Tool
            icon="present"
            name="Present"
            summary="Full screen and large type, driven by a clicker."
            onClick={closing(present)}
          />
          <Tool
            icon="edit"
            name="Make an exercise"
            summary="A link or a worksheet with your own prompt."
            obstacle={stage.isSealed.value && "Not while Compare is off."}
            onClick={closing(onCompose)}
          />
          <Tool
            icon="table"
            name="Class view"
            summary="All hand-ins at once, with a grade list."
            obstacle={stage.isSealed.value && "Not while Compare is off."}
            onClick={closing(() => openClass())}
          />
        </section>
      </div>
    </Dialog>
  );
}

interface ToolProps {
  icon: IconName;
  name: string;
  summary: string;
  /** Why it cannot be used now. */
  obstacle?: string | false;
  onClick(): void;
}

function Tool({ icon, name, summary, obstacle, onClick }: ToolProps) {
  return (
    <button type="button" class="learn__entry" disabled={Boolean(obstacle)} onClick={onClick}>
      <span class="learn__badge">
        <Icon name={icon} />
      </span>
      <span class="learn__name">{name}</span>{" "}
      <span class="learn__summary">{obstacle || summary}</span>
    </button>
  );
}
