import { Fragment } from "preact";
import type { ImportOptions } from "trunkline/files";
import { doubtAbout, parseTyped } from "../../basics/format.ts";
import { Select } from "../../controls/Select.tsx";
import { setting } from "./choices.ts";
import { optionsOf } from "./decisions.ts";
import { Entry } from "./Entry.tsx";
import { useImporting } from "./importing.ts";

type Setting = {
  [Key in keyof ImportOptions]-?: {
    key: Key;
    name: string;
    values: Record<string, ImportOptions[Key]>;
  };
}[keyof ImportOptions];

const SETTINGS: readonly Setting[] = [
  { key: "header", name: "Header row", values: { Yes: true, No: false } },
  {
    key: "delimiter",
    name: "Between cells",
    values: { Commas: ",", Semicolons: ";", Tabs: "\t", Spaces: " ", Bars: "|" },
  },
  { key: "decimal", name: "Decimal mark", values: { Point: ".", Comma: "," } },
  {
    key: "encoding",
    name: "Encoding",
    values: {
      "UTF-8": "utf-8",
      "UTF-16": "utf-16le",
      "Windows-1252": "windows-1252",
      "Windows-1250": "windows-1250",
      "Windows-1251": "windows-1251",
    },
  },
  {
    key: "coordinates",
    name: "Coordinates",
    values: {
      "Longitude and latitude": "geographic",
      "Planar, y up": "planar",
      "Screen, y down": "screen",
    },
  },
];

/** Overrides for what is otherwise told from the files themselves. */
export function ReadingChoices() {
  const { decisions, decide, takeBack } = useImporting();
  const chosen = optionsOf(decisions.value);

  function fillLengths(text: string): string | undefined {
    const missingLength = parseTyped(text);
    if (!(Number.isFinite(missingLength) && missingLength >= 0))
      return doubtAbout(text) ?? "Enter a number of 0 or more.";
    decide(setting(`Missing lengths: ${missingLength}`, { missingLength }));
    return undefined;
  }

  return (
    <details class="section">
      <summary>How the files are read</summary>
      <div class="import__form">
        {SETTINGS.map(({ key, name, values }) => (
          <Fragment key={key}>
            <span>{name}</span>
            <Select
              label={name}
              options={[
                {
                  name: "Automatic",
                  selected: chosen[key] === undefined,
                  choose: () => takeBack(key),
                },
                ...Object.entries(values).map(([label, value]) => ({
                  name: label,
                  selected: chosen[key] === value,
                  choose: () => decide(setting(`${name}: ${label}`, { [key]: value })),
                })),
              ]}
            />
          </Fragment>
        ))}
        <span>Missing lengths</span>
        <Entry label="Missing lengths" placeholder="A number" accept={fillLengths} />
      </div>
    </details>
  );
}
