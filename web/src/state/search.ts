import { hasCycles, type Instance, type Method, type Result } from "trunkline";
import { isHard } from "../problem/convexity.ts";
import type { SolverClient } from "../workers/clients.ts";
import type { Report } from "../workers/protocol.ts";

/** After so many seconds the page settles for the best facility found, marked as unproven. */
export const SECONDS = {
  tree: 60,
  glance: 0.08,
  cycles: 20,
  further: 600,
  /** For a hard problem beside the main one, where more time would mostly raise the bound. */
  aside: 3,
};

/** How long a hard problem must hold still before its long search begins. */
export const REST_MS = 150;

type OnReport = (report: Report<Result>) => void;

/** The better line and the better bound of two searches. Only the solver calls a line optimal. */
function bestOf(earlier: Result, later: Result): Result {
  const seconds = earlier.statistics.seconds + later.statistics.seconds;
  const statistics = { ...later.statistics, seconds };
  if (later.status === "optimal") return { ...later, statistics };
  const best = later.value < earlier.value ? later : earlier;
  const lowerBound = Math.min(Math.max(earlier.lowerBound, later.lowerBound), best.value);
  return { ...best, lowerBound, statistics };
}

/**
 * Runs one search at a time. For a hard problem it begins with a glance that ends by itself, so
 * that a drag gets a line for each stop from a worker that it need not end.
 */
export function createSearch(client: SolverClient) {
  let rest: ReturnType<typeof setTimeout> | undefined;
  let current: symbol | undefined;

  /** The solver starts afresh, but no report is worse than `known`, even if it fails. */
  function improve(
    instance: Instance,
    method: Method,
    known: Result,
    timeLimit: number,
    onReport: OnReport,
  ): void {
    let best = known;
    client.request("solve", [instance, { method, timeLimit }], (report) => {
      if (report.type === "failed") return onReport({ type: "done", value: best });
      const next = bestOf(known, report.value);
      // The same line stays the same object, which spares drawing its ways again.
      const isSameLine = next.status !== "optimal" && next.value >= best.value;
      best = isSameLine
        ? { ...best, lowerBound: next.lowerBound, statistics: next.statistics }
        : next;
      onReport({ type: report.type, value: best });
    });
  }

  function forget(): void {
    clearTimeout(rest);
    current = undefined;
  }

  return {
    start(instance: Instance, method: Method, onReport: OnReport): void {
      forget();
      const search = Symbol();
      current = search;
      const isGlance = isHard(instance);
      const inFull = hasCycles(instance) ? SECONDS.cycles : SECONDS.tree;
      const timeLimit = isGlance ? SECONDS.glance : inFull;
      client.request("solve", [instance, { method, timeLimit }], (report) => {
        if (!isGlance || report.type !== "done" || report.value.status === "optimal") {
          return onReport(report);
        }
        const { value } = report;
        if (current === search) {
          rest = setTimeout(() => improve(instance, method, value, inFull, onReport), REST_MS);
        }
        onReport({ type: "progress", value });
      });
    },

    goOn(instance: Instance, method: Method, known: Result, onReport: OnReport): void {
      forget();
      improve(instance, method, known, SECONDS.further, onReport);
    },

    /** As `stop`, but a worker that is nearly done is kept for the next search. */
    abandon(): void {
      forget();
      client.abandon();
    },

    stop(): void {
      forget();
      client.cancel();
    },
  };
}
