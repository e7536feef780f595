// What every reader makes of a file, so that columns are guessed and networks built in one place.

import type { Layer, Position } from "./layer.js";

/** Text as written, or a number where the file itself says that it is one. Null is empty. */
export type Cell = string | number | null;

export interface Column {
  /** As written, trimmed, and unique in its table; "column 3" where there is no header. */
  name: string;
  cells: Cell[];
  /** What was written beside each number, as in "5 km". */
  units?: Cell[];
  /** The cells as the file has them, if they were respelt to match the nodes. */
  written?: Cell[];
  /** The part of each row's amount that is its own, where one feature became several rows. */
  shares?: number[];
  /** That of all its cells, if they are lengths and it is known. */
  lengthUnit?: string;
}

/** Roles that the format itself gives to columns, by name. They need no guess. */
export interface FixedRoles {
  from?: string;
  to?: string;
  id?: string;
  label?: string;
  length?: string;
  x?: string;
  y?: string;
}

export interface Table {
  /** The file's name, with the sheet or part if it has several: "net.graphml (nodes)". */
  name: string;
  /** Unless the format leaves that open, as CSV does. */
  kind?: "edges" | "nodes";
  /** All of the same length. */
  columns: Column[];
  hasHeader: boolean;
  /** Takes no part in the guessing: it is a profile over time, or the user said so. */
  isIdle?: boolean;
  fixed: FixedRoles;
  /** Where a row is in the file, for messages: "line 12", "feature 3". */
  placeOf(row: number): string;
  /** What separated the cells of a text table: a hint at its decimal mark. */
  delimiter?: string;
  /** What `fixed.x` and `fixed.y` are, if the format says. On a screen, y points down. */
  coordinates?: "geographic" | "planar" | "screen";
  /** The reference system of `fixed.x` and `fixed.y`, as the file declares it. */
  crs?: string;
  /** How each row's edge runs, from its first end to its second, both included. */
  courses?: (Position[] | undefined)[];
  /** Whether two edges between the same nodes are surely two links, whichever way they run. */
  listsLinksOnce?: boolean;
}

export interface Reading {
  /** For people: "CSV (semicolons, Windows-1252)", "GraphML". */
  format: string;
  tables: Table[];
  /** Features with geometry. Those of all files become tables together. */
  layers?: Layer[];
  /** Whole sentences on what was skipped, assumed or mended. */
  notes: string[];
  title?: string;
  /** Whether the file is as we wrote it, so that its columns are no guess. */
  isOwn?: boolean;
  /** How many networks the file holds, if several; the option `network` picks one. */
  networkCount?: number;
  /** The instance's other fields (objective, model, extensions), if we wrote the file. Unchecked. */
  problem?: unknown;
}
