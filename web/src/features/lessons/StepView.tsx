import { useMemo, useState } from "preact/hooks";
import { Message } from "../../controls/Message.tsx";
import { usePlayground } from "../../state/playground.ts";
import { DiagramView } from "./diagrams/DiagramView.tsx";
import { useProfile } from "./diagrams/ProfileLayer.tsx";
import { profileFigures } from "./diagrams/profile.ts";
import { type Figures, figuresOf } from "./figures.ts";
import { GoalTask } from "./GoalTask.tsx";
import { chosenIn, PredictionTask } from "./PredictionTask.tsx";
import { Paragraphs } from "./Prose.tsx";
import { type Facts, pricedAs } from "./probes.ts";
import { Reasons } from "./Reasons.tsx";
import type { Goal, Prediction, Step } from "./types.ts";
import { useShownProbe } from "./use-facts.ts";
import { WidgetView } from "./WidgetView.tsx";

interface Props {
  step: Step;
  reply: { readonly value?: Facts; readonly failure?: string } | undefined;
}

export function StepView({ step, reply }: Props) {
  const { task, text } = step;
  const facts = reply?.value;
  if (reply?.failure) return <Message title="This step could not be set" message={reply.failure} />;
  return (
    <>
      <Paragraphs text={text} figures={facts?.figures ?? {}} />
      {facts &&
        (task.type === "predict" ? (
          <Predicting step={step} task={task} facts={facts} />
        ) : (
          <Doing step={step} task={task} facts={facts} />
        ))}
    </>
  );
}

interface TaskProps<Task> {
  step: Step;
  task: Task;
  facts: Facts;
}

function Predicting({ step, task, facts }: TaskProps<Prediction>) {
  const chosen = chosenIn(usePlayground().document.view.value, task);
  const substitute = (chosen && task.reveal?.substitute) ?? step.scene.substitute;
  useShownProbe(substitute && pricedAs(substitute.probe, facts.priced), substitute?.label);
  return (
    <>
      {step.scene.diagram && (
        <DiagramView diagram={step.scene.diagram} facts={facts} isAnswered={Boolean(chosen)} />
      )}
      <PredictionTask task={task} figures={facts.figures} />
      {chosen && <Reasons reasons={step.why} figures={facts.figures} />}
    </>
  );
}

function Doing({ step, task, facts }: TaskProps<Goal>) {
  const { document, solution, problem } = usePlayground();
  const { instance, widget, hasProfile } = step.scene;
  const { variant, draw = [] } = task.showMe;
  const [reported, report] = useState<Figures>({});
  const [timesShown, setTimesShown] = useState(0);
  const optimum = solution.optimum.value;
  const profile = useProfile(hasProfile);
  const figures = useMemo(
    () => ({
      ...facts.figures,
      ...(optimum && figuresOf("now", { instance: optimum.instance, evaluation: optimum.result })),
      ...(profile && profileFigures(profile)),
      ...reported,
    }),
    [facts, optimum, profile, reported],
  );

  function show(): void {
    problem.sweep.pause();
    if (variant) document.edit(variant);
    setTimesShown(timesShown + 1);
  }
  const answer = timesShown > 0 ? draw.map((name) => pricedAs(name, facts.priced)) : undefined;
  return (
    <>
      <GoalTask task={task} figures={figures} onShow={show}>
        {widget && (
          <WidgetView
            key={timesShown}
            instance={instance}
            widget={widget}
            answer={answer}
            report={report}
          />
        )}
      </GoalTask>
      <Reasons reasons={step.why} figures={figures} />
    </>
  );
}
