import { useLayoutEffect, useMemo } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { GuidePanel } from "../../stage/GuidePanel.tsx";
import { useClicker, useSights } from "../../stage/hooks.ts";
import { usePlayground } from "../../state/playground.ts";
import { LESSONS, sourceOf } from "./catalogue.ts";
import { Prose } from "./Prose.tsx";
import { goTo, isStaged, leave, type Place, placeBeside, placeNamed, setScene } from "./place.ts";
import { StepView } from "./StepView.tsx";
import { sightsOf } from "./sights.ts";
import { useFacts } from "./use-facts.ts";
import "./LessonPlayer.css";

/** Plays the step that the view key `lesson` names. */
export default function LessonPlayer() {
  const { document } = usePlayground();
  const place = placeNamed(document.view.value.lesson);
  if (place) return <Player {...place} />;
  return (
    <GuidePanel kicker="Lessons" title="There is no such step" onClose={() => leave(document)}>
      <p>This link names a lesson or a step that does not exist. These do:</p>
      <ol class="lesson__takeaways">
        {LESSONS.map((lesson) => (
          <li key={lesson.id}>
            <button
              type="button"
              class="text-button"
              onClick={() => goTo(document, { lesson, index: 0 })}
            >
              {lesson.title}
            </button>
          </li>
        ))}
      </ol>
    </GuidePanel>
  );
}

function Player(place: Place) {
  const { document } = usePlayground();
  const { lesson, index } = place;
  const step = lesson.steps[index];
  const reply = useFacts(step);
  useSights(useMemo(() => step && sightsOf(step), [step]));
  const isReady = isStaged(document, place);
  useLayoutEffect(() => {
    if (!isReady) setScene(document, place);
  });

  const [previous, next] = [placeBeside(place, -1), placeBeside(place, 1)];
  const back = () => previous && goTo(document, previous);
  const forward = () => next && goTo(document, next);
  useClicker({ next: forward, previous: back });

  const footer = (
    <>
      <Button label="Back" disabled={!previous} onClick={back} />
      <Dots {...place} />
      <Button
        kind="primary"
        label={step ? "Next" : next ? "Next lesson" : "Finish"}
        onClick={next ? forward : () => leave(document)}
      />
    </>
  );
  return (
    <GuidePanel
      kicker={`Lesson ${LESSONS.indexOf(lesson) + 1} · ${lesson.title} · ${sourceOf(lesson)}`}
      title={step?.title ?? "What to remember"}
      onClose={() => leave(document)}
      footer={footer}
    >
      {!step && <Summary {...place} />}
      {step && isReady && <StepView key={document.timesOpened.value} step={step} reply={reply} />}
    </GuidePanel>
  );
}

function Dots({ lesson, index: current }: Place) {
  const { document } = usePlayground();
  const titles = lesson.steps.map(({ title }, index) => `Step ${index + 1}: ${title}`);
  return (
    <nav class="lesson__steps" aria-label="Steps of the lesson">
      {[...titles, "What to remember"].map((title, index) => (
        <button
          key={index}
          type="button"
          title={title}
          aria-label={title}
          aria-current={index === current ? "step" : undefined}
          onClick={() => goTo(document, { lesson, index })}
        />
      ))}
    </nav>
  );
}

function Summary(place: Place) {
  const { takeaways, section } = place.lesson;
  const next = placeBeside(place, 1)?.lesson;
  return (
    <>
      <ul class="lesson__takeaways">
        {takeaways.map((text) => (
          <li key={text}>
            <Prose text={text} />
          </li>
        ))}
      </ul>
      <p class="lesson__source">
        {section ? `Read on in § ${section} of` : "This goes beyond"} Puerto and Tamir (2005),{" "}
        <cite>Locating tree-shaped facilities using the ordered median objective</cite>.
      </p>
      <p class="lesson__feedback lesson__feedback--info">
        <strong>{next ? `Next: ${next.title}.` : "That was the last lesson."}</strong>{" "}
        {next?.summary ?? "Finish brings back all of the controls."}
      </p>
    </>
  );
}
