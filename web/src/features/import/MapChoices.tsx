import type { ImportReport } from "trunkline/files";
import { Check } from "../../controls/Check.tsx";
import { Section } from "../../controls/Section.tsx";
import { setting } from "./choices.ts";
import { optionsOf } from "./decisions.ts";
import { useImporting } from "./importing.ts";
import { AmountSetting, ListedSetting, SystemSetting } from "./Settings.tsx";

type Layers = NonNullable<ImportReport["layers"]>;

const DISTANCE = "Metres, or map units";

/** How the layers of a GIS become one network. */
export function MapChoices({ layers }: { layers: Layers }) {
  return (
    <Section title="Joining by position">
      {layers.length > 1 && <LayerChoices layers={layers} />}
      <div class="import__form">
        <AmountSetting option="joinWithin" name="Close gaps up to" placeholder={DISTANCE} />
        <AmountSetting option="attachWithin" name="Attach points within" placeholder={DISTANCE} />
        <ListedSetting
          option="attachTo"
          name="Attach points to"
          values={{
            "The nearest line": "lines",
            "The nearest node": "nodes",
            "The largest part": "largest",
          }}
        />
        <SystemSetting name="System, if unstated" />
      </div>
    </Section>
  );
}

function LayerChoices({ layers }: { layers: Layers }) {
  const { decisions, decide } = useImporting();
  // A tick shows at once, and does not wait for the files to be read again.
  const used =
    optionsOf(decisions.value).layers ?? layers.flatMap(({ name, isUsed }) => (isUsed ? name : []));
  function use(name: string, isWanted: boolean): void {
    const names = isWanted ? [...used, name] : used.filter((other) => other !== name);
    decide(setting(`Layers: ${names.length} of ${layers.length}`, { layers: names }));
  }
  return (
    <fieldset class="import__layers" aria-label="Layers">
      {layers.map(({ name }) => (
        <Check
          key={name}
          checked={used.includes(name)}
          disabled={used.length === 1 && used.includes(name)}
          onChange={(isWanted) => use(name, isWanted)}
        >
          {name}
        </Check>
      ))}
    </fieldset>
  );
}
