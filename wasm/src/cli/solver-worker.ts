// The thread that solves, so that the main one stays free to hear Ctrl-C. It speaks the core's terms:
// typed arrays cross between threads at once, where a million objects would take longer than the solve.

import { parentPort, workerData } from "node:worker_threads";
import { type ErrorCode, TrunklineError } from "../error.js";
import type { CoreCalls, CoreProblem } from "../solver/core-types.js";
import { listening } from "../solver/listen.js";
import { compileCore } from "../solver/load.js";
import { superviseCore } from "../solver/supervise.js";
import { describeCurveProgress, describeProgress } from "./summary.js";

/** A long call of the core. */
export type Job = { problem: CoreProblem } & (
  | { call: "solve"; options: Omit<CoreCalls["solve"][0], "onProgress"> }
  | { call: "curve"; options: Omit<CoreCalls["curve"][0], "onProgress"> }
);

export interface Assignment {
  job: Job;
  /** Shared memory, set to 1 to stop: a busy thread receives no messages. */
  stop: Int32Array;
}

export type Report<Outcome> =
  | { type: "progress"; text: string }
  | { type: "done"; outcome: Outcome }
  | { type: "failure"; code: ErrorCode; message: string };

const { job, stop }: Assignment = workerData;
const send = (report: Report<unknown>) => parentPort?.postMessage(report);

function reporting<State>(describe: (state: State) => string) {
  return (state: State) => {
    send({ type: "progress", text: describe(state) });
    return Atomics.load(stop, 0) === 0;
  };
}

async function run({ call, problem, options }: Job) {
  const core = await superviseCore(await compileCore());
  return call === "solve"
    ? listening(reporting(describeProgress), (onProgress) =>
        core(call, problem, { ...options, onProgress }),
      )
    : listening(reporting(describeCurveProgress), (onProgress) =>
        core(call, problem, { ...options, onProgress }),
      );
}

try {
  send({ type: "done", outcome: await run(job) });
} catch (error) {
  if (!(error instanceof TrunklineError)) throw error;
  // An error loses its class on the way to another thread.
  send({ type: "failure", code: error.code, message: error.message });
}
