import { Fragment } from "preact";
import { useId } from "preact/hooks";
import type { Instance, Model } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { Choice } from "../../controls/Choice.tsx";
import { Hint, Section } from "../../controls/Section.tsx";
import { useLazyWhile } from "../../controls/use-lazy.ts";
import type { Network } from "../../drawing/network.ts";
import { hasExtendedDemand, whoPays } from "../../problem/extensions.ts";
import { usePlayground } from "../../state/playground.ts";
import { EndsPicker } from "./EndsPicker.tsx";
import { ExplainButton } from "./ExplainButton.tsx";
import "./ModelPicker.css";

const TYPES = [
  { type: "tactical", name: "Fixed budget" },
  { type: "strategic", name: "Pay for length" },
] as const;

const EDGES = [
  { discrete: false, name: "Partial edges", term: "continuous" },
  { discrete: true, name: "Whole edges", term: "discrete" },
] as const;

const WHOLE_ONLY = "Partial edges need a network without cycles.";

/** The four models, as how length is limited by where the line may end, and the line's shape. */
export function ModelPicker() {
  const { document, problem, solution, stage } = usePlayground();
  const instance = document.steadyInstance.value;
  const { model } = instance;
  const network = document.network.value;
  const group = useId();
  const remarks = remarksOn(instance, network);
  // The comparison would give away an optimum that is hidden.
  const isCompared =
    model.maxEnds !== undefined && solution.showsOptimum.value && stage.offers("value");
  const limit = useLazyWhile(isCompared, () => import("./LimitCost.tsx"));
  return (
    <Section title="Model" aside={<ExplainButton topic="models" />}>
      <div class="models">
        {TYPES.map(({ type, name }) => (
          <Fragment key={type}>
            <p class="models__row">
              {name} <span>{type}</span>
            </p>
            {EDGES.map((ends) => (
              <Choice
                key={ends.term}
                group={group}
                name={ends.name}
                term={ends.term}
                fullName={`${name}, ${ends.name} (${type} ${ends.term})`}
                checked={model.type === type && (model.discrete ?? false) === ends.discrete}
                disabled={network.hasCycles && !ends.discrete}
                tip={network.hasCycles && !ends.discrete ? WHOLE_ONLY : undefined}
                onChoose={() => problem.chooseModel(type, ends.discrete)}
              />
            ))}
          </Fragment>
        ))}
        <EndsPicker />
      </div>
      {isCompared && (
        <p class="models__limit" data-testid="limit-cost">
          {limit && <limit.LimitCost />}
        </p>
      )}
      {(remarks || !isCompared) && <Hint>{remarks || ruleOf(model)}</Hint>}
    </Section>
  );
}

/** Names the extensions, whose controls are folded away. */
function remarksOn(instance: Instance, { nodes, indexOf, hasCycles }: Network): string {
  const { model } = instance;
  const sentences = [];
  if (model.root !== undefined) {
    sentences.push(`The line must include ${item(nodes, indexOf(model.root)).name}.`);
  }
  if (model.type === "strategic" && model.beta) {
    sentences.push(`Each unit of diameter costs β = ${formatNumber(model.beta)}.`);
  }
  if (hasExtendedDemand(instance)) sentences.push(whoPays(instance));
  if (hasCycles) sentences.push(WHOLE_ONLY);
  return sentences.join(" ");
}

const ruleOf = ({ discrete }: Model) =>
  discrete ? "The line must end at nodes." : "The line may end anywhere along an edge.";
