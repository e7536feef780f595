// What the solver returns.

import type { Facility, Segment } from "../instance/types.js";
import type { Trace } from "./trace-types.js";

/** `auto` is the fastest exact method; the others are those of Puerto and Tamir (2005). */
export type Method = "auto" | "paper-lp" | "paper-submodular" | "paper-dp";

/** Dual prices from which anyone can recompute the lower bound. */
export interface Certificate {
  /** One for each node. */
  mu: number[];
  /** The price of a unit of length. */
  alpha: number;
}

/** Indexed like the instance's `customers`, or like its `nodes` if it has none. */
export interface CustomerOutcomes {
  distances: number[];
  costs: number[];
  /** The customers' indices from the dearest down: `lambda[r]` weighs `costs[order[r]]`. */
  order: number[];
}

export interface Statistics {
  iterations: number;
  /** Of a branch-and-bound tree. */
  nodes: number;
  /** Spent in the solver's core. */
  seconds: number;
}

/** What a facility costs, and who pays. */
export interface Evaluation {
  /** `transportCost`, plus α·length + β·diameter in the strategic model. */
  value: number;
  /** The ordered median of the customers' costs. */
  transportCost: number;
  length: number;
  diameter: number;
  /**
   * Only if the model has `maxEnds`. How many ends (leaves) the facility has, once pieces of length 0
   * are contracted; 0 for a point.
   */
  ends?: number;
  /** Weighted by the customers' weights. */
  meanDistance: number;
  /** Among the customers of positive weight. */
  worstDistance: number;
  facility: Facility;
  customers: CustomerOutcomes;
  /** The objective's weight for each rank. */
  lambda: number[];
  /**
   * Only on a network with cycles. By node, the index of the edge by which its shortest path to the
   * nearest new or existing facility sets out; -1 on one.
   */
  ways?: number[];
}

export interface Result extends Evaluation {
  /** `optimal` is proven to a relative gap of 1e-9; for `feasible`, see `lowerBound`. */
  status: "optimal" | "feasible";
  lowerBound: number;
  /** The route taken, such as "threshold-search". */
  method: string;
  /**
   * For continuous problems under `auto`, so never with cycles. With `maxEnds` or a λ that rises
   * there may be none.
   */
  certificate?: Certificate;
  statistics: Statistics;
  /** If asked for; never in a progress report. */
  trace?: Trace;
}

/** Whether a facility keeps each of the model's rules. One that the model lacks is kept. */
export interface Fit {
  budget: boolean;
  root: boolean;
  wholeEdges: boolean;
  /** Only if the model has `maxEnds`. */
  ends?: boolean;
}

export interface Assessment extends Evaluation {
  /** Whether all of `fits` hold. */
  isFeasible: boolean;
  fits: Fit;
}

export interface CurvePoint {
  length: number;
  /** The ordered median, plus β·diameter. */
  cost: number;
  /**
   * The fall in cost for each unit of length up to the next point; 0 at the last. On a convex curve
   * or a chain, this point is the strategic optimum for each α from here to the previous point's.
   */
  alpha: number;
  /** If asked for. On a polyline it may be shorter or cheaper than the point. */
  facility?: Facility;
}

export interface Curve {
  /** Between points it is straight (`convex`, `polyline`), level (`staircase`) or absent (`chain`). */
  shape: "convex" | "staircase" | "chain" | "polyline";
  /** The true curve is nowhere above this one, and at most this far below it. */
  error: number;
  /** By increasing length, from 0. No greater length costs less than the last. */
  points: CurvePoint[];
}

export interface CurveProgress {
  /** How many have ended. */
  solves: number;
  /** Of the curve so far. `Infinity` until both of its ends are known. */
  error: number;
  seconds: number;
  /** The curve so far, without facilities. Absent until both of its ends are known. */
  curve?: Curve;
}

/** Proposition 3.1 of Puerto and Tamir (2005). */
export interface Repair {
  /** What was given, each from its edge's end that is nearer the root. */
  pieces: Segment[];
  /** By node, as the LP counts them: only unbuilt length is paid for. */
  costs: number[];
  /** Their ordered median. */
  transportCost: number;
  /** Connected, just as long, and no dearer for anyone. */
  facility: Facility;
}

/** `code` and `reason` are those of the error that `solve` would throw. */
export type Applicability =
  | { method: Method; applies: true }
  | { method: Method; applies: false; code: "method-not-applicable" | "too-large"; reason: string };
