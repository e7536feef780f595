import type { ImportOptions } from "trunkline/files";

/** One thing that the user has settled about an import, and can take back. */
export interface Decision {
  /** A later decision with the same key replaces it. */
  readonly key: string;
  readonly label: string;
  readonly options: ImportOptions;
}

/** Later decisions override earlier ones, except that node columns and what is left out add up. */
export function optionsOf(decisions: readonly Decision[]): ImportOptions {
  const all = decisions.map(({ options }) => options);
  const merged: ImportOptions = Object.assign({}, ...all);
  if (merged.id) merged.id = all.flatMap(({ id = [] }) => id);
  if (merged.leaveOut) merged.leaveOut = all.flatMap(({ leaveOut = [] }) => leaveOut);
  if (merged.leaveOutWhere) {
    merged.leaveOutWhere = all.flatMap(({ leaveOutWhere = [] }) => leaveOutWhere);
  }
  return merged;
}

/** Whether a name is a file's own, or that of a sheet, a layer or a file inside it. */
export const isPartOf = (name: string, fileName: string) =>
  name === fileName || name.startsWith(`${fileName} (`) || name.startsWith(`${fileName}/`);

/** Whether a decision names a table or a layer of this file. */
export function restsOn({ options }: Decision, fileName: string): boolean {
  const { layers = [], edgeTables = [], skipTables = [] } = options;
  if ([...layers, ...edgeTables, ...skipTables].some((name) => isPartOf(name, fileName)))
    return true;
  const conditions = options.leaveOutWhere?.map(({ column }) => column) ?? [];
  return [...Object.values(options).flat(), ...conditions].some((value) => {
    const table: unknown = value?.table;
    return typeof table === "string" && isPartOf(table, fileName);
  });
}
