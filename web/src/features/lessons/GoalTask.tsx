import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { useClicker } from "../../stage/hooks.ts";
import { allHold, canQuote } from "./conditions.ts";
import { Feedback } from "./Feedback.tsx";
import type { Figures } from "./figures.ts";
import { Prose } from "./Prose.tsx";
import type { Goal } from "./types.ts";

/** A goal that is only swept past on the way to somewhere else is not reached. */
const DWELL_MS = 350;

interface Props {
  task: Goal;
  figures: Figures;
  onShow(): void;
  /** The widget with which to reach the goal, if the playground's controls are not the way. */
  children: ComponentChildren;
}

export function GoalTask({ task, figures, onShow, children }: Props) {
  const [hasHint, setHasHint] = useState(false);
  const [wasShown, setWasShown] = useState(false);
  /** As they last were while the goal held, so that playing on does not take the result away. */
  const [reached, setReached] = useState<Figures>();
  const isMet = allHold(task.until, figures);
  useLayoutEffect(() => {
    if (!isMet) return;
    const timer = setTimeout(() => setReached(figures), wasShown ? 0 : DWELL_MS);
    return () => clearTimeout(timer);
  }, [isMet, figures, wasShown]);

  function show(): void {
    setWasShown(true);
    onShow();
  }
  useClicker({ next: () => !reached && !wasShown && show() });

  const remark = task.remarks.find(
    ({ when, text }) => allHold(when, figures) && canQuote(text, figures),
  );
  return (
    <div class="lesson__task" data-done={reached !== undefined}>
      <p class="lesson__ask">
        <span class="lesson__verb">Try it</span> <Prose text={task.ask} figures={figures} />
      </p>
      {children}
      {!reached && (
        <div class="lesson__help">
          <p class="lesson__remark" role="status">
            <span>{remark && !isMet && <Prose text={remark.text} figures={figures} />}</span>
          </p>
          {!hasHint && <Button label="Hint" onClick={() => setHasHint(true)} />}
          <Button label="Show me" onClick={show} />
        </div>
      )}
      <div role="status">
        {reached ? (
          <Feedback tone="good" lead={wasShown ? "Like this." : "Done."}>
            <Prose text={task.explanation} figures={reached} />
          </Feedback>
        ) : (
          hasHint && (
            <Feedback tone="info" lead="Hint.">
              <Prose text={task.hint} figures={figures} />
            </Feedback>
          )
        )}
      </div>
    </div>
  );
}
