import { useId } from "preact/hooks";
import { Choice } from "../../controls/Choice.tsx";
import { Hint, Section } from "../../controls/Section.tsx";
import { OBJECTIVE_TYPES, OBJECTIVES } from "../../problem/objectives.ts";
import { usePlayground } from "../../state/playground.ts";
import { ExplainButton } from "./ExplainButton.tsx";
import { LambdaBars } from "./LambdaBars.tsx";
import { ObjectiveParameters } from "./ObjectiveParameters.tsx";
import "./ObjectivePicker.css";

export function ObjectivePicker() {
  const { problem } = usePlayground();
  const chosen = problem.objective.value.type;
  const group = useId();
  return (
    <Section title="Whose costs count?" aside={<ExplainButton topic="objectives" />}>
      <div class="objectives">
        {OBJECTIVE_TYPES.map((type) => (
          <Choice
            key={type}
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
      <Hint>{OBJECTIVES[chosen].explanation}</Hint>
      <div class="objectives__parameters" key={chosen}>
        <ObjectiveParameters />
      </div>
    </Section>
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
