import type { CostFunction } from "trunkline";
import { parseNumber } from "../../basics/format.ts";
import { Field, NumberField } from "../../controls/Field.tsx";
import { Hint } from "../../controls/Section.tsx";
import { Select } from "../../controls/Select.tsx";
import { usePlayground } from "../../state/playground.ts";
import { COST_KINDS, parsePoints, spellPoints } from "./edits/costs.ts";
import { Named } from "./parts.tsx";

interface Props {
  /** Whose cost function it is, for assistive technology. */
  owner: string;
  cost: CostFunction | undefined;
  /** What having no cost function means here. */
  otherwise: string;
  /** Returns why it was refused, if it was. */
  onChange(cost: CostFunction | undefined, run?: string): string | undefined;
}

export function CostFields({ owner, cost, otherwise, onChange }: Props) {
  const { instance } = usePlayground().document;
  const type = (next: CostFunction) => onChange(next, `cost of ${owner}`);
  const options = [
    { name: otherwise, selected: !cost, choose: () => onChange(undefined) },
    ...COST_KINDS.map((kind) => ({
      name: kind.name,
      selected: cost?.type === kind.type,
      choose: () => onChange(kind.create(instance.peek())),
    })),
  ];
  return (
    <>
      <Named name="Pays">
        <Select label={`Cost function of ${owner}`} options={options} />
      </Named>
      {cost?.type === "power" && (
        <Named name="Power">
          <Field
            numeric
            label={`Exponent of ${owner}`}
            text={String(cost.exponent)}
            accept={(text) => {
              const exponent = parseNumber(text.replace(",", "."));
              return exponent > 0 ? type({ ...cost, exponent }) : "Enter a number above 0.";
            }}
          />
        </Named>
      )}
      {cost?.type === "cover" && (
        <Named name="Radius">
          <NumberField
            label={`Radius of ${owner}`}
            value={cost.radius}
            onChange={(radius) => type({ ...cost, radius })}
          />
        </Named>
      )}
      {cost?.type === "piecewise" && (
        <Named name="Points">
          <Field
            label={`Points of ${owner}`}
            text={spellPoints(cost.points)}
            accept={(text) => {
              const points = parsePoints(text);
              return typeof points === "string" ? points : type({ ...cost, points });
            }}
          />
          <Hint>Pairs of distance: cost, joined by straight lines.</Hint>
        </Named>
      )}
    </>
  );
}
