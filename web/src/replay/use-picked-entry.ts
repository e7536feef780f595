import { useMemo, useState } from "preact/hooks";
import type { TableStep } from "trunkline";
import { item } from "../basics/arrays.ts";
import type { Strip, TableRow } from "./frames/frame.ts";
import { tellingQ } from "./frames/tables.ts";
import { type Names, namesOf } from "./frames/words.ts";
import type { Recording } from "./use-recording.ts";
import { type Explanation, explainTables } from "./working.ts";

interface Entry {
  readonly step: TableStep;
  readonly q: number;
}

export interface Picking {
  readonly entry: Entry;
  readonly explanation: Explanation;
  readonly names: Names;
  nameOf(step: TableStep): string;
  onPick(entry: Entry): void;
}

/** In a frame of tables, the entry to explain: the one that its sentence tells, until one is picked. */
export function usePickedEntry(
  strip: Strip | undefined,
  { instance, result }: Recording,
): Picking | undefined {
  const [picked, pick] = useState<{ under: TableRow; entry: Entry }>();
  const run = useMemo(() => {
    const steps = result.trace?.steps.filter((step) => step.type === "table") ?? [];
    if (steps.length === 0) return undefined;
    return { explanation: explainTables(instance, result.lambda, steps), names: namesOf(instance) };
  }, [instance, result]);
  if (!run || strip?.type !== "tables") return undefined;
  const current = item(strip.rows, strip.at);
  const told = { step: current.step, q: tellingQ(current) ?? 0 };
  return {
    ...run,
    entry: picked?.under === current ? picked.entry : told,
    nameOf: (step) =>
      strip.rows.find((row) => row.step === step && row.points === 0)?.name ??
      run.names.point(step.place),
    onPick: (entry) => pick({ under: current, entry }),
  };
}
