// Tables that take no part in the guessing.

import { quote } from "../../instance/wording.js";
import { fault, type ImportState } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { listed } from "../shared/wording.js";

export const tablesInUse = ({ tables }: ImportState) => tables.filter(({ isIdle }) => !isIdle);

export function tableNamed({ tables }: ImportState, name: string): Table {
  const table = tables.find((known) => known.name === name);
  if (table) return table;
  const names = listed(tables, (known) => quote(known.name));
  throw fault(`There is no table ${quote(name)}. Choose from ${names}.`);
}

export function skipChosenTables(state: ImportState): void {
  for (const name of state.options.skipTables ?? []) tableNamed(state, name).isIdle = true;
}

export const doWithout = ({ options }: ImportState, { name }: Table) => ({
  label: `Do without ${name}`,
  options: { skipTables: [...(options.skipTables ?? []), name] },
});

export const NO_DEMAND = { label: "Use no demand: every node weighs 1", options: { demand: [] } };
