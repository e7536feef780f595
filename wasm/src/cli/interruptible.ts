import { Worker } from "node:worker_threads";
import { TrunklineError } from "../error.js";
import type { CoreCalls } from "../solver/core-types.js";
import type { Progress } from "./progress.js";
import type { Assignment, Job, Report } from "./solver-worker.js";

/** A parent such as npx passes on the signal that the terminal has already sent to us. */
const ECHO_MILLISECONDS = 500;

/** Calls `stop` on the first Ctrl-C and quits on the second. Returns how to say that the job is over. */
function onInterrupt(stop: () => void): () => void {
  let firstAt: number | undefined;
  const stopListening = () => process.off("SIGINT", listener);
  function listener() {
    if (firstAt === undefined) {
      firstAt = performance.now();
      stop();
    } else if (performance.now() - firstAt > ECHO_MILLISECONDS) {
      stopListening();
      process.kill(process.pid, "SIGINT");
    }
  }
  process.on("SIGINT", listener);
  // The echo may still be on its way, and must not end the program while it prints the answer.
  return () => firstAt ?? stopListening();
}

function runInWorker<Outcome>(workerData: Assignment, progress: Progress): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    new Worker(new URL("./solver-worker.js", import.meta.url), { workerData })
      .on("error", reject)
      .on("message", (report: Report<Outcome>) => {
        if (report.type === "progress") progress.update(report.text);
        else if (report.type === "done") resolve(report.outcome);
        else reject(new TrunklineError(report.code, report.message));
      });
  });
}

/** Ctrl-C ends the job as the time limit would, with the best answer so far. */
export async function runInterruptibly<Given extends Job>(
  job: Given,
  progress: Progress,
): Promise<CoreCalls[Given["call"]][1]> {
  const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const release = onInterrupt(() => {
    Atomics.store(stop, 0, 1);
    progress.end();
    console.error("Stopping with the best answer so far. Ctrl-C again quits without it.");
  });
  try {
    return await runInWorker({ job, stop }, progress);
  } finally {
    release();
    progress.end();
  }
}
