import { useLayoutEffect, useRef } from "preact/hooks";
import type { Question } from "trunkline/files";
import { Button } from "../../controls/Button.tsx";
import { Chip } from "../../controls/Chip.tsx";
import { Message } from "../../controls/Message.tsx";
import { Section } from "../../controls/Section.tsx";
import { CycleChoices } from "./CycleChoices.tsx";
import { answering, inOrder } from "./choices.ts";
import { optionsOf } from "./decisions.ts";
import { useImporting } from "./importing.ts";
import { SystemSetting } from "./Settings.tsx";
import "./NextStep.css";

/** What stands between the files and a network: a fault, a question or a warning. */
export function NextStep() {
  const importing = useImporting();
  const preview = importing.preview.value;
  const failure = importing.failure.value;
  const fault = preview?.status === "fault" ? preview.message : failure?.message;
  const question = preview?.status === "question" ? preview.question : undefined;
  const doubt = importing.doubt.value;

  // The choice that led here may be far down the list, or gone, and the focus with it.
  const step = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    step.current?.scrollIntoView({ block: "nearest" });
    if (document.activeElement === document.body) step.current?.focus();
  }, [fault, question?.text, doubt]);

  if (!fault && !question && !doubt) return null;
  return (
    <div ref={step} class="next-step" tabIndex={-1}>
      {fault && (
        <Message title="This cannot be imported as it is" message={fault}>
          {failure?.crashed && <Button label="Try again" onClick={importing.retry} />}
        </Message>
      )}
      {doubt && (
        <div class="question">
          <p role="alert">{doubt}</p>
        </div>
      )}
      {question && <Asking question={question} />}
    </div>
  );
}

function Asking({ question }: { question: Question }) {
  const importing = useImporting();
  const preview = importing.preview.value;
  const { choices, advised } = inOrder(question.choices);
  return (
    <fieldset class="question" aria-label="Question">
      <p role="alert">{question.text}</p>
      {choices.map((choice) => (
        <Button
          key={choice.label}
          {...(choice === advised && { kind: "primary" })}
          label={choice === advised ? `${choice.label} (recommended)` : choice.label}
          onClick={() => importing.answer(answering(choice, optionsOf(importing.decisions.value)))}
        />
      ))}
      {question.topic === "cycles" && preview?.network && (
        <CycleChoices network={preview.network} tables={preview.tables} />
      )}
      {question.topic === "crs" && (
        <div class="import__form">
          <SystemSetting name="Or its code" />
        </div>
      )}
    </fieldset>
  );
}

export function Decisions() {
  const { decisions, takeBack } = useImporting();
  if (decisions.value.length === 0) return null;
  return (
    <Section title="Your choices">
      <div class="import__row">
        {decisions.value.map(({ key, label }) => (
          <Chip key={key} label={label} onRemove={() => takeBack(key)} />
        ))}
      </div>
    </Section>
  );
}
