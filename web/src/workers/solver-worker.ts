import {
  type Curve,
  type CurveOptions,
  createSolver,
  type Instance,
  type Result,
  type SolveOptions,
  type Solver,
} from "trunkline";
import { reportProgress, serve } from "./serve.ts";

/** The package's solver. A function cannot be sent, so progress comes as reports. */
export interface SolverApi extends Omit<Solver, "solve" | "curve"> {
  solve(instance: Instance, options?: Omit<SolveOptions, "onProgress">): Result;
  curve(instance: Instance, options?: Omit<CurveOptions, "onProgress">): Curve;
}

serve(async (): Promise<SolverApi> => {
  const solver = await createSolver();
  return {
    ...solver,
    solve: (instance, options) =>
      solver.solve(instance, { ...options, onProgress: reportProgress }),
    curve: (instance, options) =>
      solver.curve(instance, {
        ...options,
        onProgress({ curve }) {
          if (curve) reportProgress(curve);
        },
      }),
  };
});
