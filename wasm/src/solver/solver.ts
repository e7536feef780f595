import { TrunklineError } from "../error.js";
import { checkInstance } from "../instance/parse.js";
import type { Instance } from "../instance/types.js";
import { namesOf, parseBuiltLengths, parseFacility } from "./arguments.js";
import type { CoreProblem, CoreResult } from "./core-types.js";
import { fromCoreCurve, fromCoreEvaluation, fromCoreRepair, fromCoreResult } from "./from-core.js";
import { fromCoreFacility } from "./from-core-parts.js";
import { listening } from "./listen.js";
import { compileCore } from "./load.js";
import { METHODS, parseCurveOptions, parseModelOptions, parseSolveOptions } from "./options.js";
import type { SolveOptions, Solver, SolverOptions } from "./solver-types.js";
import { type CallCore, superviseCore } from "./supervise.js";
import { toCoreProblem } from "./to-core.js";
import type { Applicability, Method, Result } from "./types.js";

function prepare(input: Instance) {
  const checked = checkInstance(input);
  return { ...checked, problem: toCoreProblem(checked) };
}

function solve(call: CallCore, input: Instance, options: SolveOptions): Result {
  const { onProgress, ...settings } = parseSolveOptions(options);
  const { instance, problem } = prepare(input);
  const report = onProgress && ((best: CoreResult) => onProgress(fromCoreResult(best, instance)));
  const result = listening(report, (listener) =>
    call("solve", problem, { ...settings, onProgress: listener }),
  );
  return fromCoreResult(result, instance);
}

function applicability(call: CallCore, problem: CoreProblem, method: Method): Applicability {
  try {
    call("checkApplies", problem, method);
    return { method, applies: true };
  } catch (error) {
    if (!(error instanceof TrunklineError)) throw error;
    if (error.code !== "method-not-applicable" && error.code !== "too-large") throw error;
    return { method, applies: false, code: error.code, reason: error.message };
  }
}

function combine(call: CallCore, name: "union" | "intersection"): Solver["union"] {
  return (input, a, b) => {
    const given = prepare(input);
    const pair = { a: parseFacility(given, a, "a"), b: parseFacility(given, b, "b") };
    return fromCoreFacility(call(name, given.problem, pair), given.instance);
  };
}

/** Loads the WebAssembly. One solver serves any number of calls, and needs no freeing. */
export async function createSolver({ wasmBinary }: SolverOptions = {}): Promise<Solver> {
  const call = await superviseCore(await compileCore(wasmBinary));
  return {
    solve: (input, options = {}) => solve(call, input, options),

    methods(input) {
      const { problem } = prepare(input);
      return METHODS.map((method) => applicability(call, problem, method));
    },

    curve(input, options = {}) {
      const { onProgress, ...settings } = parseCurveOptions(options);
      const { instance, problem } = prepare(input);
      const curve = listening(onProgress, (listener) =>
        call("curve", problem, { ...settings, onProgress: listener }),
      );
      return fromCoreCurve(curve, instance);
    },

    evaluate(input, facility) {
      const given = prepare(input);
      const inCore = parseFacility(given, facility, "facility");
      const { fits: allFits, ...evaluation } = call("evaluate", given.problem, inCore);
      const { ends, ...otherFits } = allFits;
      const fits = given.instance.model.maxEnds === undefined ? otherFits : allFits;
      const isFeasible = Object.values(fits).every(Boolean);
      return { isFeasible, fits, ...fromCoreEvaluation(evaluation, given.instance) };
    },

    union: combine(call, "union"),
    intersection: combine(call, "intersection"),

    repair(input, lengths) {
      const given = prepare(input);
      const repair = call("repair", given.problem, parseBuiltLengths(given, lengths));
      return fromCoreRepair(repair, given.instance);
    },

    model(input, options = {}) {
      const { format } = parseModelOptions(options);
      const { instance, problem } = prepare(input);
      return call("model", problem, { format, ...namesOf(instance) });
    },
  };
}
