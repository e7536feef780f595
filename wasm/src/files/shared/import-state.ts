// What one import has found so far, and the two ways in which it can stop short.

import type { Table } from "./table.js";
import type { ImportOptions, ImportReport, Question } from "./types.js";

export interface ImportState {
  options: ImportOptions;
  tables: Table[];
  report: ImportReport;
  /** Further choices that layers offer, for a network that is in pieces or too large. */
  repairs?: { components(): Question["choices"]; size: Question["choices"] };
}

type Ending = { status: "question"; question: Question } | { status: "fault"; message: string };

/** Thrown from any depth; `importNetwork` returns its ending with the report so far. */
export class Halt extends Error {
  constructor(readonly ending: Ending) {
    super(ending.status);
  }
}

export const fault = (message: string) => new Halt({ status: "fault", message });

export const question = (topic: Question["topic"], text: string, choices: Question["choices"]) =>
  new Halt({ status: "question", question: { topic, text, choices } });

export function note({ report }: ImportState, sentence: string): void {
  if (!report.notes.includes(sentence)) report.notes.push(sentence);
}
