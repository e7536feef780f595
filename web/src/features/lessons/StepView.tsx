import { useMemo, useState } from "preact/hooks";
import { Message } from "../../controls/Message.tsx";
import { usePlayground } from "../../state/playground.ts";
import { type Figures, figuresOf } from "./figures.ts";
import { GoalTask } from "./GoalTask.tsx";
import { chosenIn, PredictionTask } from "./PredictionTask.tsx";
import { Prose } from "./Prose.tsx";
import { type Findings, pricedAs } from "./probes.ts";
import type { Goal, Prediction, Step } from "./types.ts";
import { useShownProbe } from "./use-facts.ts";
import { WidgetView } from "./WidgetView.tsx";

interface Props {
  step: Step;
  finding: { readonly value?: Findings; readonly failure?: string } | undefined;
}

export function StepView({ step, finding }: Props) {
  const { task, text } = step;
  const findings = finding?.value;
  if (finding?.failure)
    return <Message title="This step could not be set" message={finding.failure} />;
  return (
    <>
      <div class="lesson__text">
        {text.map((paragraph) => (
          <p key={paragraph}>
            <Prose text={paragraph} figures={findings?.figures ?? {}} />
          </p>
        ))}
      </div>
      {findings &&
        (task.type === "predict" ? (
          <Predicting step={step} task={task} findings={findings} />
        ) : (
          <Doing step={step} task={task} findings={findings} />
        ))}
    </>
  );
}

interface TaskProps<Task> {
  step: Step;
  task: Task;
  findings: Findings;
}

function Predicting({ step, task, findings }: TaskProps<Prediction>) {
  const chosen = chosenIn(usePlayground().document.view.value, task);
  const standIn = (chosen && task.reveal?.standIn) ?? step.scene.standIn;
  useShownProbe(standIn && pricedAs(standIn.probe, findings.priced), standIn?.label);
  return <PredictionTask task={task} figures={findings.figures} />;
}

function Doing({ step, task, findings }: TaskProps<Goal>) {
  const { document, solution, problem } = usePlayground();
  const { instance, widget } = step.scene;
  const { variant, draw = [] } = task.showMe;
  const [reported, report] = useState<Figures>({});
  const [timesShown, setTimesShown] = useState(0);
  const optimum = solution.optimum.value;
  const figures = useMemo(
    () => ({
      ...findings.figures,
      ...(optimum && figuresOf("now", { instance: optimum.instance, evaluation: optimum.result })),
      ...reported,
    }),
    [findings, optimum, reported],
  );

  function show(): void {
    problem.sweep.pause();
    if (variant) document.edit(variant);
    setTimesShown(timesShown + 1);
  }
  const answer = timesShown > 0 ? draw.map((name) => pricedAs(name, findings.priced)) : undefined;
  return (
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
  );
}
