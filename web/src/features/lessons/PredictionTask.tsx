import { batch } from "@preact/signals";
import { useId } from "preact/hooks";
import { Icon } from "../../controls/Icon.tsx";
import { useClicker } from "../../stage/hooks.ts";
import type { View } from "../../state/document.ts";
import { usePlayground } from "../../state/playground.ts";
import { Feedback } from "./Feedback.tsx";
import type { Figures } from "./figures.ts";
import { Prose } from "./Prose.tsx";
import { hiddenBeside } from "./place.ts";
import type { Choice, Prediction } from "./types.ts";

/** The view key `choice` counts from 1, so that a link keeps the answer. */
export function chosenIn(view: View, { choices }: Prediction): Choice | undefined {
  return choices[Number(view.choice) - 1];
}

export function PredictionTask({ task, figures }: { task: Prediction; figures: Figures }) {
  const { document } = usePlayground();
  const id = useId();
  const chosen = chosenIn(document.view.value, task);

  function choose(index: number): void {
    const { variant, show } = task.reveal ?? {};
    batch(() => {
      if (variant) document.edit(variant);
      document.setView({
        choice: String(index + 1),
        conceal: undefined,
        ...(show && { hide: hiddenBeside(show) }),
      });
    });
  }
  // A lecturer's first click gives the answer, and the next one moves on.
  useClicker({ next: () => !chosen && choose(task.choices.findIndex(({ isRight }) => isRight)) });

  return (
    <div class="lesson__task" data-done={chosen !== undefined}>
      <p class="lesson__ask" id={id}>
        <span class="lesson__verb">Predict</span> <Prose text={task.ask} figures={figures} />
      </p>
      <ul class="lesson__choices" aria-labelledby={id}>
        {task.choices.map((choice, index) => (
          <li key={choice.text}>
            <button
              type="button"
              class="lesson__choice"
              aria-pressed={choice === chosen}
              data-right={chosen && Boolean(choice.isRight)}
              onClick={() => choose(index)}
            >
              <span>
                <Prose text={choice.text} figures={figures} />
              </span>
              {chosen && choice.isRight && (
                <>
                  <Icon name="check" />
                  <span class="visually-hidden">(the answer)</span>
                </>
              )}
            </button>
          </li>
        ))}
      </ul>
      <div role="status">
        {chosen && (
          <Feedback
            tone={chosen.isRight ? "good" : "warn"}
            lead={chosen.isRight ? "Right." : "Not quite."}
          >
            <Prose text={chosen.response} figures={figures} />
            <span class="lesson__explanation">
              <Prose text={task.explanation} figures={figures} />
            </span>
          </Feedback>
        )}
      </div>
    </div>
  );
}
