// The way back from options to flags, so that a question can show what to type.

import type { ColumnChoice, ImportOptions } from "../files/shared/types.js";
import type { IMPORT_FLAGS } from "./import-flags.js";

const forShell = (word: string) =>
  /^[\w.,:=+/@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

const columnText = (choice: ColumnChoice) =>
  typeof choice === "string" ? choice : `${choice.table}:${choice.column}`;

const listText = (items: string[]) =>
  items.some((item) => /[,"]/.test(item)) ? JSON.stringify(items) : items.join(",");

/** Covers the options that answer questions, quoted for a POSIX shell. */
export function flagsFor(options: ImportOptions): string {
  const { from, to, length, demand, decimal, spanningTree } = options;
  type Setting = string | number | boolean | null | undefined | string[];
  const settings: Partial<Record<keyof typeof IMPORT_FLAGS, Setting>> = {
    "edge-table": options.edgeTables,
    "skip-table": options.skipTables,
    "none-marker": options.noneMarker,
    "no-none-marker": options.noneMarker === null,
    "negative-as-zero": options.negativeAsZero,
    x: options.x && columnText(options.x),
    y: options.y && columnText(options.y),
    "from-column": from && columnText(from),
    "to-column": to && columnText(to),
    length: length && columnText(length),
    "no-length": length === null,
    "missing-length": options.missingLength,
    id: options.id?.map(columnText),
    demand: demand?.map(columnText),
    "no-demand": demand?.length === 0,
    "demand-at": options.demandAt,
    "junction-demand": options.junctionDemand,
    "skip-unknown-nodes": options.skipUnknownNodes,
    "missing-demand": options.missingDemand,
    network: options.network,
    ids: options.ids,
    decimal: decimal && (decimal === "." ? "point" : "comma"),
    coordinates: options.coordinates,
    "join-within": options.joinWithin,
    "attach-within": options.attachWithin,
    "attach-to": options.attachTo,
    "leave-out": options.leaveOut?.map(listText),
    "leave-out-where": options.leaveOutWhere?.map(
      ({ column, values }) => `${columnText(column)}=${listText(values)}`,
    ),
    "largest-component": options.largestComponent,
    "keep-cycles": options.keepCycles,
    "spanning-tree": spanningTree === "minimum" && spanningTree,
    "shortest-paths-from": typeof spanningTree === "object" && spanningTree.shortestPathsFrom,
  };
  return Object.entries(settings)
    .flatMap(([flag, setting]) =>
      [setting].flat().flatMap((value) => {
        if (value === undefined || value === null || value === false) return [];
        if (value === true) return `--${flag}`;
        return `--${flag}${String(value).startsWith("-") ? "=" : " "}${forShell(String(value))}`;
      }),
    )
    .join(" ");
}
