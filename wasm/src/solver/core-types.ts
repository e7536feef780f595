// What the functions of wasm/bindings take and give. Nodes are indices, and everything that
// grows with the instance is a typed array.

import type { ErrorCode } from "../error.js";
import type { Facility, Objective, Segment } from "../instance/types.js";
import type { CoreListener } from "./listen.js";
import type { CurveOptions, ModelFormat } from "./solver-types.js";
import type { Branch, Step } from "./trace-types.js";
import type { Curve, CurvePoint, CurveProgress, Evaluation, Fit, Method, Result } from "./types.js";

/** Row i is values[offsets[i] … offsets[i + 1]). */
interface Rows<Values> {
  offsets: Int32Array;
  values: Values;
}

export interface CoreFacility {
  nodes: Int32Array;
  edges: Int32Array;
  starts: Float64Array;
  ends: Float64Array;
}

export interface CoreProblem {
  network: { nodeCount: number; from: Int32Array; to: Int32Array; lengths: Float64Array };
  demand: {
    weights: Float64Array;
    groups: Rows<Int32Array>;
    costKinds: Int32Array;
    costParameters: Rows<Float64Array>;
    existing: CoreFacility;
  };
  objective: InCore<Objective>;
  model: {
    type: "tactical" | "strategic";
    discrete: boolean;
    root: number | undefined;
    budget: number;
    alpha: number;
    beta: number;
    maxEnds: number | undefined;
  };
}

interface CoreOptions {
  method: Method;
  timeLimit: number;
  trace: boolean;
  onProgress: CoreListener<CoreResult>;
}

interface CoreCurveOptions extends Omit<CurveOptions, "onProgress"> {
  onProgress: CoreListener<CurveProgress>;
}

export interface CoreEvaluation
  extends Omit<Evaluation, "facility" | "customers" | "lambda" | "ways"> {
  facility: CoreFacility;
  customers: { distances: Float64Array; costs: Float64Array; order: Int32Array };
  lambda: Float64Array;
  ways?: Int32Array;
}

export interface CoreResult
  extends CoreEvaluation,
    Pick<Result, "status" | "lowerBound" | "method" | "statistics"> {
  certificate?: { mu: Float64Array; alpha: number };
  trace?: { steps: CoreStep[]; isTruncated: boolean };
}

/** How the core holds a field. A list of segments is a facility with no nodes. */
type CoreField<Value> = Value extends Facility | Segment[]
  ? CoreFacility
  : Value extends number[] | boolean[]
    ? Float64Array | Int32Array
    : Value;

/** Nodes are indices. */
type InCore<Fields> = {
  [Key in keyof Fields]: Key extends "node" | "critical"
    ? number
    : Key extends "branch"
      ? InCore<Branch>
      : CoreField<Fields[Key]>;
};

export type CoreStep = InCore<Step>;

export interface CoreCurve extends Omit<Curve, "points"> {
  points: InCore<CurvePoint>[];
}

export interface CoreRepair {
  pieces: CoreFacility;
  costs: Float64Array;
  transportCost: number;
  facility: CoreFacility;
}

export interface CoreFailure {
  failure: ErrorCode;
  message: string;
}

/** What each export takes after the problem, and what it gives unless it fails. */
export interface CoreCalls {
  solve: [CoreOptions, CoreResult];
  checkApplies: [Method, undefined];
  curve: [CoreCurveOptions, CoreCurve];
  evaluate: [CoreFacility, CoreEvaluation & { fits: Required<Fit> }];
  union: [{ a: CoreFacility; b: CoreFacility }, CoreFacility];
  intersection: CoreCalls["union"];
  repair: [{ root: number; built: Float64Array }, CoreRepair];
  model: [{ format: ModelFormat; title: string; nodes: string[] }, string];
}

export type Core = {
  [Name in keyof CoreCalls]: (
    problem: CoreProblem,
    argument: CoreCalls[Name][0],
  ) => CoreCalls[Name][1] | CoreFailure;
};
