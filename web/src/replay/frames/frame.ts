import type {
  BranchStep,
  DemandStep,
  Facility,
  LpStep,
  NodeId,
  RootStep,
  Segment,
  Step,
  SubedgeStep,
  SubmodularStep,
  TableStep,
} from "trunkline";

export type Candidate = RootStep | SubedgeStep;

/** A table of the dynamic program that is worth a frame. */
export interface TableRow {
  readonly step: TableStep;
  readonly name: string;
  /** G⁺ or G, whichever is in use. */
  readonly entries: readonly number[];
  readonly symbol: "G" | "G⁺";
  /** How many points of the dominating set it stands for, as the topmost of them. */
  readonly points: number;
  readonly children: readonly TableRow[];
}

/** What is drawn on the map besides the line. */
export interface Marks {
  /** Nodes or points to ring. */
  readonly rings?: readonly Facility[];
  /** Nodes to cross out. */
  readonly crosses?: readonly NodeId[];
  /** A place to name as the root. */
  readonly root?: Facility | undefined;
  /** An edge to pick out. */
  readonly edge?: number;
  /** What an LP builds, connected or not. */
  readonly pieces?: readonly Segment[];
  readonly points?: readonly Segment[];
  /** A figure at each of some nodes. */
  readonly tags?: readonly { node: NodeId; value: number }[];
  readonly demand?: DemandStep;
  /** The first `count` tables are filled. */
  readonly filled?: { rows: readonly TableRow[]; count: number };
}

/** What is shown under the map. Lists are shared between frames, and known up to `at`. */
export type Strip =
  | { type: "recursion" }
  | { type: "points"; points: readonly Segment[] }
  | { type: "contest"; candidates: readonly Candidate[]; at: number }
  | { type: "lp"; step: LpStep }
  | { type: "bounds"; iterates: readonly SubmodularStep[]; at: number }
  | { type: "tables"; rows: readonly TableRow[]; at: number }
  | { type: "choices"; rows: readonly TableRow[] }
  | { type: "search"; steps: readonly BranchStep[]; at: number }
  | { type: "certificate"; step: DemandStep };

export type FrameType =
  | Step["type"]
  | "opening"
  | "ends"
  | "annealing"
  | "repair"
  | "guess"
  | "choices"
  | "growth"
  | "prices"
  | "result";

/** One screen of a replay. */
export interface Frame {
  readonly type: FrameType;
  readonly title: string;
  /** What happened, with its numbers. */
  readonly sentence: string;
  /** Why the method does this. */
  readonly why: string;
  /** Of Puerto and Tamir (2005). */
  readonly section?: string;
  /** The line to show, if the step has one. */
  readonly line?: { facility: Facility; label: string } | undefined;
  readonly marks?: Marks;
  readonly strip?: Strip | undefined;
}
