// The solver's calls and their options.

import type { Facility, Instance, NodeId } from "../instance/types.js";
import type {
  Applicability,
  Assessment,
  Curve,
  CurveProgress,
  Method,
  Repair,
  Result,
} from "./types.js";

export interface SolveOptions {
  /** Default `auto`. */
  method?: Method;
  /** In seconds. When it runs out, the best answer so far is returned. Default: none. */
  timeLimit?: number;
  /** Whether the result lists the method's steps. Default false. */
  trace?: boolean;
  /**
   * Gets the best answer so far, a few times a second during a long solve. Returning `false` stops
   * the solve as the time limit would. What it throws ends the solve and is thrown on unchanged.
   */
  onProgress?: (result: Result) => unknown;
}

export interface CurveOptions {
  /**
   * Refining stops once the error is within this share of the cost at length 0. Default: 0 on small
   * trees, and otherwise finer than a chart can show.
   */
  tolerance?: number;
  /** At least 3. Default 5000. */
  maxPoints?: number;
  /** In seconds. Default 30. */
  timeLimit?: number;
  /** Whether each point carries its facility. Default false. */
  facilities?: boolean;
  /** As a solve's: called a few times a second, and `false` stops as the time limit would. */
  onProgress?: (progress: CurveProgress) => unknown;
}

/** lp_solve's LP format, or CPLEX's, which most other solvers read. */
export type ModelFormat = "lp" | "cplex";

export interface ModelOptions {
  /** Default `lp`. */
  format?: ModelFormat;
}

/** A rooted LP's x, which need not be connected. */
export interface BuiltLengths {
  /** Default: the model's. */
  root?: NodeId;
  /** By edge, from 0 to its length. */
  built: number[];
}

/** Each call validates its input and is synchronous. It throws a `TrunklineError`, and stays usable. */
export interface Solver {
  solve(instance: Instance, options?: SolveOptions): Result;
  /** Whether each method would take the instance, and otherwise why not. Solves nothing. */
  methods(instance: Instance): Applicability[];
  /** The least cost against length. The model's budget and α are ignored. */
  curve(instance: Instance, options?: CurveOptions): Curve;
  /** Prices any connected facility, whether or not the model allows it. */
  evaluate(instance: Instance, facility: Partial<Facility>): Assessment;
  /** Connected if the two are connected and meet. */
  union(instance: Instance, a: Partial<Facility>, b: Partial<Facility>): Facility;
  /** Empty if the two do not meet. */
  intersection(instance: Instance, a: Partial<Facility>, b: Partial<Facility>): Facility;
  /** Moves the lengths towards the root until they are connected. */
  repair(instance: Instance, lengths: BuiltLengths): Repair;
  /** The instance as one linear or mixed-integer program, for a general solver to read. */
  model(instance: Instance, options?: ModelOptions): string;
}

export interface SolverOptions {
  /** The bytes of `trunkline/trunkline.wasm`, where the package cannot find them itself. */
  wasmBinary?: BufferSource;
}
