// Rows of a form, each a name and the control of one import option.

import type { ImportOptions } from "trunkline/files";
import { doubtAbout, parseTyped } from "../../basics/format.ts";
import { Select } from "../../controls/Select.tsx";
import { setting } from "./choices.ts";
import { optionsOf } from "./decisions.ts";
import { Entry } from "./Entry.tsx";
import { useImporting } from "./importing.ts";

export type Listed = {
  [Key in keyof ImportOptions]-?: {
    option: Key;
    name: string;
    values: Record<string, ImportOptions[Key]>;
  };
}[keyof ImportOptions];

export function ListedSetting({ option, name, values }: Listed) {
  const { decisions, decide, takeBack } = useImporting();
  const chosen = optionsOf(decisions.value)[option];
  const options = [
    { name: "Automatic", selected: chosen === undefined, choose: () => takeBack(option) },
    ...Object.entries(values).map(([label, value]) => ({
      name: label,
      selected: chosen === value,
      choose: () => decide(setting(`${name}: ${label}`, { [option]: value })),
    })),
  ];
  return (
    <>
      <span>{name}</span>
      <Select label={name} options={options} />
    </>
  );
}

interface Amount {
  option: "missingLength" | "joinWithin" | "attachWithin";
  name: string;
  placeholder: string;
}

export function AmountSetting({ option, name, placeholder }: Amount) {
  const { decide } = useImporting();
  function accept(text: string): string | undefined {
    const amount = parseTyped(text);
    if (!(Number.isFinite(amount) && amount >= 0)) {
      return doubtAbout(text) ?? "Enter a number of 0 or more.";
    }
    decide(setting(`${name}: ${amount}`, { [option]: amount }));
    return undefined;
  }
  return (
    <>
      <span>{name}</span>
      <Entry label={name} placeholder={placeholder} accept={accept} />
    </>
  );
}

/** The reference system of layers that state none. The importer judges the code. */
export function SystemSetting({ name }: { name: string }) {
  const { decide } = useImporting();
  function accept(crs: string): undefined {
    if (crs) decide(setting(`Reference system: ${crs}`, { crs }));
  }
  return (
    <>
      <span>{name}</span>
      <Entry label={name} placeholder="Such as EPSG:25832" accept={accept} />
    </>
  );
}
