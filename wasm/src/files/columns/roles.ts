// Finding the column that an option names, ranking the others, and reporting the choice.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import type { ColumnChoice, Role, RoleReport } from "../shared/types.js";
import { listed } from "../shared/wording.js";
import { type Field, fieldsOf, nameOf, refOf } from "./fields.js";
import { isEmpty, isNumeric } from "./values.js";

/** A name may be "column" or "table:column". The exact spelling goes before any letter case. */
export function fieldsNamed(tables: Table[], choice: ColumnChoice): Field[] {
  const wanted = typeof choice === "string" ? choice : `${choice.table}:${choice.column}`;
  const matching = (fold: (name: string) => string) =>
    tables
      .flatMap(fieldsOf)
      .filter(({ table, column: { name } }) =>
        [name, `${table.name}:${name}`].some((spelling) => fold(spelling) === fold(wanted)),
      );
  const exact = matching((name) => name);
  return exact.length > 0 ? exact : matching((name) => name.trim().toLowerCase());
}

/** As `fieldsNamed`, but there must be one. */
export function chosenFields(
  state: ImportState,
  tables: Table[],
  choice: ColumnChoice,
  purpose: string,
): Field[] {
  const fields = fieldsNamed(tables, choice);
  if (fields.length > 0) return fields;
  const name = quote(typeof choice === "string" ? choice : choice.column);
  const [elsewhere] = fieldsNamed(state.tables, choice);
  if (elsewhere) {
    const isForEdges = purpose === "an end" || purpose === "the length";
    const why = isForEdges
      ? "that table is not among those of the edges. Choose it as one"
      : "that table is not joined to the nodes. Choose its column that names them";
    throw fault(`${nameOf(elsewhere)} cannot serve for ${purpose}: ${why}, or another column.`);
  }
  const offers = tables.map(
    (table) =>
      ` ${table.name} has ${table.columns.map((column) => quote(column.name)).join(", ")}.`,
  );
  const advice = offers.join("") || " No table of nodes was found.";
  throw fault(`There is no column ${name} for ${purpose}.${advice}`);
}

export const fixedField = (table: Table, role: keyof Table["fixed"]) =>
  fieldsOf(table).find(({ column }) => column.name === table.fixed[role]);

/** Those with the highest score, if it is positive. */
export function best<Item>(items: Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  const top = scores.reduce((most, score) => Math.max(most, score), 0);
  return top > 0 ? items.filter((_, index) => scores[index] === top) : [];
}

const GUESSED: Record<Role, string> = {
  from: "each edge's first end",
  to: "each edge's second end",
  length: "the length",
  id: "the node",
  demand: "the demand",
  x: "x",
  y: "y",
  label: "the label",
};

/** Records a role's columns, and says so if they are a guess. */
export function assign(
  state: ImportState,
  role: Role,
  fields: Field[],
  basis: RoleReport["basis"],
  candidates: Field[],
): void {
  state.report.roles.push({
    role,
    columns: fields.map(refOf),
    basis,
    candidates: candidates.map(refOf),
  });
  if (basis !== "guess") return;
  const sum = fields.length > 1 ? "the sum of " : "";
  const names = listed(fields, ({ column }) => quote(column.name));
  note(state, `Guessed that ${GUESSED[role]} is ${sum}${names} in ${fields[0]?.table.name}.`);
}

/** Says why columns whose names fit a role did not get it. */
export function noteText(state: ImportState, purpose: string, fields: Field[]): void {
  for (const field of fields.filter(({ column }) => !isNumeric(column))) {
    const sample = quote(field.column.cells.find((cell) => cell !== null));
    const why = isEmpty(field.column) ? "it has no values" : `${sample} is not a number`;
    note(state, `Did not use ${nameOf(field)} for ${purpose}: ${why}.`);
  }
}
