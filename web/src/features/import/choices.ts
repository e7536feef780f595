// The decisions that the dialog's controls and answers make.

import type { ColumnRef, ImportOptions, Question, Role } from "trunkline/files";
import type { Decision } from "./decisions.ts";

export const ROLE_NAMES: Readonly<Record<Role, string>> = {
  from: "From",
  to: "To",
  length: "Length",
  demand: "Demand",
  x: "x",
  y: "y",
  id: "Node",
  label: "Name",
};

export function leavingOut(from: string, to: string): Decision {
  return {
    key: JSON.stringify([from, to].sort()),
    label: `Leave out ${from} – ${to}`,
    options: { leaveOut: [[from, to]] },
  };
}

/** Answers and controls that set the same options replace each other. */
export function setting(label: string, options: ImportOptions): Decision {
  const addsUp = options.leaveOut ?? options.leaveOutWhere;
  return { key: addsUp ? JSON.stringify(options) : Object.keys(options).join(), label, options };
}

/**
 * Cutting cycles changes the problem, so keeping them is advised. But what gives up a part of the
 * network is never advised over a repair, and comes after it.
 */
export function inOrder(all: Question["choices"]) {
  const repairs = all.filter(({ options }) => !options.largestComponent);
  const advised = (repairs.length > 0 ? repairs : all).find(({ options }) => options.keepCycles);
  return { choices: [...new Set([...(advised ? [advised] : []), ...repairs, ...all])], advised };
}

/**
 * A question's choice repeats the lists that it adds to. Only the rest is new, and each edge of it
 * becomes a decision of its own, as if it had been clicked.
 */
export function answering(
  { label, options }: Question["choices"][number],
  { leaveOut = [], leaveOutWhere = [] }: ImportOptions,
): Decision[] {
  if (options.leaveOut) {
    return options.leaveOut.slice(leaveOut.length).map((ends) => leavingOut(...ends));
  }
  const newId = options.id?.at(-1);
  if (typeof newId === "object") return [choosingColumns("id", [newId])];
  const conditions = options.leaveOutWhere?.slice(leaveOutWhere.length);
  return [setting(label, conditions ? { leaveOutWhere: conditions } : options)];
}

export function choosingColumns(role: Role, columns: ColumnRef[]): Decision {
  const names = columns.map(({ column }) => column).join(role === "demand" ? " + " : ", ");
  const value = role === "demand" || role === "id" ? columns : (columns[0] ?? null);
  const key = role === "id" ? `id in ${columns[0]?.table}` : role;
  return { key, label: `${ROLE_NAMES[role]}: ${names || "none"}`, options: { [role]: value } };
}
