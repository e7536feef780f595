import { useId } from "preact/hooks";
import { lambdaRises, type Objective } from "trunkline";
import { Choice } from "../../controls/Choice.tsx";
import { Hint, Section } from "../../controls/Section.tsx";
import { Switch } from "../../controls/Switch.tsx";
import { freed, hasFreeBars, tied } from "../../problem/lambda.ts";
import { OBJECTIVE_TYPES, OBJECTIVES } from "../../problem/objectives.ts";
import { describeTrimmed } from "../../problem/trimming.ts";
import { usePlayground } from "../../state/playground.ts";
import { ExplainButton } from "./ExplainButton.tsx";
import { LambdaBars } from "./LambdaBars.tsx";
import { ObjectiveParameters } from "./ObjectiveParameters.tsx";
import "./ObjectivePicker.css";

export function ObjectivePicker() {
  const { problem } = usePlayground();
  const objective = problem.objective.value;
  const chosen = objective.type;
  const group = useId();
  // A λ of one's own has one tile, whether or not it may rise.
  const twin = chosen === "general" ? "custom" : "general";
  const tiles = OBJECTIVE_TYPES.filter((type) => type !== twin);
  const aside = (
    <>
      <RiseSwitch />
      <ExplainButton topic="objectives" />
    </>
  );
  return (
    <Section title="Whose costs count?" aside={aside}>
      <div class="objectives">
        {tiles.map((type, place) => (
          <Choice
            key={place}
            group={group}
            name={OBJECTIVES[type].name}
            term={OBJECTIVES[type].term}
            tip={OBJECTIVES[type].explanation}
            checked={type === chosen}
            onChoose={() => problem.chooseObjective(type)}
          >
            <Sketch heights={OBJECTIVES[type].sketch} />
          </Choice>
        ))}
      </div>
      <LambdaBars />
      <Hint>{hintOn(objective, problem.customerCount.value)}</Hint>
      <div class="objectives__parameters" key={chosen}>
        <ObjectiveParameters />
      </div>
    </Section>
  );
}

function hintOn(objective: Objective, customers: number): string {
  if (objective.type === "trimmed") return describeTrimmed(objective, customers);
  if (lambdaRises(objective)) return "Largest cost first. This λ rises: it is not convex.";
  return OBJECTIVES[objective.type].explanation;
}

function RiseSwitch() {
  const { problem } = usePlayground();
  const isFree = hasFreeBars(problem.objective.value);
  return (
    <Switch
      label="Free bars"
      tip="Move each bar of λ by itself, so that λ may rise"
      isOn={isFree}
      onToggle={() => problem.setObjective((isFree ? tied : freed)(problem.lambda.value))}
    />
  );
}

function Sketch({ heights }: { heights: readonly number[] }) {
  const bars = heights.map((height, rank) => `M${2 + 6 * rank} 14v${-Math.max(14 * height, 1)}`);
  return (
    <svg class="objectives__sketch" viewBox="0 0 28 14" aria-hidden="true">
      <path d={bars.join("")} />
    </svg>
  );
}
