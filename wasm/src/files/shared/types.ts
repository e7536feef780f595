import type { Course, Instance } from "../../instance/types.js";

export interface SourceFile {
  /** For messages, and to match a shapefile's parts. The format is told from the content. */
  name: string;
  content: Uint8Array | string;
}

export interface ColumnRef {
  table: string;
  column: string;
}

/** A column's name, which is looked for in every table, or one table's column. */
export type ColumnChoice = string | ColumnRef;

/** Each overrides a guess. Null or an empty list says that there is no such column. */
export interface ImportOptions {
  from?: ColumnChoice;
  to?: ColumnChoice;
  length?: ColumnChoice | null;
  /** The node column of each table of nodes. */
  id?: ColumnChoice[];
  /** Summed. */
  demand?: ColumnChoice[];
  x?: ColumnChoice | null;
  y?: ColumnChoice | null;
  label?: ColumnChoice | null;
  /** The tables of edges, by name, where several could be. */
  edgeTables?: string[];
  /** Tables to do without, by name. */
  skipTables?: string[];
  /** What stands for "no node" at an edge's end, such as "0". Null if nothing does. */
  noneMarker?: string | null;
  /** Take negative lengths and demands for 0. */
  negativeAsZero?: boolean;
  /** Which end takes the demand in a column of edges. Default: half each. */
  demandAt?: "from" | "to" | "both";
  /** For edges that have none: a number, or the distance between their ends. */
  missingLength?: number | "coordinates";
  /** For demand that is written as unknown: NA, NaN and the like. */
  missingDemand?: number;
  /** Whether junctions have demand of their own, or hold the totals of the nodes beyond them. */
  junctionDemand?: "own" | "totals";
  /** Leave out demand at nodes that the network lacks. */
  skipUnknownNodes?: boolean;
  /**
   * Which spellings are one node: none (text); 7, 7.0 and 007 (numbers); elm.2 and elm.1.2.3
   * (phases); or those that differ in letter case, blanks or a final point (loose).
   */
  ids?: "text" | "numbers" | "phases" | "loose";
  coordinates?: "geographic" | "planar" | "screen";
  decimal?: "." | ",";
  delimiter?: string;
  header?: boolean;
  encoding?: string;
  /** Which of a file's several networks, from 1. */
  network?: number;
  /** The GIS layers to use, by name. */
  layers?: string[];
  /** The reference system of layers that declare none, such as "EPSG:25832". */
  crs?: string;
  /** The widest gap that a line's end crosses to join another line: metres, or the map's units. */
  joinWithin?: number;
  /** Points and buildings that are further from the lines are left out. */
  attachWithin?: number;
  /** They go to the nearest place on a line (the default), node, or line of the largest component. */
  attachTo?: "lines" | "nodes" | "largest";
  /** Applied in this order to a network that is not a tree. */
  leaveOut?: [from: string, to: string][];
  leaveOutWhere?: { column: ColumnChoice; values: string[] }[];
  largestComponent?: boolean;
  spanningTree?: "minimum" | { shortestPathsFrom: string };
  /** In place of a spanning tree: keep cycles and parallel edges. Default: as an instance says. */
  keepCycles?: boolean;
}

export type Role = "from" | "to" | "length" | "id" | "demand" | "x" | "y" | "label";

export interface RoleReport {
  role: Role;
  columns: ColumnRef[];
  basis: "format" | "option" | "guess" | "default";
  /** Every column that could take the role. */
  candidates: ColumnRef[];
}

export interface TableReport {
  name: string;
  use: "edges" | "nodes" | "unused";
  rowCount: number;
  columns: string[];
  /** The first few rows, as text. */
  sample: string[][];
}

/** The network as read. Components and cycles are those of what is kept, before a spanning tree. */
export interface NetworkReport {
  nodes: { id: string; weight: number; x?: number; y?: number }[];
  /** Ends are indices into `nodes`. */
  edges: { from: number; to: number; length: number; isKept: boolean; course?: Course }[];
  /** Whether x and y are longitude and latitude. */
  isGeographic?: boolean;
  components: number;
  /** Independent ones. */
  cycles: number;
  /** The nodes of one of them, in order, as indices. */
  cycle?: number[];
  totalLength: number;
  totalDemand: number;
}

/** Something that only the user can decide. */
export interface Question {
  topic:
    | Role
    | "edgeTables"
    | "noneMarker"
    | "negativeAsZero"
    | "demandAt"
    | "decimal"
    | "ids"
    | "missingLength"
    | "missingDemand"
    | "junctionDemand"
    | "skipUnknownNodes"
    | "network"
    | "crs"
    | "attachWithin"
    | "cycles"
    | "components";
  text: string;
  /** To answer, import again with a choice's options added. */
  choices: { label: string; options: ImportOptions }[];
}

export interface ImportReport {
  formats: { file: string; format: string }[];
  tables: TableReport[];
  /** The GIS layers, if there are any, by the names that the option `layers` takes. */
  layers?: { name: string; isUsed: boolean }[];
  roles: RoleReport[];
  /** Whole sentences on everything that was guessed, defaulted, merged or left out. */
  notes: string[];
  /** Once the columns are settled. */
  network?: NetworkReport;
}

/**
 * A fault in a file that could not be read at all is thrown as a `TrunklineError`. One that another
 * choice of columns might mend comes back with the report, so that the choice can be offered.
 */
export type ImportOutcome = ImportReport &
  (
    | { status: "ready"; instance: Instance }
    | { status: "question"; question: Question }
    | { status: "fault"; message: string }
  );
