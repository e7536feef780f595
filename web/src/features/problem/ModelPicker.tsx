import { Fragment } from "preact";
import { useId } from "preact/hooks";
import type { Instance } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { Choice } from "../../controls/Choice.tsx";
import { Hint, Section } from "../../controls/Section.tsx";
import type { Network } from "../../drawing/network.ts";
import { hasExtendedDemand, whoPays } from "../../problem/extensions.ts";
import { usePlayground } from "../../state/playground.ts";
import { ExplainButton } from "./ExplainButton.tsx";
import "./ModelPicker.css";

const TYPES = [
  { type: "tactical", name: "Fixed budget" },
  { type: "strategic", name: "Pay for length" },
] as const;

const ENDS = [
  { discrete: false, name: "Partial edges", term: "continuous" },
  { discrete: true, name: "Whole edges", term: "discrete" },
] as const;

const WHOLE_ONLY = "Partial edges need a network without cycles.";

/** The four models: how length is limited, by where the line may end. */
export function ModelPicker() {
  const { document, problem } = usePlayground();
  const instance = document.steadyInstance.value;
  const { model } = instance;
  const network = document.network.value;
  const group = useId();
  return (
    <Section title="Model" aside={<ExplainButton topic="models" />}>
      <div class="models">
        {TYPES.map(({ type, name }) => (
          <Fragment key={type}>
            <p class="models__row">
              {name} <span>{type}</span>
            </p>
            {ENDS.map((ends) => (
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
      </div>
      <Hint>{explain(instance, network)}</Hint>
    </Section>
  );
}

/** Names the extensions, whose controls are folded away, or else the rule on ends. */
function explain(instance: Instance, { nodes, indexOf, hasCycles }: Network): string {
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
  if (sentences.length > 0) return sentences.join(" ");
  return model.discrete
    ? "The line must end at nodes."
    : "The line may end anywhere along an edge.";
}
