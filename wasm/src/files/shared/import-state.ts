// What one import has found so far, and the two ways in which it can stop short.

import { quote } from "../../instance/wording.js";
import type { Column, Table } from "./table.js";
import type { ColumnRef, ImportOptions, ImportReport, Question } from "./types.js";

export interface Inquiry {
  options: ImportOptions;
  tables: Table[];
  report: ImportReport;
}

/** A column with the table that it is in. */
export interface Field {
  table: Table;
  column: Column;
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

export function note({ report }: Inquiry, sentence: string): void {
  if (!report.notes.includes(sentence)) report.notes.push(sentence);
}

export const fieldsOf = (table: Table): Field[] =>
  table.columns.map((column) => ({ table, column }));

export const refOf = ({ table, column }: Field): ColumnRef => ({
  table: table.name,
  column: column.name,
});

export const nameOf = ({ table, column }: Field) => `${quote(column.name)} in ${table.name}`;

export const rowCountOf = (table: Table) => table.columns[0]?.cells.length ?? 0;

export const placeOf = (table: Table, row: number) => `${table.name}, ${table.placeOf(row)}`;

export const tablesOf = (fields: { table: Table }[]) => [
  ...new Set(fields.map(({ table }) => table)),
];

export function without(fields: Field[], taken: (Field | undefined)[]): Field[] {
  return fields.filter(({ column }) => !taken.some((field) => field?.column === column));
}
